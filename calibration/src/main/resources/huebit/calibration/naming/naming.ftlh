<#macro answers>
<div class="answers">
<#list names as n>
<button data-key="${n.key}" data-cell="${n.cell}"><kbd>${n.key}</kbd> ${n.name}</button>
</#list>
</div>
</#macro>
<#macro controls>
<div class="controls">
<button class="undo"><kbd>Backspace</kbd> Undo</button>
<span class="status" role="status"></span>
<button class="save">Save</button>
<button class="clear">Start over</button>
</div>
</#macro>
<#macro tile patch number>
<figure><div style="background:${patch.css}"></div><figcaption>${number}</figcaption></figure>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Colour naming</title>
<style>
<#include "naming.css" parse=false>
</style>
</head>
<body>
<nav>
<button data-tab="screen">1 Name the screen</button>
<button data-tab="chart">2 Print the chart</button>
<button data-tab="print">3 Name the print</button>
<button data-tab="match">4 Match</button>
</nav>

<section id="screen" class="naming" data-file="source-names.csv" data-header="L,a,b,name,count">
<p>What would you call this colour? Click a name or press its key.</p>
<div class="stage">
<#list screen as patch>
<div class="trial patch" style="background:${patch.css}" data-cells="${patch.cells}" hidden></div>
</#list>
<p class="done" hidden>All are named. Save the table, or <button class="again">begin another round</button></p>
</div>
<@answers/>
<@controls/>
</section>

<section id="chart" hidden>
<#if measured>
<p>This is a preview. Print <b>${chart}</b>, which holds the printer's own device values, with colour management off.</p>
<#else>
<p>Print this chart, or <b>${chart}</b>, with the settings that you will print pictures with. <button id="send">Print</button></p>
</#if>
<h2>Name these colours</h2>
<div class="sheet"><#list print as patch><@tile patch patch?counter/></#list></div>
<#list matches as match>
<div class="block">
<h2>Matches for ${match.name}</h2>
<div class="sheet cusps"><#list match.candidates as patch><@tile patch match.first + patch?index/></#list></div>
</div>
</#list>
</section>

<section id="print" class="naming" data-file="destination-names.csv" data-header="${measured?then('L,a,b', 'R,G,B')},name,count" hidden>
<p>Find this number on the printed chart. What would you call its colour?</p>
<div class="stage">
<#list print as patch>
<div class="trial number" data-cells="${patch.cells}" hidden>${patch?counter}</div>
</#list>
<p class="done" hidden>All are named. Save the table, or <button class="again">begin another round</button></p>
</div>
<@answers/>
<@controls/>
</section>

<section id="match" data-file="surface-pairs.csv" data-header="L1,a1,b1,${measured?then('L2,a2,b2', 'R,G,B')}" data-fixed="${extremes?join(' ')}" hidden>
<p>Which printed patch best matches the large colour? Judge on the chart, then click its number, or use the arrow keys and Enter.</p>
<div class="stage">
<#list matches as match>
<div class="trial" data-cells="${match.control.cells}" hidden>
<div class="patch" style="background:${match.control.css}"></div>
<div class="cusps"><#list match.candidates as patch><button data-cells="${patch.cells}"><span style="background:${patch.css}"></span>${match.first + patch?index}</button></#list></div>
</div>
</#list>
<p class="done" hidden>All are matched. Save the pairs.</p>
</div>
<@controls/>
</section>
<script>
<#include "naming.js" parse=false>
</script>
</body>
</html>
