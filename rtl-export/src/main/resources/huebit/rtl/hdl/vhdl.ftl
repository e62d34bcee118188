<#include "common.ftl">
<#function vector width>
  <#return "std_logic_vector(" + (width - 1) + " downto 0)">
</#function>

<#function isBit format>
  <#return format.width() == 1 && !format.signed()>
</#function>

<#function kind format>
  <#return format.signed()?then("signed", "unsigned")>
</#function>

<#function typed format>
  <#return isBit(format)?then("std_logic", kind(format) + "(" + (format.width() - 1) + " downto 0)")>
</#function>

<#macro libraries>
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
</#macro>

<#-- The declarations of some of the top's ports, with the names in a column of this width. -->
<#macro ports list column end="">
<#list list as port>
    ${port.name()?right_pad(column)} : ${port.input()?then("in ", "out")} ${(port.width() == 1 && !port.name()?ends_with("data"))?then("std_logic", vector(port.width()))}${port?has_next?then(";", end)}
</#list>
</#macro>

<#-- A port map, from pairs of formal and actual. -->
<#macro connect pairs margin="    ">
<#local column = longest(pairs?map(pair -> pair[0]))>
${margin}port map (
<#list pairs as pair>
${margin}  ${pair[0]?right_pad(column)} => ${pair[1]}<#sep>,</#sep>
</#list>
${margin});
</#macro>
