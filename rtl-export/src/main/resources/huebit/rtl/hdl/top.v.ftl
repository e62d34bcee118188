<#include "verilog.ftl">
<#assign lanes = rtl.options().pixelsPerClock() ce = own("ce") result = own("result") lane = own("lane")>
<#function bits channel side>
  <#if lanes == 1>
    <#return (side.width() == 1)?then("", "[" + channel.high() + ":" + channel.low() + "]")>
  </#if>
  <#return "[" + side.stride() + "*" + lane + " + " + channel.low() + " +: " + channel.port().type().width() + "]">
</#function>
<#function coefficient register>
  <#return own(register.name())>
</#function>
<#macro converter margin>
<#local pairs = datapath.clocked()?then([["clk", "aclk"], ["ce", ce]], [])>
<#list inputs.channels() as channel>
  <#local pairs += [[channel.port().name(), "s_axis_tdata" + bits(channel, inputs)]]>
</#list>
<#list (map.registers())![] as register>
  <#local pairs += [[register.name() + "_i", coefficient(register)]]>
</#list>
<#list outputs.channels() as channel>
  <#local pairs += [[channel.port().name(), result + bits(channel, outputs)]]>
</#list>
<#if datapath.readsRom()>
${margin}${name}_datapath #(
${margin}  .ROM_DIR(ROM_DIR)
${margin}) ${own("u_datapath")} (
<#else>
${margin}${name}_datapath ${own("u_datapath")} (
</#if>
<@connect pairs margin + "  "/>
${margin});
</#macro>
<@header "//"/>
// The `line directives give each module a file name of its own; line numbers are this file's.

`default_nettype none

module ${name} #(
  parameter ROM_DIR = "rom"
) (
<@ports rtl.ports() longest(rtl.ports()?map(port -> range(port.width())))/>
);

  wire ${ce};
  wire ${(range(outputs.width()) + " " + result)?trim};

  ${name}_stream ${own("u_stream")} (
<@connect rtl.ports()?filter(p -> !p.name()?starts_with("s_axi_") && p.name() != "s_axis_tdata")?map(p -> [p.name(), p.name()])
    + [["ce_o", ce], ["result_i", result]]/>
  );
<#if map??>

  wire ${own("frame_start")} = s_axis_tvalid & s_axis_tuser;
<#list map.registers() as register>
  wire ${typed(register.format())?right_pad(longest(map.registers()?map(r -> typed(r.format()))))} ${coefficient(register)};
</#list>

  ${name}_registers #(
    .ROM_DIR(ROM_DIR)
  ) ${own("u_registers")} (
<@connect [["aclk", "aclk"], ["aresetn", "aresetn"]] + axiPorts?map(p -> [p.name(), p.name()])
    + [["ce", ce], ["frame_start_i", own("frame_start")]]
    + map.registers()?map(r -> [r.name() + "_o", coefficient(r)])/>
  );
</#if>

<#if lanes == 1>
<@converter "  "/>
<#else>
  genvar ${lane};
  generate
    for (${lane} = 0; ${lane} < ${lanes}; ${lane} = ${lane} + 1) begin : ${own("gen_lanes")}
<@converter "      "/>
    end
  endgenerate
</#if>
<#if inputs.padding()?has_content || outputs.padding()?has_content>

  // Padding is ignored on the way in, and zero on the way out.
<#list inputs.padding() as span>
  wire ${own("unused_padding" + span?index)} = ^s_axis_tdata[${span.high()}:${span.low()}];
</#list>
<#list outputs.padding() as span>
  assign ${result}[${span.high()}:${span.low()}] = ${span.high() - span.low() + 1}'b0;
</#list>
</#if>
<#if !datapath.clocked() || !(datapath.readsRom() || map??)>

</#if>
<#if !datapath.clocked()>
  wire ${own("unused_ce")} = ${ce};  // the datapath has no registers
</#if>
<#if !(datapath.readsRom() || map??)>
  wire ${own("unused_rom_dir")} = ^ROM_DIR;  // nothing is read from ROM
</#if>

endmodule
