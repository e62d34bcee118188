package huebit.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Project;
import org.junit.jupiter.api.Test;

class ComputedChartsTest {
  @Test
  void theExamplesAreWhatTheCodeMakes() {
    assertThat(Project.file(ComputedCharts.PRINTER_FILE)).hasContent(ComputedCharts.printerText());
    assertThat(Project.file(ComputedCharts.PRESS_FILE)).hasContent(ComputedCharts.pressText());
  }
}
