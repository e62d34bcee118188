<#include "common.ftl">
<#function range width>
  <#return (width == 1)?then("", "[" + (width - 1) + ":0]")>
</#function>

<#function typed format>
  <#return format.signed()?then("signed ", "") + range(format.width())>
</#function>

<#-- The declarations of some of the top's ports, with the ranges in a column of this width. -->
<#macro ports list column end="">
<#list list as port>
  ${port.input()?then("input ", "output")} wire ${range(port.width())?right_pad(column)} ${port.name()}${port?has_next?then(",", end)}
</#list>
</#macro>

<#-- Named connections, from pairs of port and net. -->
<#macro connect pairs margin="    ">
<#local column = longest(pairs?map(pair -> pair[0]))>
<#list pairs as pair>
${margin}.${pair[0]?right_pad(column)} (${pair[1]})<#sep>,</#sep>
</#list>
</#macro>
