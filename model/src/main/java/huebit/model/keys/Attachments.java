package huebit.model.keys;

import huebit.io.output.WholeFile;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The table files that a design names: beside the design file, or held in memory. */
public final class Attachments {
  private final Path folder;
  private final Map<String, String> texts;

  private final Optional<Path> designFile;

  /** The files that this design, or one that it was made from, has named. */
  private final Set<Path> sources;

  private final Map<List<Object>, Object> parsed = new ConcurrentHashMap<>();

  private Attachments(
      Path folder, Optional<Path> designFile, Map<String, String> texts, Set<Path> sources) {
    this.folder = folder;
    this.designFile = designFile;
    this.sources = sources;
    this.texts = texts;
  }

  public static Attachments in(Path folder) {
    return new Attachments(folder, Optional.empty(), Map.of(), ConcurrentHashMap.newKeySet());
  }

  /** Those of a design file. */
  public static Attachments of(Path designFile) {
    return new Attachments(
        designFile.resolveSibling(""),
        Optional.of(designFile),
        Map.of(),
        ConcurrentHashMap.newKeySet());
  }

  /** These attachments and a text that stands for the file of that name. */
  public Attachments with(String name, String text) {
    Map<String, String> more = new HashMap<>(texts);
    more.put(name, text);
    return new Attachments(folder, designFile, more, sources);
  }

  /** The file that a key names, which must exist. */
  public String name(Keys keys, String key) {
    String name = keys.text(key, "a file name, relative to the design file");
    try {
      if (!texts.containsKey(name) && !Files.isRegularFile(path(name))) {
        throw keys.invalid(key, "there is no file " + path(name));
      }
    } catch (InvalidPathException e) {
      throw keys.invalid(key, "not a file name on this system");
    }
    sources.add(path(name));
    return name;
  }

  /** Refuses to write over the design file or a table. */
  public void requireSpared(Path target) {
    designFile.ifPresent(file -> WholeFile.requireWritable(target, file));
    requireNoTable(target);
  }

  /** Refuses to write over a table that a design came from. */
  public void requireNoTable(Path target) {
    sources.forEach(source -> WholeFile.requireWritable(target, source));
  }

  /** Whether copying a table to {@code target} would replace another that a design came from. */
  public boolean wouldReplaceSource(String name, Path target) {
    boolean isItself = !texts.containsKey(name) && WholeFile.isSame(path(name), target);
    return !isItself && sources.stream().anyMatch(source -> WholeFile.isSame(source, target));
  }

  /** Designs travel between systems, so a backslash separates folders everywhere. */
  public Path path(String name) {
    Path path = folder.resolve(name.replace('\\', '/'));
    return path.toString().equals("-") ? path.toAbsolutePath() : path;
  }

  public TextReader open(String name) {
    String text = texts.get(name);
    return text == null ? TextReader.open(path(name)) : TextReader.of(Words.quote(name), text);
  }

  /** Parses a file once: a search edits a design thousands of times. */
  public <T> T once(String name, String variant, Class<T> type, Supplier<T> parser) {
    return type.cast(parsed.computeIfAbsent(List.of(name, variant, type), key -> parser.get()));
  }

  public void copy(String name, Path target) {
    String text = texts.get(name);
    if (text != null) {
      WholeFile.write(target, text);
      return;
    }
    if (!WholeFile.isSame(path(name), target)) {
      WholeFile.writeBytes(target, out -> Files.copy(path(name), out));
    }
  }
}
