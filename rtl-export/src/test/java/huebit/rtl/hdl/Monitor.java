package huebit.rtl.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.sim.Interpreter;
import huebit.rtl.hdl.Player.Cycle;
import huebit.rtl.hdl.RegisterMap.Register;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Holds a recording to the interpreter, and to the rules of both buses. */
final class Monitor {
  private static final int SLVERR = 2;

  private record Beat(BigInteger data, String flags, int accepted, boolean switches) {}

  /** The answer to a read; while a switch is under way, COMMIT may read either way. */
  private record Answer(long data, long orData, int response) {}

  private final Rtl rtl;
  private final List<Cycle> log;
  private final Deque<Beat> inFlight = new ArrayDeque<>();
  private final Deque<Answer> reads = new ArrayDeque<>();
  private Interpreter active;
  private Graph shadow;
  private boolean armed;
  private int writesOpen;
  private int lastStall;

  int beats;
  int switches;
  int refusedWhileCommitting;

  private Monitor(Rtl rtl, List<Cycle> log) {
    this.rtl = rtl;
    this.log = log;
    shadow = rtl.graph();
    active = new Interpreter(shadow);
  }

  /** Lints the Verilog, and checks it in Icarus and the VHDL in GHDL. */
  static Monitor checkAll(Rtl rtl, Player player) {
    player.lint();
    check(rtl, player.ghdl());
    return check(rtl, player.icarus());
  }

  static Monitor check(Rtl rtl, List<Cycle> log) {
    Monitor monitor = new Monitor(rtl, log);
    log.forEach(monitor::watch);
    assertThat(monitor.inFlight).as("beats that never came out").isEmpty();
    assertThat(monitor.reads).as("reads without an answer").isEmpty();
    assertThat(monitor.writesOpen).as("writes without an answer").isZero();
    assertThat(monitor.beats).isPositive();
    return monitor;
  }

  private void watch(Cycle now) {
    assertThat(now.bits("probe"))
        .as("s_axis_tready, had m_axis_tready been the opposite")
        .isEqualTo(now.bits("s_axis_tready"));
    if (!now.high("aresetn")) {
      assertThat(now.high("m_axis_tvalid") || now.high("s_axis_tready"))
          .as("a handshake in reset")
          .isFalse();
      inFlight.clear();
      reads.clear();
      writesOpen = 0;
      armed = false;
      shadow = rtl.graph();
      active = new Interpreter(shadow);
      return;
    }
    rtl.ports().stream().filter(port -> !port.input()).forEach(port -> now.value(port.name()));
    rtl.registers().ifPresent(map -> watchReads(now, map));
    boolean wasArmed = armed;
    watchInput(now);
    rtl.registers().ifPresent(map -> watchWrites(now, map, wasArmed));
    watchOutput(now);
  }

  private void watchInput(Cycle now) {
    if (lastStall < now.number() - 1) {
      assertThat(now.high("s_axis_tready")).as("s_axis_tready in cycle %d", now.number()).isTrue();
    }
    if (now.transfers("s_axis_t")) {
      boolean switching = armed && now.high("s_axis_tuser");
      if (switching) {
        active = new Interpreter(shadow);
        armed = false;
        switches++;
      }
      String flags = now.bits("s_axis_tuser") + now.bits("s_axis_tlast");
      inFlight.add(new Beat(convert(now.value("s_axis_tdata")), flags, now.number(), switching));
    }
  }

  private void watchOutput(Cycle now) {
    Cycle before = log.get(now.number() - 1);
    if (before.high("m_axis_tvalid") && !before.high("m_axis_tready")) {
      assertThat(now.high("m_axis_tvalid")).as("an offer stands until it is taken").isTrue();
    }
    if (now.high("m_axis_tvalid")) {
      assertThat(inFlight).as("beats due for m_axis_tvalid in cycle %d", now.number()).isNotEmpty();
      Beat due = inFlight.element();
      assertThat(now.value("m_axis_tdata").toString(16))
          .as("m_axis_tdata of %s in cycle %d", rtl.name(), now.number())
          .isEqualTo(due.data.toString(16));
      assertThat(now.bits("m_axis_tuser") + now.bits("m_axis_tlast"))
          .as("m_axis_tuser and m_axis_tlast")
          .isEqualTo(due.flags);
      if (lastStall < due.accepted) {
        assertThat(now.number() - due.accepted).as("latency").isEqualTo(rtl.latency());
      }
      if (now.high("m_axis_tready")) {
        inFlight.remove();
        beats++;
      } else {
        lastStall = now.number();
      }
    }
  }

  private void watchReads(Cycle now, RegisterMap map) {
    if (now.high("s_axi_rvalid")) {
      Answer due = now.high("s_axi_rready") ? reads.remove() : reads.element();
      assertThat(now.value("s_axi_rdata").longValue()).as("read data").isIn(due.data, due.orData);
      assertThat(now.value("s_axi_rresp").intValue()).as("read response").isEqualTo(due.response);
    }
    if (now.transfers("s_axi_ar")) {
      int offset = now.value("s_axi_araddr").intValue() & ~3;
      Optional<Long> value =
          offset == 4
              ? Optional.of(map.layout())
              : at(map, offset)
                  .map(
                      r ->
                          shadow.memory(r.memory().name()).code(r.address(), r.field())
                              & 0xffffffffL);
      reads.add(
          offset == 0
              ? new Answer(armed ? 1 : 0, armed || isSwitching() ? 1 : 0, 0)
              : new Answer(value.orElse(0L), value.orElse(0L), value.isPresent() ? 0 : SLVERR));
    }
  }

  private void watchWrites(Cycle now, RegisterMap map, boolean wasArmed) {
    assertThat(now.transfers("s_axi_w")).isEqualTo(now.transfers("s_axi_aw"));
    assertThat(now.high("s_axi_bvalid")).as("an answer is due").isEqualTo(writesOpen > 0);
    writesOpen -= now.transfers("s_axi_b") ? 1 : 0;
    if (!now.transfers("s_axi_aw")) {
      return;
    }
    writesOpen++;
    Cycle next = log.get(now.number() + 1);
    if (!next.high("aresetn")) {
      return;
    }
    int offset = now.value("s_axi_awaddr").intValue() & ~3;
    boolean whole = now.bits("s_axi_wstrb").equals("1111");
    Optional<Register> register = at(map, offset);
    boolean taken = next.value("s_axi_bresp").intValue() != SLVERR;
    if (whole && register.isPresent() && (wasArmed || isSwitching())) {
      // Once the switch has begun, the pixels show whether a write came too early.
      assertThat(taken && wasArmed).as("a write while COMMIT is set").isFalse();
      refusedWhileCommitting += taken ? 0 : 1;
    } else {
      assertThat(taken)
          .as("write to %d", offset)
          .isEqualTo(whole && (offset == 0 || register.isPresent()));
    }
    if (taken && offset == 0) {
      armed = now.value("s_axi_wdata").testBit(0);
    } else if (taken) {
      Register r = register.orElseThrow();
      long code = Overflow.WRAP.apply(now.value("s_axi_wdata").longValue(), r.format());
      shadow = shadow.with(shadow.memory(r.memory().name()).with(r.address(), r.field(), code));
    }
  }

  private boolean isSwitching() {
    return inFlight.stream().anyMatch(Beat::switches);
  }

  private static Optional<Register> at(RegisterMap map, int offset) {
    return map.registers().stream().filter(register -> register.offset() == offset).findFirst();
  }

  private BigInteger convert(BigInteger beat) {
    BigInteger result = BigInteger.ZERO;
    for (int pixel = 0; pixel < rtl.input().pixels(); pixel++) {
      long[] codes = new long[rtl.input().channels()];
      for (int channel = 0; channel < codes.length; channel++) {
        long bits = beat.shiftRight(rtl.input().lowestBit(pixel, channel)).longValue();
        codes[channel] = Overflow.WRAP.apply(bits, rtl.graph().inputs().get(channel).format());
      }
      long[] outputs = active.run(codes);
      for (int channel = 0; channel < outputs.length; channel++) {
        long bits = outputs[channel] & ~(-1L << rtl.output().channelWidth());
        result =
            result.or(BigInteger.valueOf(bits).shiftLeft(rtl.output().lowestBit(pixel, channel)));
      }
    }
    return result;
  }
}
