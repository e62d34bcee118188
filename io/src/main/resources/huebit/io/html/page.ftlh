<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title} · ${kind}</title>
<style>
<#include "page.css" parse=false>
</style>
</head>
<body>
<header>
<div class="hues"></div>
<div class="sheet">
<p class="kind"><b>huebit</b> ${kind}</p>
<h1>${title}</h1>
<p class="summary">${summary}</p>
<dl class="figures">
<#list figures as figure>
<div><dt>${figure.label}</dt><dd>${figure.value}<small>${figure.note}</small></dd></div>
</#list>
</dl>
</div>
</header>
<#if sections?size gt 2>
<nav><div class="sheet"><#list sections as section><a href="#${section.id}">${section.heading}</a></#list></div></nav>
</#if>
<main class="sheet">
<#list warnings as warning>
<p class="warning"><b>Warning:</b> ${warning}</p>
</#list>
<#list sections as section>
<section id="${section.id}">
<h2>${section.heading}</h2>
<#list section.parts as part>
<#if part.kind == "text">
<p>${part.text}</p>
<#elseif part.kind == "code">
<details class="card"><summary>${part.title}</summary><pre>${part.text}</pre></details>
<#elseif part.kind == "drawing">
<figure class="card ${part.wide?then("wide", "half")}">
<#if part.title?has_content><h3>${part.title}</h3></#if>
<div class="drawing">${part.svg?no_esc}</div>
<#if part.caption?has_content><figcaption>${part.caption}</figcaption></#if>
</figure>
<#elseif part.kind == "pictures">
<div class="card pictures">
<#list part.pictures as picture>
<figure><img alt="${picture.name}" src="data:image/png;base64,${picture.png}"><figcaption>${picture.name}</figcaption></figure>
</#list>
</div>
<#else>
<div class="card">
<#if part.title?has_content><h3>${part.title}</h3></#if>
<div class="scroll"><table>
<thead><tr><#list part.header as name><th<#if part.numeric[name?index]> class="n"</#if>>${name}</th></#list></tr></thead>
<tbody>
<#list part.rows as row>
<tr><#list row as cell><td<#if part.numeric[cell?index]!false> class="n"</#if>>${cell}</td></#list></tr>
</#list>
</tbody>
</table></div>
</div>
</#if>
</#list>
</section>
</#list>
</main>
<div id="tip" role="tooltip" hidden></div>
<script>
<#include "page.js" parse=false>
</script>
</body>
</html>
