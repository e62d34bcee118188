package huebit.model;

import huebit.colorimetry.Lab;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.Internal;
import huebit.io.text.TextReader;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.DesignFile;
import huebit.model.circuit.LabInput;
import huebit.model.circuit.Link;
import huebit.model.keys.Attachments;
import huebit.model.keys.Section;
import huebit.model.stage.Pixel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checked design: its bit-exact outputs, its float reference, and its keys. Immutable, and safe
 * to share between threads. Stages count from 0 here, and from 1 in messages. Whatever is wrong
 * with a file, a key or a pixel is thrown as a {@link BadInputException}.
 */
public final class Design {
  private final Circuit circuit;

  private Design(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Reads a design file and the tables that it names. */
  public static Design read(Path file) {
    return of(Circuit.of(DesignFile.read(file)));
  }

  /** Reads the text of a design file whose tables, if any, lie in {@code folder}. */
  public static Design parse(String toml, Path folder) {
    try (TextReader reader = TextReader.of("design", toml)) {
      return of(Circuit.of(DesignFile.read(reader, Attachments.in(folder))));
    }
  }

  /** Starts a design in Java, with the keys of a design file. */
  public static Builder builder(String name, String inputFormat) {
    return new Builder(name, inputFormat);
  }

  @Internal
  @SuppressWarnings("exports")
  public static Design of(Circuit circuit) {
    return new Design(circuit);
  }

  @Internal
  @SuppressWarnings("exports")
  public Circuit circuit() {
    return circuit;
  }

  public String name() {
    return circuit.chain().name();
  }

  public Format input() {
    return circuit.chain().input();
  }

  public Format output() {
    return circuit.chain().output();
  }

  /** What the three input channels are called. */
  public List<String> inputNames() {
    return circuit.chain().inputSpace().names();
  }

  /** What the one to eight output channels are called. */
  public List<String> outputNames() {
    return circuit.chain().outputNames();
  }

  /** Each stage's {@code kind}. */
  public List<String> stageKinds() {
    return circuit.chain().links().stream().map(Link::kind).toList();
  }

  /** What is allowed but probably not meant, each with its place in the file. */
  public List<String> warnings() {
    return circuit.chain().links().stream().flatMap(link -> link.warnings().stream()).toList();
  }

  /** The circuit's output codes for one pixel. */
  public int[] convert(int c0, int c1, int c2) {
    return Arrays.stream(circuit.interpreter().run(checked(c0), checked(c1), checked(c2)))
        .mapToInt(code -> (int) code)
        .toArray();
  }

  /** The circuit's output codes for many pixels; both are indexed by channel, then by pixel. */
  public int[][] convert(int[][] channels) {
    if (channels.length != Pixel.CHANNELS
        || Arrays.stream(channels).anyMatch(c -> c.length != channels[0].length)) {
      throw new BadInputException("three channels of equal length are due");
    }
    for (int[] channel : channels) {
      for (int code : channel) {
        checked(code);
      }
    }
    int[][] outputs = new int[outputNames().size()][channels[0].length];
    circuit.simulator().run(channels, outputs, channels[0].length);
    return outputs;
  }

  /** The float reference for one pixel, in output codes that are clamped but not rounded. */
  public double[] reference(int c0, int c1, int c2) {
    return circuit.reference().apply(new double[] {checked(c0), checked(c1), checked(c2)});
  }

  /** The input codes nearest to a media-relative colour, for a design that takes XYZ. */
  public int[] codesOf(Lab colour) {
    return new LabInput(circuit.chain()).codes(colour, BadInputException::new);
  }

  /** For people: the code of every named signal for one pixel, block by block. */
  public List<String> trace(int c0, int c1, int c2) {
    return circuit.interpreter().trace(checked(c0), checked(c1), checked(c2)).lines();
  }

  /**
   * For each output channel, a derived limit on the difference between {@link #convert} and {@link
   * #reference}, in output codes. It covers every input for which nothing wraps.
   */
  public double[] errorBound() {
    return circuit.errorBound();
  }

  /**
   * A stage's value for a key, or the default that applies: a Long, Double, Boolean, String or a
   * list of those. Nested keys are dotted, as in {@code product.frac}.
   */
  public Optional<Object> get(int stage, String key) {
    return Optional.ofNullable(circuit.chain().links().get(stage).settings().get(key));
  }

  /** This design with one key of a stage set; see {@link Builder#set} for the values. */
  public Design with(int stage, String key, Object value) {
    return with(stage, Map.of(key, value));
  }

  /** This design with several keys of a stage set at once. */
  public Design with(int stage, Map<String, ?> values) {
    return edited(file().edit(stage, keys -> keys.with(values)));
  }

  /** This design without one key of a stage, or without all the keys under it. */
  public Design without(int stage, String key) {
    return edited(file().edit(stage, keys -> keys.without(key)));
  }

  /**
   * Writes the design file and, beside it, a copy of each table, named after the file: {@code
   * best.toml} gets {@code best.table.csv}.
   *
   * @return the design file, then the tables
   */
  public List<Path> write(Path file) {
    return file().write(file);
  }

  /** The text of the design file. */
  @Override
  public String toString() {
    return file().text();
  }

  private DesignFile file() {
    return circuit.chain().file();
  }

  private Design edited(DesignFile file) {
    return of(circuit.edited(file));
  }

  private int checked(int code) {
    Format input = input();
    if (!input.holds(code)) {
      throw new BadInputException(Pixel.outside(code, input));
    }
    return code;
  }

  /** Collects the keys of a design; {@link #build} checks them as it would a file's. */
  public static final class Builder {
    private DesignFile file;

    private Builder(String name, String inputFormat) {
      Section top =
          Section.empty("design " + name)
              .with("format", DesignFile.FORMAT)
              .with("name", name)
              .with("input", inputFormat);
      file = new DesignFile(top, Attachments.in(Path.of("")), Optional.empty());
    }

    /** Appends a stage of this kind; later keys belong to it. */
    public Builder stage(String kind) {
      List<Section> stages = new ArrayList<>(file.stages());
      stages.add(Section.empty(file.top().file()).with("kind", kind));
      file = file.withTop("stage", stages);
      return this;
    }

    /**
     * Sets a key of the last stage or, before the first stage, of the design. A value is a number,
     * boolean, string, enum or format; a list or array of those; a map, for a table such as {@code
     * product}; or a list of maps, for {@code region}.
     */
    public Builder set(String key, Object value) {
      int stages = file.stages().size();
      file =
          stages == 0
              ? file.withTop(key, value)
              : file.edit(stages - 1, keys -> keys.with(key, value));
      return this;
    }

    /** Gives the last stage a table, as the text of a native CSV file. */
    public Builder table(String csv) {
      file = file.withTable(file.stages().size() - 1, csv);
      return this;
    }

    public Design build() {
      return of(Circuit.of(file));
    }
  }
}
