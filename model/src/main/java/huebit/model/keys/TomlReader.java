package huebit.model.keys;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML text into a {@link Section}. Keys may be typed in any letter case. */
public final class TomlReader {
  private final String file;

  private TomlReader(String file) {
    this.file = file;
  }

  public static Section parse(String file, String text) {
    try {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        throw syntaxError(file, text, toml.errors().get(0));
      }
      return new TomlReader(file).section(toml, 0);
    } catch (TomlParseError e) {
      throw syntaxError(file, text, e);
    } catch (StackOverflowError e) {
      throw BadInputException.in(file, "lists or tables are nested too deeply");
    }
  }

  private static BadInputException syntaxError(String file, String text, TomlParseError error) {
    int line = error.position().line();
    String typed = text.lines().skip(line - 1L).findFirst().orElse("").strip();
    return BadInputException.at(
        file,
        line,
        Words.quote(typed)
            + " is not valid TOML: "
            + cause(typed, String.valueOf(error.getMessage())));
  }

  /** The parser lists the tokens that it expected; the common slips have plainer causes. */
  private static String cause(String typed, String parserMessage) {
    String code = typed.replaceFirst("\\s#.*", "");
    if (code.matches(".*[\u2018\u2019\u201c\u201d].*")) {
      return "it has curly quotes; use straight ones (\")";
    }
    if (code.matches("[^\"]*[\u2212\u2013].*")) {
      return "it has a dash where a minus sign (-) is due";
    }
    if (code.matches("[^\"]*=\\s*(TRUE|FALSE|True|False)")) {
      return "write true and false in lower case";
    }
    if (code.matches("[^\"\\[]*=\\s*-?\\d+,\\d+") || code.matches("[^\"]*\\[.*;.*")) {
      return "decimals take a point, and list items a comma between them";
    }
    if (code.matches("[\\w.]+\\s*=\\s*[A-Za-z][\\w./-]*") && !code.matches(".*=\\s*(true|false)")) {
      return "text needs double quotes around it";
    }
    if (code.matches("[^\"]*[^\\d\"]\\.\\d.*")) {
      return "a number needs a digit before its point, as in 0.5";
    }
    if (code.matches(".*\".*\\\\.*")) {
      return "a backslash starts an escape; write paths with /";
    }
    if (code.matches("[A-Za-z][^=]*")) {
      return "a line is key = value, a [[table]] or a # comment";
    }
    return parserMessage.length() > 200 ? parserMessage.substring(0, 200) : parserMessage;
  }

  private Section section(TomlTable table, int line) {
    Map<String, Section.Entry> entries = new LinkedHashMap<>();
    flatten(table, "", entries);
    return new Section(file, line, entries);
  }

  private void flatten(TomlTable table, String prefix, Map<String, Section.Entry> entries) {
    List<String> keys = new ArrayList<>(table.keySet());
    keys.sort(
        Comparator.comparingInt((String key) -> lineOf(table.inputPositionOf(List.of(key))))
            .thenComparing(Comparator.naturalOrder()));
    for (String typed : keys) {
      String key = prefix + Words.fold(typed).replace('-', '_');
      int line = lineOf(table.inputPositionOf(List.of(typed)));
      Object value = Objects.requireNonNull(table.get(List.of(typed)));
      if (value instanceof TomlTable inner && !inner.isEmpty()) {
        flatten(inner, key + ".", entries);
      } else if (entries.put(key, new Section.Entry(value(value, line), line)) != null) {
        throw BadInputException.at(
            file, line, Words.quote(key) + " is given twice, in two spellings");
      }
    }
  }

  private Object value(Object value, int line) {
    if (value instanceof TomlArray array) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(value(array.get(i), lineOf(array.inputPositionOf(i))));
      }
      return List.copyOf(items);
    }
    if (value instanceof TomlTable table) {
      return section(table, line);
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }

  private static int lineOf(@Nullable TomlPosition position) {
    return position == null ? 0 : position.line();
  }
}
