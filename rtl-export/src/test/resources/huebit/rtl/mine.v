// The kit's converter with a FIFO behind it. The tests plant faults in it.
`timescale 1ns / 1ps
module mine (
    input wire aclk, aresetn,
    input wire [14:0] s_axis_tdata,
    input wire s_axis_tvalid, s_axis_tuser, s_axis_tlast,
    output wire s_axis_tready,
    output wire [14:0] m_axis_tdata,
    output wire m_axis_tvalid, m_axis_tuser, m_axis_tlast,
    input wire m_axis_tready
);
  reg [16:0] fifo[0:511];
  integer given = 0, taken = 0, written = 0, read = 0;
  reg odd = 1'b0;
  wire [16:0] beat;
  wire ready, valid;

  wire admit = 1'b1;
  wire room = written - read < 512;
  wire clear = !aresetn;
  wire pop = m_axis_tready;
  wire [16:0] head = fifo[read%512];
  wire offer = written > read;

  mix core (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata(s_axis_tdata), .s_axis_tuser(s_axis_tuser), .s_axis_tlast(s_axis_tlast),
      .s_axis_tvalid(s_axis_tvalid && admit), .s_axis_tready(ready),
      .m_axis_tdata(beat[14:0]), .m_axis_tuser(beat[15]), .m_axis_tlast(beat[16]),
      .m_axis_tvalid(valid), .m_axis_tready(room)
  );

  assign s_axis_tready = ready && admit;
  assign {m_axis_tlast, m_axis_tuser, m_axis_tdata} = head;
  assign m_axis_tvalid = offer;

  always @(posedge aclk) begin
    odd <= !odd;
    if (s_axis_tvalid && s_axis_tready) given <= given + 1;
    if (valid && room) begin
      fifo[written%512] <= beat;
      written <= written + 1;
    end
    if (offer && pop) begin
      read <= read + 1;
      taken <= taken + 1;
    end
    if (clear) begin
      written <= 0;
      read <= 0;
    end
    // more
  end
endmodule
