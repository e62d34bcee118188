package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.io.output.Sha256;
import huebit.io.output.WholeFile;
import huebit.rtl.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Verilator's own library and header, compiled once and kept in the user's cache folder: they take
 * most of a build's time, and no design changes them. Where the folder cannot be used, they are
 * compiled again.
 */
final class RuntimeCache {
  private static final List<String> OBJECTS =
      List.of(
          "verilated.o",
          "verilated_threads.o",
          "verilated_dpi.o",
          "verilated_vcd_c.o",
          "header.h.gch");

  private final Path folder;

  RuntimeCache(String flags) {
    String home = System.getenv("XDG_CACHE_HOME");
    Path root =
        home == null || home.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(home);
    String key =
        String.join(
            "\n",
            flags,
            System.getProperty("os.arch"),
            System.getenv("CXXFLAGS"),
            Tool.VERILATOR.version().orElse(""),
            Tool.GXX.version().orElse(""));
    folder = root.resolve("huebit").resolve("verilator-" + Sha256.ofText(key).substring(0, 16));
  }

  /** Returns the names of the objects that need not be compiled. */
  List<String> copyTo(Path objects) {
    List<String> copied = new ArrayList<>();
    for (String name : OBJECTS) {
      try {
        Files.copy(folder.resolve(name), objects.resolve(name));
        copied.add(name);
      } catch (IOException e) {
        // Not kept yet.
      }
    }
    return copied;
  }

  void keepFrom(Path objects) {
    for (String name : OBJECTS) {
      Path object = objects.resolve(name);
      if (folder.isAbsolute() && Files.exists(object) && !Files.exists(folder.resolve(name))) {
        try {
          WholeFile.writeBytes(folder.resolve(name), out -> Files.copy(object, out));
        } catch (BadInputException e) {
          // The next build is slower, no more.
        }
      }
    }
  }
}
