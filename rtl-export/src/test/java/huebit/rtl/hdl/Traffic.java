package huebit.rtl.hdl;

import huebit.rtl.hdl.RegisterMap.Register;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Scripts for the {@link Player}. Data that is not valid is left unknown. */
final class Traffic {
  private final Rtl rtl;
  private final Random random;
  private final List<Map<String, BigInteger>> script = new ArrayList<>();

  /** Starts with a single cycle of reset. */
  Traffic(Rtl rtl, long seed) {
    this.rtl = rtl;
    this.random = new Random(seed);
    reset();
  }

  /** Full speed, then stalls of every density, and a reset that finds the pipeline full. */
  static Player mixed(Rtl rtl, long seed, int cycles) {
    Traffic traffic = new Traffic(rtl, seed).flow(rtl.latency() + cycles / 4, 1, 1);
    traffic.flow(cycles / 4, 0.7, 0.5).flow(rtl.latency() + 3, 1, 0).reset();
    return traffic.flow(cycles / 4, 0.3, 0.8).flow(cycles / 4, 0.9, 0.3).drained();
  }

  /** Cycles in which the source offers a beat, and the sink takes one, with these chances. */
  Traffic flow(int cycles, double offers, double takes) {
    for (int i = 0; i < cycles; i++) {
      Map<String, BigInteger> cycle = idle();
      set(cycle, "m_axis_tready", random.nextDouble() < takes);
      if (random.nextDouble() < offers) {
        offer(cycle, beat());
      }
      rtl.registers().ifPresent(map -> busTraffic(cycle, map));
    }
    return this;
  }

  /** One beat, offered to a sink that is ready. */
  Traffic send(BigInteger tdata) {
    offer(idle(), tdata);
    return this;
  }

  /** One beat that starts a frame, or does not. */
  Traffic send(BigInteger tdata, boolean startsFrame) {
    send(tdata);
    set(script.get(script.size() - 1), "s_axis_tuser", startsFrame);
    return this;
  }

  /** A whole write, and time for its answer. */
  Traffic write(int offset, long value) {
    Map<String, BigInteger> cycle = idle();
    set(cycle, "s_axi_awvalid", true);
    set(cycle, "s_axi_wvalid", true);
    cycle.put("s_axi_awaddr", BigInteger.valueOf(offset));
    cycle.put("s_axi_wdata", BigInteger.valueOf(value & 0xffffffffL));
    cycle.put("s_axi_wstrb", BigInteger.valueOf(0b1111));
    return pause(2);
  }

  /** A read, and time for its answer. */
  Traffic read(int offset) {
    Map<String, BigInteger> cycle = idle();
    set(cycle, "s_axi_arvalid", true);
    cycle.put("s_axi_araddr", BigInteger.valueOf(offset));
    return pause(1);
  }

  Traffic pause(int cycles) {
    for (int i = 0; i < cycles; i++) {
      idle();
    }
    return this;
  }

  Player drained() {
    pause(rtl.latency() + 4);
    return new Player(rtl, script);
  }

  Traffic reset() {
    set(idle(), "aresetn", false);
    return this;
  }

  private Map<String, BigInteger> idle() {
    Map<String, BigInteger> cycle = new HashMap<>();
    for (Port port : rtl.ports()) {
      if (port.name().matches(".*(valid|ready|resetn)")) {
        set(cycle, port.name(), !port.name().endsWith("valid"));
      }
    }
    script.add(cycle);
    return cycle;
  }

  private void offer(Map<String, BigInteger> cycle, BigInteger tdata) {
    set(cycle, "s_axis_tvalid", true);
    set(cycle, "s_axis_tuser", random.nextInt(6) == 0);
    set(cycle, "s_axis_tlast", random.nextBoolean());
    cycle.put("s_axis_tdata", tdata);
  }

  /** Random bits, padding included; some channels are at an extreme or equal to their neighbour. */
  private BigInteger beat() {
    Tdata tdata = rtl.input();
    BigInteger beat = new BigInteger(tdata.width(), random);
    for (int pixel = 0; pixel < tdata.pixels(); pixel++) {
      for (int channel = 0; channel < tdata.channels(); channel++) {
        int kind = random.nextInt(12);
        int low = tdata.lowestBit(pixel, channel);
        int neighbour = tdata.lowestBit(pixel, (channel + 1) % tdata.channels());
        for (int bit = 0; kind < 4 && bit < tdata.channelWidth(); bit++) {
          boolean top = bit == tdata.channelWidth() - 1;
          boolean one = kind == 3 ? beat.testBit(neighbour + bit) : kind == 1 || (kind == 2 && top);
          beat = one ? beat.setBit(low + bit) : beat.clearBit(low + bit);
        }
      }
    }
    return beat;
  }

  /** Addresses and data come apart from each other, and a few accesses are wrong. */
  private void busTraffic(Map<String, BigInteger> cycle, RegisterMap map) {
    set(cycle, "s_axi_bready", random.nextInt(4) > 0);
    set(cycle, "s_axi_rready", random.nextInt(4) > 0);
    if (random.nextInt(4) > 0) {
      set(cycle, "s_axi_awvalid", true);
      cycle.put("s_axi_awaddr", address(map));
    }
    if (random.nextInt(4) > 0) {
      set(cycle, "s_axi_wvalid", true);
      cycle.put("s_axi_wdata", new BigInteger(32, random));
      cycle.put(
          "s_axi_wstrb", BigInteger.valueOf(random.nextInt(12) == 0 ? random.nextInt(15) : 15));
    }
    if (random.nextBoolean()) {
      set(cycle, "s_axi_arvalid", true);
      cycle.put("s_axi_araddr", address(map));
    }
  }

  private BigInteger address(RegisterMap map) {
    List<Register> registers = map.registers();
    return BigInteger.valueOf(
        switch (random.nextInt(16)) {
          case 0, 1, 2 -> 0;
          case 3 -> random.nextInt(RegisterMap.FIRST);
          case 4 -> random.nextInt(1 << map.addressWidth());
          default -> registers.get(random.nextInt(registers.size())).offset();
        });
  }

  private static void set(Map<String, BigInteger> cycle, String port, boolean high) {
    cycle.put(port, high ? BigInteger.ONE : BigInteger.ZERO);
  }
}
