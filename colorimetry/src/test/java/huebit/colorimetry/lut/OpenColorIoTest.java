package huebit.colorimetry.lut;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Ocio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random tables in every format, read by huebit and by OpenColorIO. */
class OpenColorIoTest {
  /** OpenColorIO computes in single precision and prints six decimals. */
  private static final double TOLERANCE = 2e-5;

  private static final int SAMPLES = 12;

  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void adobeCube() throws IOException {
    agree("a.cube", "LUT_3D_SIZE 5\nDOMAIN_MIN -0.1 0 -1\nDOMAIN_MAX 1 2 3\n" + rows(125, 0));
  }

  @Test
  void resolveCube() throws IOException {
    String header =
        "LUT_1D_SIZE 7\nLUT_1D_INPUT_RANGE -1 2\nLUT_3D_SIZE 4\nLUT_3D_INPUT_RANGE -0.5 1.5\n";
    agree("a.cube", header + rows(7 + 64, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 256 512 768 1023\n", "0 100 300 600 1023\n"})
  void autodesk(String inputs) throws IOException {
    agree("a.3dl", inputs + rows(125, 4095));
  }

  @Test
  void imageworks() throws IOException {
    StringBuilder text = new StringBuilder("SPILUT 1.0\n3 3\n3 3 3\n");
    for (int i = 0; i < 27; i++) {
      int node = i * 5 % 27;
      text.append(node / 9 + " " + node / 3 % 3 + " " + node % 3 + " " + rows(1, 0));
    }
    agree("a.spi3d", text.toString());
  }

  @Test
  void clfWithEveryKindOfNode() throws IOException {
    agree(
        "a.clf",
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <ProcessList id="1" compCLFversion="3.0">
          <Description>Nodes &amp; their depths</Description>
          <Matrix inBitDepth="10i" outBitDepth="12i">
            <Array dim="3 4">4 0.5 -1 10  0 3 1 0  0.2 0 4 -90</Array>
          </Matrix>
          <Range inBitDepth="12i" outBitDepth="32f">
            <minInValue>100</minInValue><maxInValue>4000</maxInValue>
            <minOutValue>-0.1</minOutValue><maxOutValue>0.9</maxOutValue>
          </Range>
          <LUT1D inBitDepth="32f" outBitDepth="8i"><Array dim="3 1">0 200 300</Array></LUT1D>
          <LUT3D inBitDepth="8i" outBitDepth="10i" interpolation="tetrahedral">
            <Array dim="4 4 4 3">ROWS</Array>
          </LUT3D>
          <Range inBitDepth="10i" outBitDepth="10i">
            <minInValue>300</minInValue><minOutValue>300</minOutValue>
          </Range>
        </ProcessList>
        """
            .replace("ROWS", rows(64, 1023)));
  }

  @Test
  void aDifferentTableDoesNotAgree() throws IOException {
    Path ours = Files.writeString(folder.resolve("a.cube"), "LUT_3D_SIZE 3\n" + rows(27, 0));
    Path theirs = Files.writeString(folder.resolve("b.cube"), "LUT_3D_SIZE 3\n" + rows(27, 0));
    assertThat(difference(ours, theirs)).isGreaterThan(0.1);
  }

  private void agree(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThat(difference(file, file)).isLessThan(TOLERANCE);
  }

  private double difference(Path ours, Path theirs) {
    LutSource source = LutFiles.read(ours, "");
    double largest = 0;
    for (double[] row : Ocio.sample(theirs, SAMPLES, folder)) {
      double[] values = source.sample(row[0], row[1], row[2]);
      for (int channel = 0; channel < 3; channel++) {
        largest = Math.max(largest, Math.abs(values[channel] - row[3 + channel]));
      }
    }
    return largest;
  }

  /** Rows of codes up to {@code fullScale} or, if that is 0, of fractions. */
  private String rows(int count, int fullScale) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < count; row++) {
      text.append(
          random
              .ints(3, 0, fullScale == 0 ? 1000 : fullScale)
              .mapToObj(
                  code -> fullScale == 0 ? Double.toString(code / 1000.0) : Integer.toString(code))
              .collect(Collectors.joining(" ", "", "\n")));
    }
    return text.toString();
  }
}
