// Drives every input from one line of script.txt a cycle, and prints every port before the edge.
// An offer on a channel stands until it is taken. The last column is s_axis_tready as it was while
// m_axis_tready had the opposite value.
module player;
  reg aclk = 0;
<#list inputs as port>
  reg [${port.width() - 1}:0] ${port.name()};
</#list>
<#list outputs as port>
  wire [${port.width() - 1}:0] ${port.name()};
</#list>
<#list channels as channel>
  reg ${channel}_held = 0;
</#list>
  reg [${width - 1}:0] script [0:${cycles - 1}];
  reg probe;
  integer cycle;

  ${name} dut (.aclk(aclk)<#list inputs + outputs as port>, .${port.name()}(${port.name()})</#list>);

  initial begin
    $readmemb("script.txt", script);
    for (cycle = 0; cycle < ${cycles}; cycle = cycle + 1) begin
<#assign top = width>
<#list inputs as port>
  <#assign top -= port.width()>
      <#list channels?filter(c -> port.name()?starts_with(c)) as c>if (!${c}_held) </#list>${port.name()} = script[cycle][${top} +: ${port.width()}];
</#list>
      m_axis_tready = ~m_axis_tready;
      #1 probe = s_axis_tready;
      m_axis_tready = ~m_axis_tready;
      #1 $display("<#list inputs + outputs as port>%b </#list>%b", <#list inputs + outputs as port>${port.name()}, </#list>probe);
<#list channels as channel>
      ${channel}_held = aresetn && ${channel}valid && !${channel}ready;
</#list>
      aclk = 1;
      #1 aclk = 0;
    end
  end
endmodule
