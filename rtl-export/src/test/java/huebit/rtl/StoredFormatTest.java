package huebit.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.rtl.Simulation.Engine;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every later release must open these files of format 1. Never write them again. */
class StoredFormatTest {
  @Test
  void aFormat1KitOpensAndIsGeneratedAgainInPlace(@TempDir Path folder) throws IOException {
    for (Path file : Project.list(Project.file("rtl-export/src/test/resources/format1"), "")) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    Kit kit = Kit.open(folder);
    assertThat(kit.options().rtl()).hasToString("--pixels-per-clock 2 --byte-padding word");
    assertThat(kit.options().stimulus().seed()).isEqualTo(3);
    Kits.generate(kit.design(), folder, kit.options());
    assertThat(folder.resolve("rom/matrix.coe")).exists();
    assertThat(Kits.passes(Simulation.of(folder, Engine.C)).tests().get(0).pixels()).isEqualTo(20);
  }
}
