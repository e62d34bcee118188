package huebit.colorimetry.icc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.colorimetry.Lab;
import huebit.colorimetry.Xyz;
import huebit.io.BadInputException;
import huebit.testkit.Program;
import huebit.testkit.Project;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Profiles against lcms2's transicc. Differences are in 8-bit codes. */
class ProfileTest {
  /** lcms2 rounds to 16 bits between steps, and steep tables magnify that. */
  private static final double TOLERANCE = 0.1;

  private static final List<double[]> NODES =
      IntStream.range(0, 17 * 17 * 17)
          .mapToObj(
              i -> IntStream.of(i / 289, i / 17 % 17, i % 17).mapToDouble(k -> k / 16.0).toArray())
          .toList();

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aPressProfileAgreesAtEveryNode(Intent intent) {
    assertThat(difference(Project.shared("data/icc/argyll_cmyk.icm"), intent, intent))
        .isLessThan(TOLERANCE);
  }

  @Test
  void anotherIntentDoesNotAgree() {
    assertThat(
            difference(
                Project.shared("data/icc/argyll_cmyk.icm"), Intent.RELATIVE, Intent.ABSOLUTE))
        .isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({
    "2.1, 16, RELATIVE",
    "2.1, 8, PERCEPTUAL",
    "4.3, 16, PERCEPTUAL",
    "4.3, 16, RELATIVE",
    "4.3, 8, SATURATION"
  })
  void everyTableTypeAgrees(String version, int bits, Intent intent) throws IOException {
    assertThat(difference(outputProfile(version, bits), intent, intent)).isLessThan(TOLERANCE);
  }

  @Test
  void aDeviceLinkAgrees() throws IOException {
    Program.run(folder, "linkicc", "-o", "link.icc", "-r4.3", "-n9", "*sRGB", wideRgb().toString())
        .succeeded();
    UnaryOperator<double[]> link =
        Profile.read(folder.resolve("link.icc")).fromSrgb(Intent.RELATIVE);
    assertThat(largest(link, transicc(NODES, 255, "-llink.icc"), 255)).isLessThan(TOLERANCE);
  }

  @Test
  void matrixAndGreyProfilesAgree() throws IOException {
    Path grey =
        Files.write(
            folder.resolve("grey.icc"), ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData());
    assertThat(difference(wideRgb(), Intent.RELATIVE, Intent.RELATIVE)).isLessThan(TOLERANCE);
    assertThat(difference(grey, Intent.RELATIVE, Intent.RELATIVE)).isLessThan(TOLERANCE);
  }

  @Test
  void deviceValuesGiveTheirColour() {
    Path press = Project.shared("data/icc/argyll_cmyk.icm");
    Random random = new Random(1);
    List<double[]> inks =
        IntStream.range(0, 200).mapToObj(i -> random.doubles(4).toArray()).toList();
    List<double[]> labs = transicc(inks, 100, "-t1", "-i" + press, "-o*Lab");
    var model = Profile.read(press).toXyz(4);
    for (int i = 0; i < inks.size(); i++) {
      // lcms2 walks tetrahedra in three of the four inks; we blend all sixteen corners.
      assertThat(model.apply(inks.get(i)).toLab(Xyz.D50).distance(Lab.of(labs.get(i))))
          .isLessThan(1);
    }
  }

  @Test
  void aDamagedProfileIsBadInput() throws IOException {
    byte[] whole = Files.readAllBytes(outputProfile("4.3", 16));
    Path file = Files.write(folder.resolve("cut.icc"), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> Profile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("past the end");
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] damaged = whole.clone();
      random.ints(6, 0, 1000).forEach(at -> damaged[at] = (byte) random.nextInt());
      try {
        double[] result =
            Profile.read(Files.write(file, damaged))
                .fromSrgb(Intent.ABSOLUTE)
                .apply(new double[] {1, 0.5, 0});
        assertThat(Arrays.stream(result)).allMatch(Double::isFinite);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(40, 399);
  }

  private static Path wideRgb() {
    return Path.of("/usr/share/color/argyll/ref/Rec2020.icm");
  }

  /** A table profile from Lab to RGB, written by lcms2. */
  private Path outputProfile(String version, int bits) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("linkicc", "-x", "-n9", "-t1", "-r" + version, "-o", "out.icc"));
    command.addAll(bits == 8 ? List.of("-8") : List.of());
    command.addAll(List.of("*Lab", wideRgb().toString()));
    Program.run(folder, "", command).succeeded();
    Path file = folder.resolve("out.icc");
    assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).get(8))
        .isEqualTo((byte) (version.charAt(0) - '0'));
    return file;
  }

  private double difference(Path file, Intent ours, Intent theirs) {
    Profile profile = Profile.read(file);
    int number = List.of(Intent.values()).indexOf(theirs);
    List<double[]> expected = transicc(NODES, 255, "-t" + number, "-i*sRGB", "-o" + file);
    return largest(
        profile.fromSrgb(ours), expected, profile.deviceChannels().size() == 4 ? 100 : 255);
  }

  private static double largest(UnaryOperator<double[]> ours, List<double[]> theirs, double scale) {
    double largest = 0;
    for (int i = 0; i < NODES.size(); i++) {
      double[] values = ours.apply(NODES.get(i));
      for (int channel = 0; channel < values.length; channel++) {
        largest =
            Math.max(largest, 255 * Math.abs(values[channel] - theirs.get(i)[channel] / scale));
      }
    }
    return largest;
  }

  private List<double[]> transicc(List<double[]> colours, double scale, String... flags) {
    String input =
        colours.stream()
            .flatMapToDouble(Arrays::stream)
            .mapToObj(value -> Double.toString(value * scale))
            .collect(Collectors.joining("\n", "", "\n"));
    List<String> command = new ArrayList<>(List.of("transicc", "-n"));
    command.addAll(List.of(flags));
    List<double[]> rows =
        Program.run(folder, input, command)
            .succeeded()
            .lines()
            .filter(line -> line.matches("[-\\d. ]+"))
            .map(
                line ->
                    Arrays.stream(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    assertThat(rows).hasSameSizeAs(colours);
    return rows;
  }
}
