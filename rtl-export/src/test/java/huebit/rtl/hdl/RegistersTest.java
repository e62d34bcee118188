package huebit.rtl.hdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.hdl.Player.Cycle;
import huebit.rtl.hdl.RegisterMap.Register;
import huebit.testkit.Program;
import huebit.testkit.RandomDesigns;
import huebit.testkit.Scratch;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coefficients over AXI4-Lite. */
class RegistersTest {
  private static final RtlOptions WRITABLE = RtlOptions.DEFAULT.withAxiLite(true);
  private static final int CONTROL = 0;
  private static final int LAYOUT = 4;
  private static final int MATRIX_00 = 0x10;
  private static final long OKAY = 0;
  private static final long SLVERR = 2;
  private static final BigInteger PIXEL = BigInteger.valueOf(0x804020);

  private final Rtl unity = Rtl.of(Samples.matrix("u8"), WRITABLE);

  @Test
  void newCoefficientsStartWithTheFrameAfterTheCommit() {
    Traffic traffic = new Traffic(unity, 1).write(MATRIX_00, 512).send(PIXEL, true);
    traffic.write(CONTROL, 1).send(PIXEL, false).read(CONTROL);
    traffic
        .send(PIXEL, false)
        .send(PIXEL, true)
        .send(PIXEL, false)
        .pause(unity.latency())
        .read(CONTROL);
    for (List<Cycle> log : both(traffic)) {
      assertThat(pixels(log))
          .containsExactly(0x804020L, 0x804020L, 0x804020L, 0x404020L, 0x404020L);
      assertThat(reads(log)).containsExactly(1L, 0L);
    }
  }

  @Test
  void aCommitLocksTheCoefficientsUntilItIsWithdrawn() {
    Traffic traffic = new Traffic(unity, 1).write(MATRIX_00, 512).write(CONTROL, 1);
    traffic.write(MATRIX_00, 256).write(CONTROL, 0).send(PIXEL, true).read(MATRIX_00);
    for (List<Cycle> log : both(traffic.write(MATRIX_00, 256))) {
      assertThat(Player.transfers(log, "s_axi_b", "s_axi_bresp"))
          .containsExactly(OKAY, OKAY, SLVERR, OKAY, OKAY);
      assertThat(pixels(log)).containsExactly(0x804020L);
      assertThat(reads(log)).containsExactly(512L);
    }
  }

  @Test
  void aCoefficientReadsBackSignExtendedAndResetRestoresIt() {
    Traffic traffic =
        new Traffic(unity, 1).read(MATRIX_00).write(MATRIX_00, 0x1800).read(MATRIX_00);
    traffic.write(CONTROL, 1).send(PIXEL, true).pause(unity.latency());
    for (List<Cycle> log : both(traffic.reset().read(MATRIX_00).send(PIXEL, false))) {
      assertThat(reads(log)).containsExactly(1024L, 0xfffff800L, 1024L);
      assertThat(pixels(log)).containsExactly(0x004020L, 0x804020L);
    }
  }

  @Test
  void anAddressWithoutARegisterIsAnError() {
    int pastTheEnd = MATRIX_00 + 4 * 9;
    Traffic traffic = new Traffic(unity, 1).write(LAYOUT, 1).write(8, 1).write(pastTheEnd, 1);
    for (List<Cycle> log : both(traffic.read(LAYOUT).read(8).read(pastTheEnd))) {
      assertThat(Player.transfers(log, "s_axi_b", "s_axi_bresp"))
          .containsExactly(SLVERR, SLVERR, SLVERR);
      assertThat(Player.transfers(log, "s_axi_r", "s_axi_rresp"))
          .containsExactly(OKAY, SLVERR, SLVERR);
      assertThat(reads(log)).containsExactly(unity.registers().orElseThrow().layout(), 0L, 0L);
    }
  }

  /** The second design uses coefficients in stages far apart, and the third in the first alone. */
  @ParameterizedTest
  @CsvSource({"s1.10, 1, 18", "s1.30, 2, 30", "s1.4, 1, 2"})
  void randomAccessesAmidStalledFrames(String coefficient, int stages, int depth) {
    String hue = "kind = 'six-hue'\ncoefficient = '" + coefficient + "'";
    Design design =
        stages == 1
            ? Samples.of("one", "u8", hue)
            : Samples.of("two", "u6", hue, hue + "\nform = 'direct'");
    Rtl rtl = Rtl.of(design, WRITABLE.withPipelineDepth(depth));
    Monitor monitor = Monitor.checkAll(rtl, Traffic.mixed(rtl, depth, 600));
    assertThat(monitor.switches).isGreaterThan(3);
    assertThat(monitor.refusedWhileCommitting).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "ce && token[8]                # ce && token[7]       # m_axis_tdata",
        "armed & frame_start_i         # armed                # cycle",
        "whole_word && !committing     # whole_word           # m_axis_tdata",
        "= &s_axi_wstrb                # = 1'b1               # write to",
        "{20{matrix_00_shadow[11]}}    # 20'b0                # read data",
        "else if (s_axi_bready) begin  # else begin           # an answer is due",
        "read_done <= !s_axi_rready    # read_done <= 1'b0    # read"
      })
  void theMonitorFindsAPlantedFault(String right, String wrong, String complaint) {
    Rtl rtl = Rtl.of(Samples.warmYellow(), WRITABLE);
    Traffic traffic = new Traffic(rtl, 1).write(MATRIX_00, -1).read(MATRIX_00).flow(300, 0.9, 0.9);
    List<Cycle> log = traffic.drained().edited(right, wrong).icarus();
    assertThatThrownBy(() -> Monitor.check(rtl, log)).hasMessageContaining(complaint);
  }

  @Property(seed = "1", tries = 30, shrinking = ShrinkingMode.OFF)
  void everyFieldOfACoefficientRomHasOneRegister(@ForAll long seed) {
    Design design = Design.read(RandomDesigns.sixHue(seed, 8, Scratch.folder()));
    RegisterMap map = Rtl.of(design, WRITABLE).registers().orElseThrow();
    int fields =
        design.circuit().graph().memories().stream()
            .mapToInt(m -> m.depth() * m.fields().size())
            .sum();
    assertThat(
            map.registers().stream().map(r -> List.of(r.memory().name(), r.address(), r.field())))
        .doesNotHaveDuplicates()
        .hasSize(fields);
  }

  /** Drivers depend on these, so they must never change. */
  @Test
  void theMapIsAStoredFormat() {
    RegisterMap map =
        Rtl.of(Samples.warmYellow(), WRITABLE.withPipelineDepth(5)).registers().orElseThrow();
    assertThat(map.registers())
        .extracting(register -> register.name() + " " + Integer.toHexString(register.offset()))
        .contains(
            "matrix_00 10", "hue_red_0 34", "slot1_gain_0 7c", "slot1_sector c4", "slot6_ap 108");
    assertThat(map.layout()).isEqualTo(0xa6f5a6c8L);
  }

  @Test
  void theHeaderGivesCTheSameMap(@TempDir Path folder) throws IOException {
    RegisterMap map = Rtl.of(Samples.warmYellow(), WRITABLE).registers().orElseThrow();
    Files.writeString(folder.resolve("regs.h"), map.header());
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "regs.h"
        #include "regs.h"
        int main(void) {
          printf("%x %u %d %d %d", WARM_YELLOW_LAYOUT_VALUE, WARM_YELLOW_HUE_YELLOW_1_OFFSET,
                 WARM_YELLOW_HUE_YELLOW_1_WIDTH, WARM_YELLOW_HUE_YELLOW_1_FRACTION_BITS,
                 -WARM_YELLOW_HUE_YELLOW_1_RESET);
          return WARM_YELLOW_CONTROL_OFFSET;
        }
        """);
    Program.run(folder, "gcc", "-std=c99", "-pedantic", "-Wall", "-Werror", "main.c").succeeded();
    Register register =
        map.registers().stream()
            .filter(r -> r.name().equals("hue_yellow_1"))
            .findAny()
            .orElseThrow();
    assertThat(Program.run(folder, "./a.out").succeeded())
        .isEqualTo(Long.toHexString(map.layout()) + " " + register.offset() + " 12 10 123");
  }

  private static List<List<Cycle>> both(Traffic traffic) {
    Player player = traffic.drained();
    return List.of(player.icarus(), player.ghdl());
  }

  private static List<Long> pixels(List<Cycle> log) {
    return Player.transfers(log, "m_axis_t", "m_axis_tdata");
  }

  private static List<Long> reads(List<Cycle> log) {
    return Player.transfers(log, "s_axi_r", "s_axi_rdata");
  }
}
