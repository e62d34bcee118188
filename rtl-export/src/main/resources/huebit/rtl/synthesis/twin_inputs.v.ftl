// Yosys techmap rules. Adding two numbers that share a sign bit puts one net on both inputs of a
// carry cell and of its LUT, and nextpnr's router can go round on those for ever.

// Such a carry just gives that net.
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

// Such a LUT needs only the rows in which I1 equals I2.
module SB_LUT4 (
  input  wire I0,
  input  wire I1,
  input  wire I2,
  input  wire I3,
  output wire O
);
  parameter [15:0] LUT_INIT = 0;
  parameter _TECHMAP_CONNMAP_I1_ = 0;
  parameter _TECHMAP_CONNMAP_I2_ = 0;
  parameter _TECHMAP_CONSTMSK_I1_ = 0;
  wire _TECHMAP_FAIL_ = _TECHMAP_CONNMAP_I1_ != _TECHMAP_CONNMAP_I2_ || _TECHMAP_CONSTMSK_I1_;
  SB_LUT4 #(
    .LUT_INIT({{2{LUT_INIT[15:14], LUT_INIT[9:8]}}, {2{LUT_INIT[7:6], LUT_INIT[1:0]}}})
  ) _TECHMAP_REPLACE_ (.I0(I0), .I1(I1), .I2(1'b0), .I3(I3), .O(O));
endmodule
