// Holds the mutant's number in a register on a clock of its own, so that the simulator decodes it
// once and not in every cycle. The data ports are wide enough for any design that is tried.
module bench (
  input  logic        choose,
  input  logic [15:0] mutant,
  input  logic        aclk,
  input  logic        aresetn,
  input  logic [31:0] s_axis_tdata,
  input  logic        s_axis_tvalid,
  output logic        s_axis_tready,
  input  logic        s_axis_tuser,
  input  logic        s_axis_tlast,
  output logic [61:0] m_axis_tdata,
  output logic        m_axis_tvalid,
  input  logic        m_axis_tready,
  output logic        m_axis_tuser,
  output logic        m_axis_tlast
);
  logic [15:0] chosen;
  always_ff @(posedge choose) chosen <= mutant;

  mutants device (
    .chosen,
    .aclk,
    .aresetn,
    .s_axis_tdata,
    .s_axis_tvalid,
    .s_axis_tready,
    .s_axis_tuser,
    .s_axis_tlast,
    .m_axis_tdata,
    .m_axis_tvalid,
    .m_axis_tready,
    .m_axis_tuser,
    .m_axis_tlast
  );
endmodule
