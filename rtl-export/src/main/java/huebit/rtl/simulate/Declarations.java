package huebit.rtl.simulate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.rtl.testbench.Layout.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The modules or entities that a team's files declare. Left to themselves, simulators would test
 * another one in silence: Verilator takes any file of the right name from an include folder, and
 * GHDL the later of two.
 */
final class Declarations {
  private static final int LISTED = 8;
  private static final Pattern MODULE =
      Pattern.compile(
          "\"[^\"\\n]*\"|//[^\\n]*|(?s:/\\*.*?\\*/)"
              + "|\\b(?:macro)?module\\s+(?:automatic\\s+|static\\s+)?\\\\?(\\w+)");
  private static final Pattern ENTITY =
      Pattern.compile("--[^\\n]*|(?s:/\\*.*?\\*/)|(?i)\\bentity\\s+(\\w+)\\s+is\\b");

  private final Language language;
  private final Map<Path, List<String>> names = new LinkedHashMap<>();

  Declarations(List<Path> files, Language language) {
    this.language = language;
    Pattern declaration = language == Language.VHDL ? ENTITY : MODULE;
    for (Path file : files) {
      try {
        names.put(
            file,
            declaration
                .matcher(Files.readString(file, ISO_8859_1))
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1))
                .toList());
      } catch (IOException e) {
        throw BadInputException.unreadable(file, e);
      }
    }
  }

  /** The one file that declares {@code name}. */
  Path fileOf(String name) {
    boolean vhdl = language == Language.VHDL;
    Predicate<String> isIt = vhdl ? name::equalsIgnoreCase : name::equals;
    List<Path> files =
        names.entrySet().stream()
            .filter(file -> file.getValue().stream().anyMatch(isIt))
            .map(Map.Entry::getKey)
            .toList();
    if (files.size() == 1) {
      return files.get(0);
    }
    String unit = (vhdl ? "VHDL entity " : "Verilog module ") + name;
    if (files.size() > 1) {
      throw BadInputException.in(
          files.get(1), "this declares the " + unit + ", and so does " + files.get(0));
    }
    List<String> others = names.values().stream().flatMap(List::stream).limit(LISTED).toList();
    String advice =
        others.isEmpty()
            ? ", nor any other; ghdl takes VHDL, and the other simulators Verilog"
            : "; give --top, such as " + Words.either(others);
    throw new BadInputException("--dut: no file declares the " + unit + advice);
  }
}
