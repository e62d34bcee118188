package huebit.release;

import huebit.testkit.Program;
import huebit.testkit.Project;
import huebit.testkit.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The archive, unpacked where a careless script would trip: a folder with spaces in its name. */
final class Installed {
  static final Path HOME = unpack();

  private Installed() {}

  /** An empty folder but for a copy of the examples. */
  static Path workFolder() throws IOException {
    Path folder = Files.createDirectory(Scratch.folder().resolve("my work"));
    Program.run(folder, "cp", "-r", HOME.resolve("examples").toString(), ".").succeeded();
    return folder;
  }

  /** Runs a bash script that stops at its first failure, with {@code huebit} on the PATH. */
  static Program shell(Path folder, String script) {
    String path = "PATH=" + HOME.resolve("bin") + ":" + System.getenv("PATH");
    return Program.run(folder, "", List.of("env", path, "bash", "-euo", "pipefail", "-c", script));
  }

  private static Path unpack() {
    Path archive = Project.list(Project.file("release/target"), ".tar.gz").get(0);
    Path folder = Scratch.folder();
    Program.run(folder, "mkdir", "Program Files").succeeded();
    Path home = folder.resolve("Program Files");
    Program.run(home, "tar", "--strip-components=1", "-xzf", archive.toString()).succeeded();
    return home;
  }
}
