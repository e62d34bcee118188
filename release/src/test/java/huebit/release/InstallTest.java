package huebit.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import huebit.testkit.Program;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class InstallTest {
  private Path folder;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Installed.workFolder();
  }

  @Test
  void itRunsThroughALinkOnFilesWithAnyNameAndPrintsNoWarning() {
    Program run =
        Installed.shell(
            folder,
            """
            ln -s "$(command -v huebit)" link
            name=$(printf 'gr\\303\\274n & $co.toml')
            cp examples/warm_yellow.toml "$name"
            LC_ALL=C ./link eval "$name" 255 255 0
            """);
    assertThat(run.succeeded()).isEqualTo("255 224 0\n");
    assertThat(Installed.HOME.resolve("bin/huebit.cmd")).content().contains("huebit.jar\" %*\r\n");
  }

  @Test
  void theShellCompletesCommands() {
    String script =
        """
        set +eu
        source "$(dirname "$(command -v huebit)")/../share/bash-completion/completions/huebit"
        COMP_WORDS=(huebit gen) COMP_CWORD=1 COMP_LINE='huebit gen'
        _complete_huebit
        echo "${COMPREPLY[@]}"
        """;
    assertThat(Installed.shell(folder, script).succeeded()).isEqualTo("generate\n");
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() throws IOException {
    Files.writeString(folder.resolve("p.txt"), "1 2 3\n".repeat(100_000));
    String eval = "huebit eval examples/warm_yellow.toml --input p.txt";
    assertThat(Installed.shell(folder, eval + " | head -n 1"))
        .isEqualTo(new Program(141, "1 2 3\n"));
    Program full = Installed.shell(folder, eval + " >/dev/full");
    assertThat(full.status()).isEqualTo(2);
    assertThat(full.output()).startsWith("huebit: standard output: cannot write").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"warm_yellow", "xyz_to_cmyk"})
  void aKitHasTheSameBytesOnEveryJavaLocaleAndThreadCount(String example) {
    List<Path> javas =
        Project.list(Path.of("/usr/lib/jvm"), "").stream()
            .filter(home -> home.toString().contains("25"))
            .toList();
    assumeTrue(!javas.isEmpty() || System.getenv("CI") != null, "no Java 25 under /usr/lib/jvm");
    String generate = " huebit generate examples/" + example + ".toml -o ";
    Program run =
        Installed.shell(
            folder,
            "JAVA_OPTS='-Duser.language=de -Duser.country=DE -XX:ActiveProcessorCount=1'"
                + generate
                + "one >/dev/null\n"
                + "JAVA_HOME="
                + javas.get(0)
                + " JAVA_OPTS='-Duser.language=tr -Duser.country=TR -XX:ActiveProcessorCount=3'"
                + generate
                + "two >/dev/null\n"
                + "diff -r one two");
    assertThat(run.succeeded()).isEmpty();
  }

  @Test
  void aCloneBuildsTheSameJarAndRunsTheMainJobFromElsewhere() {
    Path checkout = Project.file("");
    assumeTrue(Files.exists(checkout.resolve(".git")), "not a git checkout");
    Program.run(folder, "git", "clone", "-q", checkout.toUri().toString(), "my clone").succeeded();
    Program.run(
            folder,
            folder.resolve("my clone/huebit").toString(),
            "generate",
            "examples/warm_yellow.toml",
            "-o",
            "kit")
        .succeeded();
    assertThat(folder.resolve("kit/rtl/warm_yellow.v")).isNotEmptyFile();
    assumeTrue(
        Program.run(checkout, "git", "status", "--porcelain").succeeded().isEmpty(),
        "the checkout has changes that the clone lacks");
    assertThat(
            Program.run(
                    folder,
                    "cmp",
                    "my clone/cli/target/huebit.jar",
                    Installed.HOME.resolve("lib/huebit.jar").toString())
                .succeeded())
        .isEmpty();
  }

  @Test
  void aProjectOfItsOwnGetsGoldenValuesFromTheInstalledJars() {
    assumeTrue(
        Boolean.getBoolean("huebit.installed"), "scripts/test installs the jars that this needs");
    assertThat(
            Program.run(
                    folder.resolve("examples/library"), "mvn", "-B", "-q", "compile", "exec:java")
                .succeeded())
        .contains("[255, 224, 0]\n[255.0, 224.4, 0.0]\n");
  }
}
