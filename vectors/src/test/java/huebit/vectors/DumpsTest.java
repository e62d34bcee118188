package huebit.vectors;

import static huebit.vectors.SmallDesigns.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.model.Design;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Failure;
import huebit.vectors.Dumps.Options;
import huebit.vectors.pixels.Packing;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DumpsTest {
  private static final Design HUES = SmallDesigns.sixHue();
  private static final Design TABLE = SmallDesigns.table();

  @TempDir Path folder;
  private List<int[]> pixels = randomPixels(500);

  @Test
  void everySpellingOfARightDumpPasses() {
    Packing packing = Packing.of(HUES.output(), 3);
    Map<String, UnaryOperator<String>> spellings =
        Map.of(
            "a.txt", line -> line,
            "b.csv", line -> line.replace(" ", ";") + "\r",
            "c.hex", line -> packing.hex(codes(line)) + " // note",
            "d.log", line -> packing.hex(codes(line)),
            "e.txt", line -> "0x" + Long.toHexString(Long.parseLong(packing.hex(codes(line)), 16)),
            "f.txt",
                line ->
                    Arrays.stream(codes(line)).mapToObj(Long::toHexString).collect(joining(",")));
    spellings.forEach(
        (name, spelling) ->
            assertThat(
                    compare(HUES, name, dump(HUES).stream().map(spelling).toList(), Options.DEFAULT)
                        .passed())
                .as(name)
                .isTrue());
    for (String header : List.of("red,green,blue", "X,Y,Z", "c,m,y")) {
      List<String> csv =
          new ArrayList<>(dump(HUES).stream().map(line -> line.replace(' ', ',')).toList());
      csv.add(0, header);
      assertThat(compare(HUES, csv).passed()).isTrue();
    }
    Options columns = new Options(OptionalLong.of(0), 0, 0, Dumps.Radix.AUTO, List.of(2, 3, 4));
    assertThat(
            compare(HUES, "g", dump(HUES).stream().map(line -> "777 " + line).toList(), columns)
                .passed())
        .isTrue();
  }

  @Test
  void aHeaderThatNamesTheChannelsSetsTheirOrder() {
    List<String> reversed =
        dump(HUES).stream().map(line -> line.replaceFirst("(.*) (.*) (.*)", "$3 $2 $1")).toList();
    for (String header :
        List.of("B G R", "blue green red", "b_out g_out r_out", "B G R\ncode code code")) {
      assertThat(compare(HUES, inserted(reversed, 0, 1, header)).passed()).isTrue();
      assertThat(compare(HUES, inserted(dump(HUES), 0, 1, header)).passed()).isFalse();
    }
  }

  @Test
  void packedWordsMayHaveATitleOrLieInAColumn() {
    Packing packing = Packing.of(HUES.output(), 3);
    List<String> words = dump(HUES).stream().map(line -> packing.hex(codes(line))).toList();
    assertThat(compare(HUES, inserted(words, 0, 1, "m_axis_tdata")).passed()).isTrue();
    assertThatThrownBy(() -> compare(HUES, inserted(words, 1, 1, "tdata")))
        .hasMessageContaining("line 2");
    List<String> capture =
        new ArrayList<>(
            List.of("Sample in Buffer,TRIGGER,tdata[14:0]", "Radix - UNSIGNED,UNSIGNED,HEX"));
    words.forEach(word -> capture.add("7,0," + word));
    Options third = new Options(OptionalLong.of(0), 0, 0, Dumps.Radix.AUTO, List.of(3));
    assertThat(compare(HUES, "ila.csv", capture, third).passed()).isTrue();
  }

  @Test
  void aFirstLineThatIsNoPixelIsRefusedOrWarnedOf() {
    assertThatThrownBy(() -> compare(HUES, inserted(dump(HUES), 0, 1, "ff ff ff")))
        .hasMessageContaining("line 1: \"ff ff ff\" is neither");
    assertThat(compare(HUES, inserted(dump(HUES), 0, 1, "ERROR: no reset")).warnings())
        .singleElement()
        .asString()
        .contains("1 line of text");
    assertThat(compare(HUES, inserted(dump(HUES), 0, 1, "r g b")).warnings()).isEmpty();
  }

  @Test
  void otherColumnsDoNotTellTheRadix() {
    Options columns = new Options(OptionalLong.of(0), 0, 0, Dumps.Radix.AUTO, List.of(2, 3, 4));
    List<String> lines = dump(HUES).stream().map(line -> "0x1f " + line).toList();
    assertThat(compare(HUES, "a", lines, columns).passed()).isTrue();
    pixels = List.of(new int[3], new int[3]);
    Options second = new Options(OptionalLong.of(0), 0, 0, Dumps.Radix.AUTO, List.of(2));
    assertThat(compare(HUES, "a", List.of("0x1,0x00", "0x2,0x00"), second).unknown()).isEqualTo(2);
  }

  @Test
  void anUnknownSecondDigitIsNoPrefix() {
    pixels = List.of(new int[3], new int[3]);
    assertThat(compare(HUES, "a.hex", List.of("0x00", "0x00"), Options.DEFAULT).unknown())
        .isEqualTo(2);
    List<String> prefixed = List.of("xxxx", "xxxx", "0x0000", "0x0000");
    assertThat(compare(HUES, "a.hex", prefixed, Options.DEFAULT.withSkip(2)).passed()).isTrue();
  }

  @Test
  void missingExtraAndUnknownPixelsFailAtAnyTolerance() {
    Options lax = Options.DEFAULT.withAutoSkip().withTolerance(Integer.MAX_VALUE);
    List<String> right = dump(HUES);
    assertThat(compare(HUES, "a", right.subList(0, 499), lax).missing()).isOne();
    assertThat(compare(HUES, "a", List.of(), lax).missing()).isEqualTo(500);
    for (List<String> lines :
        List.of(right.subList(0, 499), List.<String>of(), List.of("// none"))) {
      assertThat(checks(compare(HUES, "a", lines, lax))).containsExactly("length");
    }
    assertThat(
            checks(
                compare(
                    HUES, "a", inserted(right, 500, 1, "0 0 0"), Options.DEFAULT.withAutoSkip())))
        .containsExactly("length");
    for (String unknown : List.of("x x x", "1 X 2", "z 0 0", "U U U")) {
      for (int at : new int[] {0, 7}) {
        List<String> lines = dump(HUES);
        lines.set(at, unknown);
        assertThat(checks(compare(HUES, "a", lines, lax))).containsExactly("unknown");
      }
    }
    pixels = pixels.subList(0, 2);
    assertThat(compare(HUES, "a.hex", List.of("0x00", "00z0"), lax).unknown()).isEqualTo(2);
  }

  @Test
  void anEmptyInputAndABadCodeAreRefused() {
    assertThatThrownBy(() -> compare(HUES, inserted(dump(HUES), 3, 1, "1 32 1")))
        .hasMessageContaining("line 4: 32 is outside");
    assertThatThrownBy(() -> compare(HUES, "a.hex", List.of("0000", "8000"), Options.DEFAULT))
        .hasMessageContaining("line 2: \"8000\" is wider");
    pixels = List.of();
    assertThatThrownBy(() -> compare(HUES, List.of())).hasMessageContaining("holds no pixels");
  }

  @Test
  void anOffsetIsNamedButPassesOnlyWhenAllowed() {
    for (int offset : new int[] {1, 9, 6000}) {
      List<String> late = inserted(dump(HUES), 0, offset, offset == 9 ? "x x x" : "0 0 0");
      DumpReport report = compare(HUES, late);
      assertThat(report.offset()).isEqualTo(offset);
      assertThat(checks(report)).containsExactly("offset");
      assertThat(compare(HUES, "a", late, Options.DEFAULT.withSkip(offset)).passed()).isTrue();
      assertThat(compare(HUES, "a", late, Options.DEFAULT.withAutoSkip()).passed()).isTrue();
      assertThat(checks(compare(HUES, "a", late, Options.DEFAULT.withSkip(offset + 1))))
          .containsExactly("offset");
      assertThat(
              compare(HUES, "a", late.subList(0, late.size() - 1), Options.DEFAULT.withAutoSkip())
                  .missing())
          .isOne();
    }
    DumpReport early =
        compare(HUES, "a", dump(HUES).subList(3, 500), Options.DEFAULT.withAutoSkip());
    assertThat(early.offset()).isEqualTo(-3);
    assertThat(early.passed()).isFalse();
  }

  @Test
  void anOffsetIsFoundPastAFlatBorderAndInTinyDumps() {
    Options auto = Options.DEFAULT.withAutoSkip();
    pixels =
        Stream.concat(Collections.nCopies(9000, new int[3]).stream(), pixels.stream()).toList();
    assertThat(compare(HUES, "a", inserted(dump(HUES), 0, 4, "0 0 0"), auto).passed()).isTrue();
    pixels = List.of(new int[] {9, 9, 9});
    assertThat(compare(HUES, "a", inserted(dump(HUES), 0, 4, "0 0 0"), auto).passed()).isTrue();
    pixels = Collections.nCopies(100, new int[] {9, 9, 9});
    assertThat(compare(HUES, "a", inserted(dump(HUES), 0, 4, "0 0 0"), auto).passed()).isTrue();
  }

  @Test
  void pixelsThatAgreeByChanceAreNoOffset() {
    Design steep =
        Design.builder("steep", "u5")
            .stage("curve")
            .set("function", "s-curve")
            .set("contrast", 90)
            .build();
    pixels = randomPixels(9000);
    List<String> lines =
        pixels.stream().map(p -> line(steep.convert(31 - p[0], 31 - p[1], 31 - p[2]))).toList();
    assertThat(checks(compare(steep, lines))).containsExactly("values");
    assertThat(explained(steep, lines)).contains("the complement of the input");
  }

  @Test
  void aFaultyFirstRunIsNoPipelineOffset() {
    List<String> oneWrong = dump(HUES);
    oneWrong.set(7, "1 2 3");
    Options auto = Options.DEFAULT.withAutoSkip();
    List<String> log = inserted(oneWrong, 0, 3, "0 0 0");
    log.addAll(inserted(dump(HUES), 0, 3, "0 0 0"));
    DumpReport report = compare(HUES, "a", log, auto);
    assertThat(checks(report)).containsExactly("length", "values");
    assertThat(report.offset()).isEqualTo(3);
    log = dump(HUES.with(0, "rounding", "floor"));
    log.addAll(dump(HUES));
    assertThat(checks(compare(HUES, "a", log, auto))).containsExactly("length", "values");
  }

  @Test
  void anOffsetIsFoundBehindAFaultThatSpoilsEveryPixel() {
    List<String> late = inserted(dump(HUES.with(0, "complement_output", true)), 0, 4, "x x x");
    DumpReport report = compare(HUES, late);
    assertThat(checks(report)).containsExactly("offset", "values");
    assertThat(report.offset()).isEqualTo(4);
    assertThat(report.explanations())
        .extracting(Explanation::text)
        .containsExactly("complement_output = true");
  }

  @Test
  void aDroppedPixelIsNoPipelineOffset() {
    List<String> lines = dump(HUES);
    lines.remove(200);
    DumpReport report = compare(HUES, "a", lines, Options.DEFAULT.withAutoSkip());
    assertThat(report.offset()).isZero();
    assertThat(report.failures().get(0).text()).contains("pixel 200", "1 pixel had been dropped");
  }

  @Test
  void aToleranceAllowsSmallErrorsOnly() {
    List<String> floor = dump(HUES.with(0, "rounding", "floor"));
    assertThat(compare(HUES, "a", floor, Options.DEFAULT.withTolerance(1)).passed()).isTrue();
    List<String> far = dump(HUES.with(0, "hue.yellow", List.of(0.0, 0.5, 0.0)));
    assertThat(compare(HUES, "a", far, Options.DEFAULT.withTolerance(1)).passed()).isFalse();
  }

  @Test
  void keysAreNamedInTheDesignFilesWords() {
    assertThat(explained(HUES, inserted(dump(HUES.with(0, "rounding", "floor")), 0, 5, "0 0 0")))
        .contains("rounding = floor");
    assertThat(explained(HUES, dump(HUES.with(0, "overflow", "wrap"))))
        .containsExactly("overflow = wrap");
    assertThat(explained(HUES, dump(HUES.with(0, "complement_output", true))))
        .containsExactly("complement_output = true");
    assertThat(
            explained(HUES, dump(HUES.with(0, "product", Map.of("frac", 1, "rounding", "floor")))))
        .containsExactly("product.frac = 1 and product.rounding = floor");
    assertThat(explained(TABLE, dump(TABLE.with(0, "interpolation", "prism"))))
        .containsExactly("interpolation = prism");
    assertThat(explained(TABLE, dump(TABLE.with(0, "span", "power-of-two"))))
        .containsExactly("span = power-of-two");
    assertThat(explained(TABLE, dump(TABLE.with(0, "fraction_bits", 3))))
        .containsExactly("fraction_bits = 3");
  }

  @Test
  void aChannelOrderIsNamed() {
    List<String> kcmy =
        dump(TABLE).stream().map(line -> line.replaceFirst("(.*) (\\d+)$", "$2 $1")).toList();
    assertThat(explained(TABLE, kcmy)).containsExactly("the output channel order K, C, M, Y");
    List<String> turned = pixels.stream().map(p -> line(TABLE.convert(p[1], p[2], p[0]))).toList();
    assertThat(explained(TABLE, turned))
        .containsExactly("the input channel order blue, red, green");
  }

  @Test
  void aWrongWordIsNamedAndItsMismatchesCluster() {
    pixels = randomPixels(6000);
    DumpReport report = compare(HUES, dump(HUES.with(0, "hue.yellow", List.of(0.0, 0.25, 0.0))));
    assertThat(report.explanations())
        .singleElement()
        .extracting(Explanation::text)
        .asString()
        .startsWith("hue.yellow, green channel = 0.25");
    assertThat(report.clusters().get(0).classes())
        .containsExactlyInAnyOrder("sector red-yellow", "sector yellow-green");
    assertThat(report.firstMismatches().get(0).trace().get("min_selectors"))
        .containsKeys("t1", "t2");

    Memory lut = TABLE.circuit().flatGraph().memory("lut");
    report =
        compare(
            TABLE,
            dump(Design.of(TABLE.circuit().with(lut.with(31, 3, lut.code(31, 3) ^ (1 << 17))))));
    assertThat(report.explanations())
        .singleElement()
        .extracting(Explanation::text)
        .asString()
        .contains("node (1, 1, 1)", "channel K", "lut_bank7, address 0");
    assertThat(report.clusters().get(0).classes())
        .allMatch(name -> name.matches("cell \\([01], [01], [01]\\)"));
  }

  @Test
  void oneStrayPixelFarOutsideTheSampleRulesAnExplanationOut() {
    pixels = randomPixels(40_000);
    List<String> lines = dump(HUES.with(0, "rounding", "floor"));
    lines.set(39_999, lines.get(39_999).equals("0 0 0") ? "1 1 1" : "0 0 0");
    assertThat(compare(HUES, lines).lines()).last().asString().startsWith("No explanation fits");
  }

  @Test
  void twoFaultsAreNotGuessedAt() {
    assertThat(explained(HUES, dump(HUES.with(0, "hue.yellow", List.of(0.4, 0.3, 0.0))))).isEmpty();
  }

  @Test
  void junitXmlHoldsAnyFileName() throws Exception {
    DumpReport report = compare(HUES, "a<&\"\u0001.txt", dump(HUES).subList(0, 9), Options.DEFAULT);
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(report.junitXml())));
    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(4);
    assertThat(xml.getElementsByTagName("failure").getLength()).isOne();
    assertThat(compare(HUES, dump(HUES)).junitXml()).doesNotContain("<failure");
  }

  @Test
  void damagedDumpsGiveAReportOrALocatedError() {
    Random random = new Random(1);
    pixels = randomPixels(4);
    Options lax = Options.DEFAULT.withTolerance(31);
    List<String> splinters =
        List.of(
            "x",
            "0x",
            "_",
            "-",
            ",",
            "\"",
            "@",
            "@1",
            "#",
            "9999999999999999999",
            "\n",
            " ",
            "f",
            ".",
            "\0",
            "e9");
    for (int i = 0; i < 300; i++) {
      boolean packed = random.nextBoolean();
      StringBuilder text =
          new StringBuilder(packed ? "0001\n7fff\n1234\n0abc" : "1 2 3\n4 5 6\n7 8 9\n0 0 0");
      for (int edits = 0; edits < 2; edits++) {
        text.insert(
            random.nextInt(text.length() + 1), splinters.get(random.nextInt(splinters.size())));
      }
      try {
        assertThat(
                compare(HUES, random.nextBoolean() ? "a.hex" : "a", List.of(text.toString()), lax)
                    .lines())
            .isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(folder.resolve("a").toString());
      }
    }
  }

  private List<String> explained(Design design, List<String> lines) {
    return compare(design, lines).explanations().stream().map(Explanation::text).toList();
  }

  private DumpReport compare(Design design, List<String> lines) {
    return compare(design, "dump.txt", lines, Options.DEFAULT);
  }

  private DumpReport compare(Design design, String name, List<String> lines, Options options) {
    Path input =
        write(
            folder.resolve("input.txt"),
            pixels.stream().map(DumpsTest::line).collect(joining("\n")));
    return Dumps.compare(
        design, input, write(folder.resolve(name), String.join("\n", lines)), options);
  }

  private List<String> dump(Design device) {
    return new ArrayList<>(
        pixels.stream().map(p -> line(device.convert(p[0], p[1], p[2]))).toList());
  }

  private static List<String> checks(DumpReport report) {
    assertThat(report.passed()).isFalse();
    return report.failures().stream().map(Failure::check).toList();
  }

  private static List<String> inserted(List<String> lines, int at, int count, String line) {
    List<String> longer = new ArrayList<>(lines);
    longer.addAll(at, Collections.nCopies(count, line));
    return longer;
  }

  private static List<int[]> randomPixels(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> random.ints(3, 0, 32).toArray()).limit(count).toList();
  }

  private static String line(int[] codes) {
    return Arrays.stream(codes).mapToObj(Integer::toString).collect(joining(" "));
  }

  private static long[] codes(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
  }
}
