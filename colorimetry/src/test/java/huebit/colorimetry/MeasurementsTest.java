package huebit.colorimetry;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import huebit.colorimetry.Measurements.Channels;
import huebit.colorimetry.Measurements.Patch;
import huebit.io.BadInputException;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasurementsTest {
  private static final String FIELDS = "SAMPLE_ID SAMPLE_NAME RGB_R RGB_G RGB_B LAB_L LAB_A LAB_B";
  private static final String ROWS = "1 A1 255 51 0 60.5 40 -3.25\n2 A2 0 0 255 30 5 -60\n";
  private static final String WEIGHTING =
      "WEIGHTING_FUNCTION \"OBSERVER, 2 degree\"\nWEIGHTING_FUNCTION \"ILLUMINANT,\tD65\"\n";

  @TempDir Path folder;

  @Test
  void dialectsOfCgatsReadAlike() throws IOException {
    String plain = cgats("", FIELDS, ROWS);
    for (String text :
        List.of(
            plain,
            plain.replace("\n", "\r\r\n"),
            plain.replace(" ", "\t").replace("A1", "dark skin"),
            plain.replace(" ", "\t").replace("A1", ""),
            plain.replace("A1", "\"dark # skin\"").replace("-60", "-60 # reread\n\n# note"),
            plain.replace("60.5", "60,5").replace("3.25", "3,25"),
            plain.replace(" ", ";").replace("\n", ";;\n").replace("60.5", "60,5"),
            plain.replace(" ", ","),
            plain.replace("RGB_B ", "RGB_B\n").replace("0 60.5", "0\n  60.5"),
            plain.replace("FORMAT\nSAMPLE", "FORMAT SAMPLE").replace("CGATS.17", "ISO28178"),
            plain.toLowerCase(Locale.ROOT),
            cgats("CREATED \"\"2020-07-11 10-08PM\"\"\nX \"a\tb\nKEYWORD X\n", FIELDS, ROWS),
            plain + "CAL\nBEGIN_DATA_FORMAT\nRGB_I\nEND_DATA_FORMAT\nBEGIN_DATA\n0\nEND_DATA\n")) {
      assertTheTwoPatches(text);
    }
    assertThat(
            Measurements.read(Files.writeString(folder.resolve("wide"), plain, UTF_16)).patches())
        .isEqualTo(read(plain).patches());
  }

  @Test
  void csvHeadersAreReadByNameInAnyOrder() throws IOException {
    for (String header :
        List.of(
            "R,G,B,L*,a*,b*",
            "R,G,B,L,a,b",
            "r,g,b,L,A,B",
            "R,G,B,L,a,b\ncode,code,code,-,-,-",
            "R,G,B,L,A,B",
            "Red,Green,Blue (0-255),CIE L,CIE a,CIE b",
            "Chart 7\n\nRGB_R,RGB_G,RGB_B,LAB_L,LAB_A,LAB_B")) {
      assertTheTwoPatches(header + "\n255,51,0,60.5,40,-3.25\n0,0,255,30,5,-60\n");
    }
    assertTheTwoPatches("b;B;name;a;G;L;R\n-3,25;0;x;40;51;60,5;255\n-60;255;y;5;0;30;0\n");
  }

  @Test
  void yellowAndLuminanceAreToldApart() throws IOException {
    Measurements chart = read("C,M,Y,K,X,Y,Z\n0,10,100,0,96.42,100,82.49\n");

    assertThat(chart.channels()).isEqualTo(Channels.CMYK);
    assertThat(chart.patches().get(0).device()).containsExactly(0.0, 0.1, 1.0, 0.0);
    assertWhite(chart);
    assertThat(read("C,M,Y,L,a,b\n1,1,1,20,0,0\n").channels()).isEqualTo(Channels.CMY);
  }

  @Test
  void theDeviceScaleComesFromTheFileUnlessGiven() throws IOException {
    assertThat(read("R,G,B,L,a,b\n0.5,1,0,50,0,0\n").deviceScale()).isEqualTo(1);
    assertThat(read("R,G,B,L,a,b\n5,100,0,50,0,0\n").deviceScale()).isEqualTo(100);
    assertThat(read("R,G,B,L,a,b\n5,101,0,50,0,0\n").deviceScale()).isEqualTo(255);
    assertThat(read("CTI3\n" + cgats("", FIELDS, "1 a 1 0 0 5 0 0\n")).deviceScale())
        .isEqualTo(100);
    Path tenBits = Files.writeString(folder.resolve("ten"), "R,G,B,L,a,b\n0,1023,0,50,0,0\n");
    assertThat(Measurements.read(tenBits, 1023).patches().get(0).device())
        .containsExactly(0., 1., 0.);
    assertThatThrownBy(() -> Measurements.read(tenBits)).hasMessageContaining("--device-scale");
  }

  @Test
  void oneSlipDoesNotChangeTheScaleOfAWholeChart() {
    refused(
        "C,M,Y,L,a,b\n" + "100,0,0,50,0,0\n".repeat(30) + "110,0,0,50,0,0\n",
        "line 32: device value 110 is outside 0 to 100");
  }

  @Test
  void xyzIsReadOnItsOwnScale() throws IOException {
    assertWhite(read("R,G,B,X,Y,Z\n1,1,1,0.9642,1,0.8249\n"));
    assertWhite(read("R,G,B,X,Y,Z\n1,1,1,285.1,300,326.7\n0,0,0,0.3,0.3,0.4\n"));
    String fields = "RGB_R RGB_G RGB_B XYZ_X XYZ_Y XYZ_Z";
    assertWhite(read(cgats("DEVICE_CLASS \"DISPLAY\"\n", fields, "9 9 9 76 80 87\n")));
    assertWhite(read(cgats("ILLUMINANT \"D65\"\n", fields, "9 9 9 95.046 100 108.906\n")));
    for (String light : List.of("ILLUMINANT \"CIE D65\"\n", WEIGHTING)) {
      assertWhite(read(cgats(light, fields, "9 9 9 95.046 100 108.906\n")));
    }
  }

  @Test
  void aDisplayIsNotTakenForAPaperInSilence() throws IOException {
    assertWhite(read("R,G,B,X,Y,Z\n1,1,1,114.1,120,130.7\n"));
    assertThat(read("R,G,B,X,Y,Z\n1,1,1,95.05,100,108.9\n").warnings())
        .singleElement()
        .asString()
        .contains("b* of -19.4", "D65");
    assertThat(read("R,G,B,X,Y,Z\n1,1,1,85.5,87.6,85.9\n").warnings()).as("brightened").isEmpty();
  }

  @Test
  void spectraAloneGiveColourInEveryNaming() throws IOException {
    for (String prefix : List.of("SPECTRAL_NM", "SPECTRAL_", "SPEC_", "nm", "R_")) {
      String fields = "RGB_R RGB_G RGB_B" + bands(nm -> " " + prefix + nm);
      assertWhite(read(cgats("", fields, "0 0 0" + bands(nm -> " 100") + "\n")));
    }
    assertWhite(read("R,G,B" + bands(nm -> "," + nm) + "\n0,0,0" + bands(nm -> ",1.0") + "\n"));
    String pairs = "RGB_R RGB_G RGB_B" + bands(nm -> " SPECTRAL_NM SPECTRAL_PCT");
    assertWhite(read(cgats("", pairs, "0 0 0" + bands(nm -> " " + nm + " 100") + "\n")));
  }

  @Test
  void whatIsOddIsSaid() throws IOException {
    assertThat(read(cgats("NUMBER_OF_SETS 3\nILLUMINANT A\n", FIELDS, ROWS)).warnings())
        .satisfiesExactly(
            count -> assertThat(count).contains("is 3, but there are 2 rows"),
            light -> assertThat(light).contains("illuminant is \"A\""));
    assertThat(read("255,51,0,60.5,40,-3\n").warnings())
        .singleElement()
        .asString()
        .contains("no header");
  }

  @Test
  void whatCannotBeReadInFullIsRefused() {
    String plain = cgats("", FIELDS, ROWS);
    refused(plain.replace("END_DATA\n", ""), "ends before END_DATA");
    refused(plain.replace("40 ", "4O "), "line 6: \"4O\" in field \"LAB_A\" is not a finite");
    refused(plain.replace("40 ", ""), "line 6: 7 values where the data format names 8");
    refused(plain.replace("60.5", "605"), "line 6: 605 40 -3.25 is no real colour");
    refused(plain.replace("LAB_B", "DENSITY"), "no Lab, XYZ or spectra");
    refused(plain.replace("RGB_G", "G2"), "no RGB, CMY or CMYK");
    refused(plain.replace("CGATS.17", "CTI2"), "chart to print");
    refused(cgats("", FIELDS, ""), "no measurements");
    refused("", "no measurements");
    refused("<?xml version=\"1.0\"?>", "XML");
    refused("R,G,B,L,a\n1,1,1,50,0\n", "no Lab, XYZ or spectra");
    refused("B,R,B,L,A,G\n1,1,1,50,0,1\n", "columns 1 and 3 may both be");
    refused("R,G,B,L,a,b\n1,1,1,50,NaN,0\n", "line 2");
    refused("R,G,B,L,a,b\n1,1,1,50,5,0,0\n", "line 2: 7 values");
    refused("1,2,3,4,50,0,0\n", "a header must name the columns");
    refused("R,G,B,500,510\n1,1,1,0.5,0.5\n", "400 to 700");
    refused("R,G,B,X,Y,Z\n1,0,0,400,210,20\n", "needs a white patch");
  }

  @Test
  void theLimitIsAHundredThousandPatches() throws IOException {
    String full = "R,G,B,L,a,b\n" + "1,1,1,5,0,0\n".repeat(100_000);

    assertThat(read(full).patches()).hasSize(100_000);
    refused(full + "1,1,1,5,0,0\n", "line 100002: more than the limit of 100,000");
  }

  @Test
  void everyMeasuredFileLoadsWithAllItsRows() {
    Map<String, Integer> rows =
        Project.list(Project.shared("data/measured"), "").stream()
            .collect(
                Collectors.toMap(
                    file -> String.valueOf(file.getFileName()),
                    file -> Measurements.read(file).patches().size()));

    assertThat(rows)
        .containsEntry("cmyk_FOGRA39L.ti3", 1617)
        .containsEntry("cmyk_GRACoL_TR006.ti3", 1617)
        .containsEntry("rgb_display_rgbw_lcd_602.txt", 602)
        .containsEntry("rgb_printer_canon_pro1000_522.txt", 522)
        .containsEntry("rgb_printer_glossy_demo_1168.ti3", 1168)
        .containsEntry("rgb_printer_isis_2871.txt", 2871)
        .containsEntry("rgb_scanner_2871.txt", 2871);
  }

  @Test
  void measuredSpectraAgreeWithTheColoursBesideThem() throws IOException {
    for (String name :
        List.of("rgb_printer_canon_pro1000_522.txt", "rgb_printer_glossy_demo_1168.ti3")) {
      Path file = Project.shared("data/measured/" + name);
      List<Patch> stated = Measurements.read(file).patches();
      Measurements spectral = read(Files.readString(file).replaceAll("(LAB|XYZ)_", "OTHER$1"));

      assertThat(spectral.colorSource()).startsWith("spectra");
      for (int i = 0; i < stated.size(); i++) {
        assertThat(spectral.patches().get(i).color().distance(stated.get(i).color()))
            .isLessThan(0.3);
      }
    }
  }

  private void assertTheTwoPatches(String text) throws IOException {
    Measurements chart = read(text);
    assertThat(chart.patches())
        .as(text)
        .extracting(Patch::device)
        .containsExactly(List.of(1.0, 0.2, 0.0), List.of(0.0, 0.0, 1.0));
    assertThat(chart.patches())
        .extracting(Patch::color)
        .containsExactly(new Lab(60.5, 40, -3.25), new Lab(30, 5, -60));
    assertThat(chart.warnings()).isEmpty();
  }

  private static void assertWhite(Measurements chart) {
    assertThat(chart.patches().get(0).color().toArray())
        .containsExactly(new double[] {100, 0, 0}, within(0.05));
  }

  private void refused(String text, String why) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("chart.txt")
        .hasMessageContaining(why);
  }

  private Measurements read(String text) throws IOException {
    return Measurements.read(Files.writeString(folder.resolve("chart.txt"), text));
  }

  private static String bands(IntFunction<String> cell) {
    return IntStream.rangeClosed(38, 73)
        .mapToObj(i -> cell.apply(10 * i))
        .collect(Collectors.joining());
  }

  private static String cgats(String header, String fields, String rows) {
    return ("CGATS.17\n" + header + "BEGIN_DATA_FORMAT\n" + fields + "\nEND_DATA_FORMAT\n")
        + ("BEGIN_DATA\n" + rows + "END_DATA\n");
  }
}
