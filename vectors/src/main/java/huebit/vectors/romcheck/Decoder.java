package huebit.vectors.romcheck;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.io.output.Csv;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.DesignFile;
import huebit.model.circuit.Link;
import huebit.model.curve.Curve;
import huebit.model.keys.Section;
import huebit.model.lut.Axis;
import huebit.model.lut.Lut3d;
import huebit.model.lut.TableCsv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns memory contents back into the keys and tables of a design file. */
public final class Decoder {
  private final Circuit theirs;
  private final Circuit own;
  private final Consumer<String> warnings;
  private DesignFile file;

  private Decoder(Circuit theirs, Consumer<String> warnings) {
    this.theirs = theirs;
    this.file = theirs.chain().file();
    this.own = theirs.edited(file);
    this.warnings = warnings;
  }

  /** Only what the contents change is rewritten; other keys keep the numbers that were typed. */
  public static Design decode(Circuit theirs, Consumer<String> warnings) {
    Decoder decoder = new Decoder(theirs, warnings);
    List<Link> links = theirs.chain().links();
    for (int stage = 0; stage < links.size(); stage++) {
      decoder.decodeStage(stage, links.get(stage));
    }
    return Design.of(Circuit.of(decoder.file));
  }

  private void decodeStage(int stage, Link link) {
    List<Memory> memories = memoriesOf(theirs, link);
    if (memories.stream().allMatch(memory -> isIn(own, memory))) {
      return;
    }
    if (link.stage() instanceof Lut3d table) {
      decodeTable(stage, table, memories);
    } else if (link.stage() instanceof Curve curve) {
      decodeCurve(stage, curve, memories);
    } else {
      file = file.edit(stage, new CoefficientDecoder(memories, own, warnings)::apply);
    }
    // What is not a coefficient must come back word for word.
    if (link.stage() instanceof Lut3d || link.stage() instanceof Curve) {
      Circuit decoded = Circuit.of(file);
      memories.stream()
          .filter(memory -> !isIn(decoded, memory))
          .findFirst()
          .ifPresent(
              memory -> {
                throw undecodable(memory, "no value of the stage's keys gives these words");
              });
    }
  }

  private void decodeTable(int stage, Lut3d table, List<Memory> memories) {
    Memory entries = theirs.flatGraph().memory(theirs.chain().links().get(stage).prefix() + "lut");
    if (!isIn(own, entries)) {
      double[][] axes = table.axes().stream().map(Axis::codes).toArray(double[][]::new);
      List<String> header =
          Stream.concat(Stream.of("in0", "in1", "in2"), table.values().names().stream()).toList();
      String csv =
          TableCsv.text(
              header,
              axes,
              codes -> {
                int[] node = new int[3];
                Arrays.setAll(node, axis -> Arrays.binarySearch(axes[axis], codes[axis]));
                int address = table.entries().flatAddress(node[0], node[1], node[2]);
                return IntStream.range(0, entries.fields().size())
                    .mapToDouble(field -> table.entry().value(entries.code(address, field)))
                    .toArray();
              });
      file = file.withTable(stage, csv);
    }
    List<Memory> axisRoms = memories.stream().filter(memory -> !memory.equals(entries)).toList();
    if (!axisRoms.stream().allMatch(memory -> isIn(own, memory))) {
      file =
          Arrays.stream(Rounding.values())
              .map(mode -> file.edit(stage, keys -> keys.with("fraction_rounding", mode)))
              .filter(edited -> axisRoms.stream().allMatch(m -> isIn(Circuit.of(edited), m)))
              .findFirst()
              .orElse(file);
    }
  }

  private void decodeCurve(int stage, Curve curve, List<Memory> memories) {
    if (memories.get(0).fields().size() > 1) {
      throw undecodable(memories.get(0), "a design file cannot give each knot its own slope");
    }
    Format input = curve.input();
    List<String> header = memories.size() == 1 ? List.of("out") : List.of("out0", "out1", "out2");
    StringBuilder csv = new StringBuilder("code,").append(Csv.row(header));
    for (long code = input.minCode(); code <= input.maxCode(); code++) {
      csv.append(code);
      for (Memory memory : memories) {
        long word = memory.code(Math.floorMod(code, memory.depth()), 0);
        csv.append(',').append(Numbers.exact(curve.output().value(word)));
      }
      csv.append('\n');
    }
    file =
        file.edit(
                stage,
                keys ->
                    Section.empty(keys.file())
                        .with("kind", "curve")
                        .with("function", "table")
                        .with("output", curve.output()))
            .withTable(stage, csv.toString());
  }

  private static List<Memory> memoriesOf(Circuit circuit, Link link) {
    List<Memory> memories = new ArrayList<>(circuit.flatGraph().memories());
    memories.removeIf(memory -> !memory.name().startsWith(link.prefix()));
    return memories;
  }

  /** Whether a circuit has a memory of this name with these words. */
  static boolean isIn(Circuit circuit, Memory memory) {
    Optional<Memory> twin =
        circuit.flatGraph().memories().stream()
            .filter(other -> other.name().equals(memory.name()))
            .findFirst();
    return twin.isPresent()
        && twin.get().depth() == memory.depth()
        && twin.get().fields().equals(memory.fields())
        && IntStream.range(0, memory.depth())
            .allMatch(address -> twin.get().word(address).equals(memory.word(address)));
  }

  static BadInputException undecodable(Memory memory, String reason) {
    return new BadInputException(
        memory.name() + " cannot be decoded: " + reason + "; --rom runs such contents as they are");
  }
}
