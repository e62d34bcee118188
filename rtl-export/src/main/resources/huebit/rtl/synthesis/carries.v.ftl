// A Yosys techmap rule. A carry cell with one net on both inputs just gives that net, and nextpnr's
// router can go round for ever on it. Adding two numbers that share a sign bit makes such cells.
module SB_CARRY (
  input  wire I0,
  input  wire I1,
  input  wire CI,
  output wire CO
);
  parameter _TECHMAP_CONNMAP_I0_ = 0;
  parameter _TECHMAP_CONNMAP_I1_ = 0;
  wire _TECHMAP_FAIL_ = _TECHMAP_CONNMAP_I0_ != _TECHMAP_CONNMAP_I1_;
  assign CO = I0;
endmodule
