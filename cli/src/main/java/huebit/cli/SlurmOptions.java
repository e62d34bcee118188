package huebit.cli;

import huebit.explore.Slurm;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** Sends a command's heavy work to a Slurm cluster. */
final class SlurmOptions {
  /** What the jar's manifest grants, which a start from the class path does not read. */
  private static final String VECTOR_ACCESS =
      "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  @Option(
      names = "--slurm",
      description = "Run the sweeps as a Slurm job array, and merge the results.")
  boolean wanted;

  @Option(
      names = "--slurm-jobs",
      paramLabel = "N",
      description = "Shards of a sweep, or candidates of a search, in one array (default: 16).")
  int jobs = 16;

  @Option(
      names = "--slurm-dir",
      paramLabel = "FOLDER",
      description = "Where jobs keep their results; every node must see it (default: huebit-jobs).")
  Path folder = Path.of("huebit-jobs");

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=short; may be repeated.")
  List<String> sbatch = List.of();

  /** The nodes run this same Java and this same jar. */
  Optional<Slurm> cluster() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> huebit = List.of(java, VECTOR_ACCESS, "-cp", classPath, Huebit.class.getName());
    return wanted ? Optional.of(new Slurm(folder, huebit, sbatch, jobs)) : Optional.empty();
  }
}
