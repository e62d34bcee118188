<#include "verilog.ftl">
<#assign depth = rtl.latency() - 1 width = outputs.width() column = range(width)?length>
<#function arriving flag>
  <#return (depth == 0)?then("s_axis_t" + flag, flag + "_r[" + depth + "]")>
</#function>
<#function shifted flag>
  <#return (depth == 1)?then("s_axis_t" + flag, "{" + flag + "_r[" + (depth - 1) + ":1], s_axis_t" + flag + "}")>
</#function>
<@streamPurpose "//"/>
module ${name}_stream (
<@ports rtl.ports()?filter(p -> !p.name()?starts_with("s_axi_") && p.name() != "s_axis_tdata") column ","/>
  output wire ${""?right_pad(column)} ce_o,     // moves the datapath on
  input  wire ${range(width)} result_i  // from the datapath, ${plural(depth, "enabled cycle")} after its input
);

  // Beats are {tuser, tlast, tdata}.
  reg [${width + 1}:0] out_beat;
  reg [${width + 1}:0] skid_beat;
  reg out_valid;
  reg skid_empty;
<#if depth gt 0>

  // The flags move in step with the datapath.
  reg [${depth}:1] valid_r;
  reg [${depth}:1] user_r;
  reg [${depth}:1] last_r;
  always @(posedge aclk) begin
    if (!aresetn) begin
      valid_r <= ${depth}'b0;
    end else if (skid_empty) begin
      valid_r <= ${shifted("valid")};
    end
    if (skid_empty) begin
      user_r <= ${shifted("user")};
      last_r <= ${shifted("last")};
    end
  end
</#if>

  wire [${width + 1}:0] new_beat = {${arriving("user")}, ${arriving("last")}, result_i};
  wire waiting = ${arriving("valid")} | ~skid_empty;

  always @(posedge aclk) begin
    if (!aresetn) begin
      out_beat   <= ${width + 2}'b0;
      out_valid  <= 1'b0;
      skid_empty <= 1'b1;
    end else if (!out_valid || m_axis_tready) begin
      if (waiting) begin
        out_beat <= skid_empty ? new_beat : skid_beat;
      end
      out_valid  <= waiting;
      skid_empty <= 1'b1;
    end else begin
      skid_empty <= ~waiting;
    end
    if (skid_empty) begin
      skid_beat <= new_beat;
    end
  end

  // Nothing is accepted or offered from the moment that reset is asserted.
  assign s_axis_tready = skid_empty & aresetn;
  assign m_axis_tvalid = out_valid & aresetn;
  assign {m_axis_tuser, m_axis_tlast, m_axis_tdata} = out_beat;
  assign ce_o = skid_empty;

endmodule
