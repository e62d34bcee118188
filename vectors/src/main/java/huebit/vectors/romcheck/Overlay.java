package huebit.vectors.romcheck;

import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import huebit.io.BadInputException;
import huebit.model.circuit.Circuit;
import huebit.vectors.RomFile;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.layout.Cell;
import huebit.vectors.layout.RomMap;
import huebit.vectors.romfile.Gaps;
import huebit.vectors.romfile.RomReader;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Lays the words of files over a circuit's own memory contents. */
public final class Overlay {
  private final Circuit circuit;
  private final Map<Memory, long[][]> changed = new LinkedHashMap<>();
  private final Map<Memory, BitSet> given = new HashMap<>();

  public Overlay(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Takes whole files, and refuses any with a gap or in conflict with an earlier one. */
  public void load(RomFinder.Found found, RomOptions options, Consumer<String> warnings) {
    for (RomFinder.Pair pair : found.pairs()) {
      RomMap map = pair.map();
      String name = pair.source().name();
      RomFile file = RomReader.read(pair.source(), OptionalInt.of(map.width()), options);
      file.warnings().forEach(warnings);
      RomImage image = file.image();
      Optional<String> gap =
          Gaps.addresses(0, map.depth(), at -> image.word(at).isEmpty() && !map.cells(at).isEmpty())
              .map(where -> "missing or unknown words at " + where);
      long end = WordList.endOfWords(image);
      if (gap.isPresent() || end > map.depth()) {
        String problem = gap.orElse("words up to address " + (end - 1));
        throw BadInputException.in(name, "it cannot stand for " + map + ": it has " + problem);
      }
      put(name, map, image, true);
    }
    if (!found.lacking().isEmpty()) {
      warnings.accept(
          "no file for "
              + String.join(", ", found.lacking())
              + "; the design's own words are used");
    }
  }

  /**
   * Takes the words that an image defines.
   *
   * @param strict whether wrong padding, and a word that differs from an earlier file's, are
   *     refused; otherwise the first wrong word stands
   */
  void put(String file, RomMap map, RomImage image, boolean strict) {
    Memory memory = map.memory();
    BitSet seen = given.computeIfAbsent(memory, key -> new BitSet());
    for (long address = 0; address < map.depth(); address++) {
      Optional<BigInteger> word = image.word(address);
      for (Cell cell : word.isPresent() ? map.cells(address) : List.<Cell>of()) {
        long pattern = cell.patternIn(word.orElseThrow());
        long code = cell.decode(pattern);
        int index = cell.address() * memory.fields().size() + cell.field();
        Range allowed = memory.fields().get(cell.field()).range();
        if (!allowed.contains(code)) {
          throw refusal(file, address, memory, cell, code + " is outside " + allowed);
        }
        if (strict && !cell.isWellPadded(pattern)) {
          throw refusal(file, address, memory, cell, "its padding bits are not the layout's");
        }
        if (code != current(memory, cell)) {
          if (!seen.get(index)) {
            codesOf(memory)[cell.field()][cell.address()] = code;
            seen.set(index);
          } else if (strict) {
            throw refusal(file, address, memory, cell, "another file gives it another value");
          }
        } else if (strict) {
          seen.set(index);
        }
      }
    }
  }

  boolean changesAnything() {
    return !changed.isEmpty();
  }

  public Circuit circuit() {
    Circuit result = circuit;
    for (Map.Entry<Memory, long[][]> entry : changed.entrySet()) {
      long[][] codes = entry.getValue();
      result = result.with(entry.getKey().withContents((address, field) -> codes[field][address]));
    }
    return result;
  }

  private long current(Memory memory, Cell cell) {
    long[][] codes = changed.get(memory);
    return codes == null
        ? memory.code(cell.address(), cell.field())
        : codes[cell.field()][cell.address()];
  }

  private long[][] codesOf(Memory memory) {
    return changed.computeIfAbsent(
        memory,
        key -> {
          long[][] codes = new long[memory.fields().size()][memory.depth()];
          for (int i = 0; i < codes.length; i++) {
            int field = i;
            Arrays.setAll(codes[field], address -> memory.code(address, field));
          }
          return codes;
        });
  }

  private static BadInputException refusal(
      String file, long address, Memory memory, Cell cell, String problem) {
    String meaning = memory.meaning(cell.address(), cell.field()).text();
    return BadInputException.in(file, meaning + ", address " + address + ": " + problem);
  }
}
