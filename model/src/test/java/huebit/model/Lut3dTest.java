package huebit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.sim.Trace;
import huebit.model.lut.Interpolation;
import huebit.model.lut.TableCsv;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class Lut3dTest {
  private static final double[] UNEVEN = {0, 8, 41, 128, 200, 255};
  private static final List<String> HEADER = List.of("r", "g", "b", "x", "y", "z");

  private static Design.Builder lut(String input, double[] axis, UnaryOperator<double[]> values) {
    return Design.builder("lut", input)
        .stage("lut3d")
        .table(TableCsv.text(HEADER, new double[][] {axis, axis, axis}, values));
  }

  private static Design.Builder identity(int bits) {
    return lut("u" + bits, new double[] {0, (1 << bits) - 1}, x -> x);
  }

  private static double[] noise(double[] node, long seed) {
    return new Random(seed + Arrays.hashCode(node)).ints(3, 0, 256).asDoubleStream().toArray();
  }

  @Property(seed = "1", tries = 30)
  void aNodeReturnsItsStoredValue(
      @ForAll long seed, @ForAll Interpolation interpolation, @ForAll Rounding mode) {
    Design design =
        lut("u8", UNEVEN, x -> noise(x, seed))
            .set("interpolation", interpolation)
            .set("rounding", mode)
            .set("fraction_rounding", mode)
            .build();
    for (int i = 0; i < 216; i++) {
      double[] node = {UNEVEN[i / 36], UNEVEN[i / 6 % 6], UNEVEN[i % 6]};
      assertThat(
              Arrays.stream(design.convert((int) node[0], (int) node[1], (int) node[2]))
                  .asDoubleStream()
                  .toArray())
          .isEqualTo(noise(node, seed));
    }
  }

  @Property(seed = "2", tries = 30)
  void anAffineTableIsReproducedWithinTheBound(
      @ForAll long seed, @ForAll Interpolation interpolation) {
    Random random = new Random(seed);
    double[] k = random.doubles(3, 0, 0.3).toArray();
    UnaryOperator<double[]> affine =
        x -> new double[] {9 + k[0] * x[0] + k[1] * x[1] + k[2] * x[2], 250 - k[1] * x[0], 3.3};
    Design design =
        lut("u8", UNEVEN, affine).set("interpolation", interpolation).set("entry", "u8.3").build();
    assertThat(design.errorBound()[0]).isLessThan(0.75);
    for (int i = 0; i < 300; i++) {
      int[] x = RandomDesignTest.pixel(design, random);
      double[] exact = affine.apply(Arrays.stream(x).asDoubleStream().toArray());
      for (int channel = 0; channel < 3; channel++) {
        assertThat((double) design.convert(x[0], x[1], x[2])[channel])
            .isCloseTo(exact[channel], within(design.errorBound()[channel]));
      }
    }
  }

  /** One fraction bit rounded up takes code 127 to the far face of the cell below node 128. */
  @Property(seed = "3", tries = 30)
  void twoCellsAgreeOnTheirSharedFace(
      @ForAll long seed, @ForAll Interpolation interpolation, @ForAll @IntRange(max = 2) int axis) {
    Design design =
        lut("u8", UNEVEN, x -> noise(x, seed))
            .set("interpolation", interpolation)
            .set("fraction_bits", 4)
            .set("fraction_rounding", "ceil")
            .build();
    Random random = new Random(seed);
    for (int i = 0; i < 100; i++) {
      long[] x = random.longs(3, 0, 256).toArray();
      x[axis] = 127;
      Trace below = design.circuit().interpreter().trace(x);
      x[axis] = 128;
      Trace above = design.circuit().interpreter().trace(x);
      assertThat(above.code("cell" + axis)).isEqualTo(below.code("cell" + axis) + 1);
      assertThat(above.code("total0")).isEqualTo(below.code("total0"));
    }
  }

  @Property(seed = "4", tries = 20)
  void tetrahedralGreysUseOnlyTheDiagonal(@ForAll long seed) {
    Design noisy = lut("u8", UNEVEN, x -> noise(x, seed)).build();
    Design diagonal =
        lut("u8", UNEVEN, x -> x[0] == x[1] && x[1] == x[2] ? noise(x, seed) : new double[3])
            .build();
    IntStream.range(0, 256)
        .forEach(
            grey ->
                assertThat(noisy.convert(grey, grey, grey))
                    .isEqualTo(diagonal.convert(grey, grey, grey)));
  }

  /** Covers bit slices, the ROM and the long division, against the definition. */
  @Property(seed = "5", tries = 120)
  void everyWayOfLocatingGivesTheDefinedCellAndFraction(
      @ForAll @IntRange(min = 7, max = 16) int bits,
      @ForAll @IntRange(min = 2, max = 18) int nodes,
      @ForAll boolean powerOfTwo,
      @ForAll @IntRange(max = 45) int fractionBits,
      @ForAll Rounding mode) {
    Design design =
        identity(bits)
            .set("nodes", nodes)
            .set("span", powerOfTwo ? "power-of-two" : "full-scale")
            .set("fraction_bits", fractionBits)
            .set("fraction_rounding", mode)
            .build();
    long end = (1L << bits) - (powerOfTwo ? 0 : 1);
    int storedBits =
        design.circuit().flatGraph().signal("f0").orElseThrow().format().fractionBits();
    Random random = new Random(nodes);
    for (int i = 0; i < 200; i++) {
      long x =
          Math.max(
              0,
              Math.min(
                  (1L << bits) - 1,
                  i < 3 * nodes
                      ? i / 3 * end / (nodes - 1) + i % 3 - 1
                      : random.nextInt(1 << bits)));
      long cell = Math.min(nodes - 2, x * (nodes - 1) / end);
      BigInteger fraction =
          mode.divide(
              BigInteger.valueOf((x * (nodes - 1) - cell * end) << fractionBits),
              BigInteger.valueOf(end));
      Trace trace = design.circuit().interpreter().trace(x, 0, 0);
      assertThat(trace.code("cell0")).isEqualTo(cell);
      assertThat(trace.code("f0") << (fractionBits - storedBits)).isEqualTo(fraction.longValue());
    }
  }

  @Test
  void evenNodesStayExactFractions() {
    Design design = identity(8).set("nodes", 17).build();
    Trace trace = design.circuit().interpreter().trace(200, 0, 0);
    assertThat(List.of(trace.code("cell0"), trace.code("f0"))).containsExactly(12L, 141L);
    Memory table = design.circuit().flatGraph().memory("lut");
    assertThat(table.meaning(17 * 17 + 2, 1).text())
        .isEqualTo("table node (1, 0, 2) at 15.9375 0 31.875, channel y");
    assertThat(design.circuit().graph().memory("axis1").meaning(200, 1).ideal())
        .isCloseTo(140 / 255.0, within(1e-12));
  }

  @Test
  void aFilesEvenFractionsAreItsOwnGrid() {
    Design design =
        lut("u8", new double[] {0, 42.5, 85, 127.5, 170, 212.5, 255}, x -> x)
            .set("entry", "u8.1")
            .build();
    assertThat(design.convert(1, 100, 254)).containsExactly(1, 100, 254);
    assertThatThrownBy(() -> lut("u8", new double[] {0, 40.5, 255}, x -> x).build())
        .hasMessageContaining("neither whole codes nor evenly spaced");
    assertThat(
            lut("u8", new double[] {0, 40.5, 255}, x -> x)
                .set("nodes", 4)
                .build()
                .convert(9, 99, 199))
        .containsExactly(9, 99, 199);
  }

  @Test
  void thePowerOfTwoSpanKeepsWhiteAndNeedsNoAxisRom() {
    Design design = identity(8).set("nodes", 17).set("span", "power-of-two").build();
    assertThat(design.get(0, "entry")).hasValue("u9");
    assertThat(design.convert(255, 255, 254)).containsExactly(255, 255, 254);
    assertThat(design.circuit().graph().memories()).hasSize(8);
    assertThat(design.warnings()).isEmpty();
    assertThat(design.with(0, "entry", "u8").warnings())
        .singleElement()
        .asString()
        .contains("867 of 14739 table entries", "u8 (8 bits)");
  }

  @Test
  void eachAxisCanHaveItsOwnGrid() {
    Design design =
        identity(8)
            .set("grid", List.of(List.of(0, 255), List.of(0, 9, 255), List.of(0, 9, 99, 256)))
            .set("entry", "u9")
            .build();
    assertThat(design.circuit().graph().grids().get(0).nodes()).containsExactly(2, 3, 4);
    assertThat(design.convert(3, 130, 255)).containsExactly(3, 130, 255);
  }

  @Test
  void aTableAfterAToeIsWarnedOfTheBreakpoint() {
    for (Map.Entry<String, Integer> toe : Map.of("linear-toe", 8, "lightness-toe", 12).entrySet()) {
      Design design =
          Design.builder("toe", "s1.11")
              .stage("curve")
              .set("function", toe.getKey())
              .set("output", "u8")
              .stage("lut3d")
              .table(TableCsv.text(HEADER, new double[][] {UNEVEN, UNEVEN, UNEVEN}, x -> x))
              .set("nodes", 17)
              .build();
      assertThat(design.warnings())
          .singleElement()
          .asString()
          .contains("breakpoint at code " + toe.getValue());
      assertThat(
              design
                  .without(1, "nodes")
                  .with(1, "grid", List.of(0, toe.getValue(), 255))
                  .warnings())
          .isEmpty();
    }
  }

  @Test
  void badTablesAreLocated() {
    String good =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {{0, 255}, {0, 255}, {0, 255}},
            x -> new double[] {1});
    Map.of(
            good.replace("0,255,0,1\n", ""),
            "the node 0 255 0 is missing: 7 rows where 8 are due",
            good.replace("r,g,b", "B,G,R"),
            "line 1: the header \"B, G, R, k\" has the inputs out of order",
            good + "0,0,255,2\n",
            "line 10: the node 0 0 255 is repeated",
            good.replace("255,0,0,1", "255,0,0,NaN"),
            "line 6: \"NaN\" in column 4 is not a finite number",
            good.replace("255,0,0,1", "255,0,0,1,1"),
            "line 6: 5 values where 4 are due",
            good.replace("255,0,0,1", "255,0,0"),
            "line 6: 3 values; three input codes and 1 to 8 outputs",
            good.replace("255", "250"),
            "from 0 to 250, but must cover u8 (8 bits): from 0 to 255 or 256",
            "r,g,b,k\n",
            "the table has no rows",
            "r,g,b,k\n0,0,0,1\n",
            "an axis has 2 to 129 nodes, not 1",
            IntStream.range(0, 130).mapToObj(i -> i + ",0,0,1\n").reduce("", String::concat),
            "line 130: axis 0 has more nodes than the limit of 129")
        .forEach(
            (csv, message) ->
                assertThatThrownBy(
                        () -> Design.builder("t", "u8").stage("lut3d").table(csv).build())
                    .hasMessageContaining(message));
  }

  @Property
  void slicedAndLookedUpAxesMix(
      @ForAll Interpolation interpolation, @ForAll @IntRange(max = 2) int uneven) {
    double[][] axes = {{0, 8, 16}, {0, 4, 8, 12, 16}, {0, 16}};
    axes[uneven] = new double[] {0, 3, 15};
    Design design =
        Design.builder("mixed", "u4")
            .stage("lut3d")
            .table(TableCsv.text(HEADER, axes, x -> x))
            .set("interpolation", interpolation)
            .set("entry", "u5")
            .set("fraction_bits", 8)
            .build();
    for (int i = 0; i < 1 << 12; i++) {
      assertThat(design.convert(i >> 8, (i >> 4) & 15, i & 15))
          .containsExactly(i >> 8, (i >> 4) & 15, i & 15);
    }
  }

  @Test
  void namesFromAHeaderAreMadeHarmless() {
    String csv =
        TableCsv.text(
            List.of("r", "g", "b", "L*", "*/ x", "L", "$"),
            new double[][] {{0, 255}, {0, 255}, {0, 255}},
            x -> new double[4]);
    assertThat(Design.builder("t", "u8").stage("lut3d").table(csv).build().outputNames())
        .containsExactly("L", "x", "out2", "out3");
  }

  @Test
  void aSignalPastTheLimitNamesTheKeysToNarrow() {
    Design.Builder wide = identity(16).set("interpolation", "trilinear").set("entry", "u16.4");
    assertThat(wide.set("fraction_bits", 14).build().convert(65535, 1, 0))
        .containsExactly(65535, 0, 0);
    assertThatThrownBy(() -> wide.set("fraction_bits", 15).build())
        .hasMessageContaining("past the limit of 63; narrow fraction_bits, entry or lerp");
  }

  @Test
  void anOutputWithFractionBitsIsScaledAndClampedAlike() {
    double[] axis = {0, 256};
    String table =
        TableCsv.text(
            List.of("r", "g", "b", "k"),
            new double[][] {axis, axis, axis},
            x -> new double[] {x[0] / 64 - 1});
    Design design =
        Design.builder("d", "u8")
            .stage("lut3d")
            .table(table)
            .set("entry", "s2.6")
            .set("output", "u1.6")
            .build();
    for (int code = 0; code < 256; code++) {
      int due = Math.max(0, Math.min(127, code - 64));
      assertThat(design.convert(code, 9, 99)).containsExactly(due);
      assertThat(design.reference(code, 9, 99)).containsExactly(new double[] {due}, within(1e-9));
      double[][] batch = {{code}, {9}, {99}};
      design.circuit().reference().batch().apply(batch, 1);
      assertThat(batch[0][0]).isCloseTo(due, within(1e-9));
    }
  }

  @Test
  void outputsWithoutAUsableNameAreNumbered() {
    StringBuilder rows = new StringBuilder();
    for (int node = 0; node < 8; node++) {
      rows.append("%d,%d,%d,1,2,3\n".formatted(node / 4 * 255, node / 2 % 2 * 255, node % 2 * 255));
    }
    Design.Builder design = Design.builder("d", "u8").stage("lut3d");
    assertThat(design.table(rows.toString()).build().outputNames())
        .containsExactly("out0", "out1", "out2");
    String longest = "k".repeat(24);
    assertThat(
            design.table("r,g,b,%s,%1$s,%1$sk\n".formatted(longest) + rows).build().outputNames())
        .containsExactly(longest, "out1", "out2");
  }
}
