<#include "vhdl.ftl">
<#assign lanes = rtl.options().pixelsPerClock() ce = own("ce") result = own("result") lane = own("lane")>
<#function bits channel side>
  <#local base = (lanes == 1)?then("", side.stride() + " * " + lane + " + ")>
  <#return "(" + isBit(channel.port().type())?then("", base + channel.high() + " downto ") + base + channel.low() + ")">
</#function>
<#macro converter margin>
<#local pairs = datapath.clocked()?then([["clk", "aclk"], ["ce", ce]], [])>
<#list inputs.channels() as channel>
  <#local slice = "s_axis_tdata" + bits(channel, inputs) type = channel.port().type()>
  <#local pairs += [[channel.port().name(), isBit(type)?then(slice, kind(type) + "(" + slice + ")")]]>
</#list>
<#list (map.registers())![] as register>
  <#local pairs += [[register.name() + "_i", own(register.name())]]>
</#list>
<#list outputs.channels() as channel>
  <#local pairs += [[channel.port().name(), own("out" + channel?index)]]>
</#list>
${margin}${own("u_datapath")} : entity work.${name}_datapath
<#if datapath.readsRom()>
${margin}  generic map (ROM_DIR => ROM_DIR)
</#if>
<@connect pairs margin + "  "/>

<#list outputs.channels() as channel>
<#local value = own("out" + channel?index)>
${margin}${result}${bits(channel, outputs)} <= ${isBit(channel.port().type())?then(value, "std_logic_vector(" + value + ")")};
</#list>
</#macro>
<#macro channels margin>
<#list outputs.channels() as channel>
${margin}signal ${own("out" + channel?index)?right_pad(6)} : ${typed(channel.port().type())};
</#list>
</#macro>
<@libraries/>

-- The top. The head of this file gives its latency and the layout of tdata.
entity ${name} is
  generic (
    ROM_DIR : string := "rom"
  );
  port (
<@ports rtl.ports() 13/>
  );
end entity ${name};

architecture ${own("rtl")} of ${name} is

  signal ${ce?right_pad(6)} : std_logic;
  signal ${result} : ${vector(outputs.width())};
<#if lanes == 1>
<@channels "  "/>
</#if>
<#if map??>
<#assign column = longest(map.registers()?map(r -> own(r.name())) + ["frame_start"])>

  signal ${own("frame_start")?right_pad(column)} : std_logic;
<#list map.registers() as register>
  signal ${own(register.name())?right_pad(column)} : ${typed(register.format())};
</#list>
</#if>

begin

  ${own("u_stream")} : entity work.${name}_stream
<@connect rtl.ports()?filter(p -> !p.name()?starts_with("s_axi_") && p.name() != "s_axis_tdata")?map(p -> [p.name(), p.name()])
    + [["ce_o", ce], ["result_i", result]]/>
<#if map??>

  ${own("frame_start")} <= s_axis_tvalid and s_axis_tuser;

  ${own("u_registers")} : entity work.${name}_registers
    generic map (ROM_DIR => ROM_DIR)
<@connect [["aclk", "aclk"], ["aresetn", "aresetn"]] + axiPorts?map(p -> [p.name(), p.name()])
    + [["ce", ce], ["frame_start_i", own("frame_start")]]
    + map.registers()?map(r -> [r.name() + "_o", own(r.name())])/>
</#if>

<#if lanes == 1>
<@converter "  "/>
<#else>
  ${own("gen_lanes")} : for ${lane} in 0 to ${lanes - 1} generate
<@channels "    "/>
  begin
<@converter "    "/>
  end generate ${own("gen_lanes")};
</#if>
<#if outputs.padding()?has_content>

  -- Padding is zero on the way out.
<#list outputs.padding() as span>
  ${result}(${span.high()} downto ${span.low()}) <= (others => '0');
</#list>
</#if>

end architecture ${own("rtl")};
