package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedCasesTest {
  @Test
  void evalPrintsWhatASeparateImplementationExpects() throws IOException {
    List<Path> designs = Project.list(Project.shared("cases/designs"), ".toml");
    assertThat(designs).isNotEmpty();
    for (Path design : designs) {
      String stem = design.toString().replace(".toml", "");
      assertThat(Run.huebit("eval", design, "--input", stem + ".input.txt").exited(0))
          .as(stem)
          .isEqualTo(Files.readString(Path.of(stem + ".expected.txt")));
    }
  }
}
