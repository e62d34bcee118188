package huebit.rtl;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.model.Design;
import huebit.rtl.Simulation.Engine;
import huebit.testkit.Program;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.vectors.pixels.Packing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Kits of every kind of design pass in the real tools. */
class KitDesignsTest {
  @TempDir Path folder;

  /** The cases' own pixels follow the kit's, so the judge is a separate implementation. */
  @TestFactory
  Stream<DynamicTest> sharedCasesPassInEverySimulator() {
    List<Path> cases = Project.list(Project.shared("cases/designs"), ".toml");
    assertThat(cases).isNotEmpty();
    return cases.stream()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> run(file)));
  }

  @Test
  void examplesPassInIcarus() throws IOException {
    for (Path file : Project.list(Project.file("examples"), ".toml")) {
      Kits.passes(kitOf(file, 100), Engine.IVERILOG);
    }
  }

  @Test
  void randomDesignsPassInIcarusGhdlAndC() throws IOException {
    for (long seed : new long[] {0, 13, 22, 51}) {
      Path kit = kitOf(RandomDesigns.any(seed, folder), 100);
      Kits.passes(kit, Engine.IVERILOG, Engine.GHDL, Engine.C);
    }
  }

  @Test
  void theCModelIsStrictC99WithNoUndefinedBehaviour() throws IOException {
    for (long seed = 100; seed < 148; seed += 9) {
      Path kit = kitOf(RandomDesigns.any(seed, folder), 2000);
      String flags =
          "CFLAGS=-Wall -Wextra -pedantic -Werror -fsanitize=undefined -fno-sanitize-recover";
      assertThat(Program.run(kit, "make", "-sC", "tb", "c", flags).succeeded())
          .isEqualTo("PASS: 2000 pixels\n");
    }
  }

  private void run(Path file) throws IOException {
    Design design = Design.read(file);
    Path kit = kitOf(file, 40);
    String stem = file.toString().replaceFirst("\\.toml$", "");
    Packing in = Packing.of(design.input(), design.inputNames().size());
    Packing out = Packing.of(design.output(), design.outputNames().size());
    List<String> inputs = words(Path.of(stem + ".input.txt"), in);
    Files.write(kit.resolve("vectors/input.hex"), inputs, APPEND);
    Files.write(
        kit.resolve("vectors/expected.hex"), words(Path.of(stem + ".expected.txt"), out), APPEND);
    for (Engine engine : List.of(Engine.IVERILOG, Engine.VERILATOR, Engine.GHDL, Engine.C)) {
      assertThat(Kits.passes(Simulation.of(kit, engine)).tests().get(0).pixels())
          .isEqualTo(40 + inputs.size());
    }
  }

  private Path kitOf(Path file, int count) throws IOException {
    Design design = Design.read(file);
    Path kit =
        Kits.generate(design, folder.resolve(file.getFileName() + ".kit"), Kits.counted(count));
    // GHDL multiplies slowly, and the phases after the vectors test logic that all designs share.
    Kits.replace(kit.resolve("tb/" + design.name() + "_tb.vhd"), "phases'right", "STREAM");
    return kit;
  }

  private static List<String> words(Path decimal, Packing packing) throws IOException {
    return Files.readAllLines(decimal).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray())
        .map(packing::hex)
        .toList();
  }
}
