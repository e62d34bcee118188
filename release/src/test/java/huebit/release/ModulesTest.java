package huebit.release;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The library's jars on the module path, as a modular program uses them. */
@Execution(ExecutionMode.CONCURRENT)
class ModulesTest {
  private static final String NEEDED =
      "(huebit-(?!cli|testkit)|jackson|commons|tomlj|antlr|freemarker|asm|jspecify).*\\.jar";

  private static final String JARS =
      Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> new File(entry).getName().matches(NEEDED))
          .collect(Collectors.joining(File.pathSeparator));

  private static Program compile(Path folder, String statement) throws IOException {
    Files.writeString(
        folder.resolve("module-info.java"), "module mine { requires huebit.explore; }");
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package mine;
        import java.nio.file.Path;
        public class Main {
          public static void main(String[] args) {
            var design = huebit.model.Design.read(Path.of("examples/warm_yellow.toml"));
            %s;
          }
        }
        """
            .formatted(statement));
    return Program.run(
        folder, "javac", "-p", JARS, "-d", "classes", "module-info.java", "Main.java");
  }

  @Test
  void thePublicApiWritesAWholeKit() throws IOException {
    Path folder = Installed.workFolder();
    compile(folder, "huebit.rtl.Kit.generate(design, Path.of(\"kit\"))").succeeded();
    assertThat(
            Program.run(
                    folder,
                    "java",
                    "-p",
                    JARS + File.pathSeparator + "classes",
                    "-m",
                    "mine/mine.Main")
                .succeeded())
        .isEmpty();
    assertThat(folder.resolve("kit/rtl/warm_yellow.v")).isNotEmptyFile();
    assertThat(folder.resolve("kit/report.html")).isNotEmptyFile();
  }

  @Test
  void theRestIsHidden() throws IOException {
    Program run = compile(Installed.workFolder(), "design.circuit().graph()");
    assertThat(run.status()).isNotZero();
    assertThat(run.output()).contains("huebit.model.circuit", "not accessible");
  }
}
