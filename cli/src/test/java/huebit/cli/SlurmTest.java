package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import huebit.rtl.tools.Tool;
import huebit.testkit.Program;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against real Slurm, which takes long to start: one cluster serves all the steps. */
class SlurmTest {
  private static final String STEPS =
      """
      huebit() { "$JAVA" -XX:TieredStopAtLevel=1 huebit.cli.Huebit "$@"; }
      farm=(--slurm --slurm-dir "it's 100% \\$mine")
      sweep() { huebit sweep hue.toml --json "${farm[@]}" --slurm-jobs 3 "$@"; }

      sweep >first.json 2>first.log &
      until job=$(squeue -h -r -o %i | grep '_2$'); do kill -0 $!; sleep 0.1; done
      scancel "$job"
      wait $!

      shards=("it's 100% \\$mine"/*/shard-*.json)
      echo '{' >"${shards[0]}"
      touch -d 2001-01-01 "${shards[@]}"
      sweep >second.json
      find . -name 'shard-*' ! -newermt 2002-01-01 | wc -l >kept.txt

      huebit explore hue.toml --max-error 0.75 --json "${farm[@]}" --slurm-jobs 2 "$@" >search.json
      sweep --lean --sbatch=--partition=none 2>refused.log || echo "status $?" >>refused.log
      """;

  private static final List<String> PINS =
      List.of("--pin", "coefficient=5,9", "--pin", "product", "--pin", "sum", "--pin", "rounding");

  @TempDir Path folder;

  @Test
  void aKilledShardRunsAgainFinishedWorkIsKeptAndResultsEqualLocalOnes() throws IOException {
    Path design = Files.copy(Project.file("examples/warm_yellow.toml"), folder.resolve("hue.toml"));
    Files.writeString(design, Files.readString(design).replace("\"u8\"", "\"u7\""));
    List<String> cluster =
        List.of(
            Project.file("scripts/with-slurm").toString(),
            "env",
            "JAVA=" + Path.of(System.getProperty("java.home"), "bin", "java"),
            "CLASSPATH=" + System.getProperty("java.class.path"),
            "bash",
            "-euc",
            STEPS,
            "steps");
    Program.run(folder, "", Stream.concat(cluster.stream(), PINS.stream()).toList()).succeeded();

    String local = Run.huebit("sweep", design, "--json").exited(0);
    assertThat(folder.resolve("first.json")).hasContent(local);
    assertThat(folder.resolve("first.log"))
        .content()
        .contains("1 job of Slurm array", "submitting again");
    assertThat(folder.resolve("second.json")).hasContent(local);
    assertThat(folder.resolve("kept.txt")).hasContent("2");
    Object[] search =
        Stream.concat(Stream.of("explore", design, "--max-error", 0.75, "--json"), PINS.stream())
            .toArray();
    assertThat(Files.readString(folder.resolve("search.json")).replaceFirst("\"sweeps\": \\d+", ""))
        .isEqualTo(Run.huebit(search).exited(0).replaceFirst("\"sweeps\": \\d+", ""));
    assertThat(folder.resolve("refused.log")).content().contains("nvalid partition", "status 2");
  }

  @Test
  void withoutSlurmThePackageIsNamed() {
    System.setProperty(Tool.PATH_PROPERTY, folder.toString());
    try {
      Run run =
          Run.huebit(
              "sweep",
              Project.file("examples/warm_yellow.toml"),
              "--slurm",
              "--slurm-dir",
              folder.resolve("jobs"));
      assertThat(run.status()).isEqualTo(Status.MISSING_TOOL);
      assertThat(run.err()).contains("slurm-client");
      assertThat(folder).isEmptyDirectory();
    } finally {
      System.clearProperty(Tool.PATH_PROPERTY);
    }
  }
}
