<#include "verilog.ftl">
<#assign registers = map.registers() bits = map.addressWidth() last = map.stages()?last
    column = longest(registers?map(r -> typed(r.format())) + ["[31:0]"])
    names = longest(registers?map(r -> r.name()))>
<#function at offset>
  <#return bits + "'h" + hex(offset, ((bits + 3) / 4)?floor)>
</#function>
<#function initial register>
  <#local word = register.memory().name() + "_rom[" + register.address() + "]" low = register.lowestBit()>
  <#return (register.memory().fields()?size == 1)?then(word, word + "[" + (low + register.format().width() - 1) + ":" + low + "]")>
</#function>
<#function extended register>
  <#local shadow = register.name() + "_shadow" width = register.format().width()>
  <#if width == 32><#return shadow></#if>
  <#local sign = shadow + (width == 1)?then("", "[" + (width - 1) + "]")>
  <#return "{" + register.format().signed()?then("{" + (32 - width) + "{" + sign + "}}", (32 - width) + "'b0") + ", " + shadow + "}">
</#function>
<@registersPurpose "//"/>
module ${name}_registers #(
  parameter ROM_DIR = "rom"
) (
<@ports rtl.ports()[0..1] + axiPorts column ","/>
  input  wire ${""?right_pad(column)} ce,  // the pipeline moves on
  input  wire ${""?right_pad(column)} frame_start_i,  // a frame's first beat is at its input
<#list registers as register>
  output reg  ${typed(register.format())?right_pad(column)} ${(register.name() + "_o" + register?has_next?then(",", ""))?right_pad(names + 3)}  // ${register.format()}
</#list>
);
<#list map.memories() as memory>

  reg [${memory.width() - 1}:0] ${memory.name()}_rom [0:${memory.depth() - 1}];
  initial $readmemh({ROM_DIR, "/${memory.name()}.hex"}, ${memory.name()}_rom);
</#list>

<#list registers as register>
  reg ${typed(register.format())?right_pad(column)} ${register.name()}_shadow;
</#list>

  // The switch. token[n] marks the frame's first beat while it is about to enter stage n + 1.
  reg armed;
<#if last == 1>
  wire [0:0] token = armed & frame_start_i;
  wire committing = armed;
<#else>
  reg [${last - 1}:1] token_r;
  wire [${last - 1}:0] token = {token_r, armed & frame_start_i};
  wire committing = armed | (|token_r);

  always @(posedge aclk) begin
    if (!aresetn) begin
      token_r <= ${last - 1}'b0;
    end else if (ce) begin
      token_r <= token[${last - 2}:0];
    end
  end
</#if>
<#list map.stages() as stage>

  // The coefficients of pipeline stage ${stage}.
  always @(posedge aclk) begin
    if (!aresetn) begin
<#list registers?filter(r -> r.stage() == stage) as register>
      ${(register.name() + "_o")?right_pad(names + 2)} <= ${initial(register)};
</#list>
    end else if (ce && token[${stage - 1}]) begin
<#list registers?filter(r -> r.stage() == stage) as register>
      ${(register.name() + "_o")?right_pad(names + 2)} <= ${register.name()}_shadow;
</#list>
    end
  end
</#list>

  // Writes. Address and data are taken together, a cycle after both are on offer.
  reg writing;
  reg write_done;
  reg write_error;
  wire [${bits - 1}:0] write_offset = {s_axi_awaddr[${bits - 1}:2], 2'b00};
  wire whole_word = &s_axi_wstrb;
  wire to_control = whole_word && write_offset == ${at(0)};
  wire to_coefficient = whole_word && !committing && write_offset >= ${at(registers?first.offset())}<#if !map.fillsAddresses()> &&
      write_offset <= ${at(registers?last.offset())}</#if>;

  always @(posedge aclk) begin
    if (!aresetn) begin
      writing     <= 1'b0;
      write_done  <= 1'b0;
      write_error <= 1'b0;
      armed       <= 1'b0;
    end else begin
      writing <= s_axi_awvalid && s_axi_wvalid && !writing && !write_done;
      if (writing) begin
        write_done  <= 1'b1;
        write_error <= !to_control && !to_coefficient;
      end else if (s_axi_bready) begin
        write_done <= 1'b0;
      end
      if (writing && to_control) begin
        armed <= s_axi_wdata[0];
      end else if (ce && token[0]) begin
        armed <= 1'b0;
      end
    end
  end

  always @(posedge aclk) begin
    if (!aresetn) begin
<#list registers as register>
      ${(register.name() + "_shadow")?right_pad(names + 7)} <= ${initial(register)};
</#list>
    end else if (writing && to_coefficient) begin
      case (write_offset)
<#list registers as register>
        ${at(register.offset())}: ${(register.name() + "_shadow")?right_pad(names + 7)} <= s_axi_wdata[${register.format().width() - 1}:0];
</#list>
        default: ;
      endcase
    end
  end

  assign s_axi_awready = writing;
  assign s_axi_wready  = writing;
  assign s_axi_bvalid  = write_done & aresetn;
  assign s_axi_bresp   = {write_error, 1'b0};

  // Reads. A signed coefficient comes back sign-extended.
  reg read_done;
  reg read_error;
  reg [31:0] read_data;
  wire [${bits - 1}:0] read_offset = {s_axi_araddr[${bits - 1}:2], 2'b00};

  always @(posedge aclk) begin
    if (!aresetn) begin
      read_done  <= 1'b0;
      read_error <= 1'b0;
      read_data  <= 32'b0;
    end else if (read_done) begin
      read_done <= !s_axi_rready;
    end else if (s_axi_arvalid) begin
      read_done  <= 1'b1;
      read_error <= 1'b0;
      case (read_offset)
        ${at(0)}: read_data <= {31'b0, committing};  // CONTROL
        ${at(4)}: read_data <= 32'h${hex(map.layout(), 8)};  // LAYOUT
<#list registers as register>
        ${at(register.offset())}: read_data <= ${extended(register)};
</#list>
        default: begin
          read_error <= 1'b1;
          read_data  <= 32'b0;
        end
      endcase
    end
  end

  assign s_axi_arready = ~read_done & aresetn;
  assign s_axi_rvalid  = read_done & aresetn;
  assign s_axi_rdata   = read_data;
  assign s_axi_rresp   = {read_error, 1'b0};

  // Bits that no register depends on.
<#assign widest = registers?map(r -> r.format().width())?max>
  wire unused_bits = ^{s_axi_awaddr[1:0], s_axi_araddr[1:0]<#if widest lt 32>, s_axi_wdata[31:${widest}]</#if>};

endmodule
