package huebit.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.colorimetry.ColorDifference;
import huebit.colorimetry.Lab;
import huebit.model.Design;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CmykExampleTest {
  @Test
  void theTableIsWhatTheCodeMakes() throws IOException {
    assertThat(
            Arrays.mismatch(
                Files.readAllLines(Project.file(CmykExample.FILE)).toArray(),
                CmykExample.text().lines().toArray()))
        .as("the first row that differs; CmykExample's main rewrites " + CmykExample.FILE)
        .isNegative();
  }

  @Test
  void printableColoursComeOutRightWithinTheInkLimit() {
    Design design = Design.read(Project.file("examples/xyz_to_cmyk.toml"));
    Random random = new Random(1);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    while (errors.getCount() < 1000) {
      double[] inks = random.doubles(4).toArray();
      if (Arrays.stream(inks).sum() <= 3) {
        Lab wanted = CmykExample.printed(inks);
        int[] xyz = design.codesOf(wanted);
        int[] codes = design.convert(xyz[0], xyz[1], xyz[2]);
        assertThat(Arrays.stream(codes).sum()).isLessThanOrEqualTo(3 * 255);
        errors.accept(
            ColorDifference.CIEDE2000.between(
                wanted,
                CmykExample.printed(
                    Arrays.stream(codes).mapToDouble(code -> code / 255.0).toArray())));
      }
    }
    assertThat(errors.getAverage()).isLessThan(0.5);
    assertThat(errors.getMax()).isLessThan(2);
  }
}
