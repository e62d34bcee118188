// Puts a register on every port, so that the clock covers the paths through the ports, and needs
// three pins however wide they are. The outputs fold into a chain, so that none is optimised away.
<#assign inputs = 0 outputs = 0>
<#list ports as port>
  <#if port.input()><#assign inputs += port.width()><#else><#assign outputs += port.width()></#if>
</#list>
module ${name}_harness (
  input  wire clk,
  input  wire serial_in,
  output wire serial_out
);

  wire [${inputs}:0] driven;
  wire [${outputs - 1}:0] observed;
  wire [${outputs - 1}:0] folded;
  wire [${outputs}:0] chain;
  assign driven[0] = serial_in;
  assign chain[0] = driven[${inputs}];
  assign serial_out = chain[${outputs}];

  genvar i;
  generate
    for (i = 0; i < ${inputs}; i = i + 1) begin : gen_inputs
      SB_DFF u_drive (.C(clk), .D(driven[i]), .Q(driven[i+1]));
    end
    for (i = 0; i < ${outputs}; i = i + 1) begin : gen_outputs
      SB_LUT4 #(.LUT_INIT(16'h6666)) u_xor (
        .I0(observed[i]), .I1(chain[i]), .I2(1'b0), .I3(1'b0), .O(folded[i])
      );
      SB_DFF u_catch (.C(clk), .D(folded[i]), .Q(chain[i+1]));
    end
  endgenerate

  ${name} u_design (
<#assign inputs = 0 outputs = 0>
<#list ports as port>
  <#if port.input()>
    .${port.name()}(driven[${inputs + 1} +: ${port.width()}]),
    <#assign inputs += port.width()>
  <#else>
    .${port.name()}(observed[${outputs} +: ${port.width()}]),
    <#assign outputs += port.width()>
  </#if>
</#list>
    .aclk(clk)
  );

endmodule
