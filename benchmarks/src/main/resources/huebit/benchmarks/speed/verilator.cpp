// Streams pixels through the generated RTL, one a clock and with no stalls.
#include "Vdut.h"
#include "peer.h"

static Vdut *dut;

static void tick() {
  dut->aclk = 0;
  dut->eval();
  dut->aclk = 1;
  dut->eval();
}

static void prepare() {
  dut = new Vdut;
  dut->aresetn = 0;
  dut->m_axis_tready = 1;
  tick();
  tick();
  dut->aresetn = 1;
  tick();
}

static void convert() {
  for (int sent = 0, got = 0; got < PIXELS;) {
    dut->s_axis_tvalid = sent < PIXELS;
    if (sent < PIXELS) {
      dut->s_axis_tdata = in[0][sent] << 2 * BITS | in[1][sent] << BITS | in[2][sent];
      sent += dut->s_axis_tready;
    }
    tick();
    if (dut->m_axis_tvalid) {
      for (int channel = 0; channel < OUTPUTS; channel++) {
        out[channel][got] = dut->m_axis_tdata >> (OUTPUTS - 1 - channel) * BITS & ((1 << BITS) - 1);
      }
      got++;
    }
  }
}

static void finish() { dut->final(); }
