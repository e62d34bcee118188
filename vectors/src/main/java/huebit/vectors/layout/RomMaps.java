package huebit.vectors.layout;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.memory.Grid;
import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.keys.Keys;
import huebit.vectors.RomImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All the ROM files of a design under a layout.
 *
 * @param files those that make up the hardware
 * @param flatTables each banked table as one file, which may stand in for its banks
 * @param laidOut whether a layout file was given
 */
public record RomMaps(List<RomMap> files, List<RomMap> flatTables, boolean laidOut) {
  public static RomMaps of(Graph flatGraph, LayoutFile layout) {
    layout.requireKnown(flatGraph.memories().stream().map(Memory::name).toList());
    List<RomMap> files = new ArrayList<>();
    List<RomMap> flatTables = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Memory memory : flatGraph.memories()) {
      Optional<Grid> grid =
          flatGraph.grids().stream().filter(g -> g.flat().name().equals(memory.name())).findFirst();
      Keys keys = layout.keysOf(memory, grid.isPresent());
      Placement placement = new Placement(memory, grid, LayoutFile.arrangement(keys, memory));
      for (RomMap map : placement.maps()) {
        requireLimits(map, keys);
        if (!names.add(Words.fold(map.name()))) {
          throw keys.error("file", "two memories would share the file " + map.name());
        }
        files.add(map);
      }
      if (placement.rules().lanes().signMagnitude()) {
        requireMagnitudes(memory, keys);
      }
      if (grid.isPresent() && !placement.rules().table().bankOrder().isEmpty()) {
        placement.unbanked().maps().stream()
            .filter(map -> map.neededDepth() <= Math.min(map.depth(), RomImage.MAX_DEPTH))
            .forEach(flatTables::add);
      }
    }
    return new RomMaps(
        List.copyOf(files), List.copyOf(flatTables), !layout.equals(LayoutFile.EMPTY));
  }

  public List<RomMap> all() {
    return Stream.concat(files.stream(), flatTables.stream()).toList();
  }

  /** The file of this name; the stage's prefix may be left out where that leaves one. */
  public Optional<RomMap> find(String name) {
    String typed = Words.fold(name);
    List<RomMap> exact = all().stream().filter(m -> Words.fold(m.name()).equals(typed)).toList();
    List<RomMap> found =
        exact.isEmpty()
            ? all().stream()
                .filter(m -> Words.fold(LayoutFile.withoutStage(m.name())).equals(typed))
                .toList()
            : exact;
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  public RomMap named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the design has no memory " + Words.quote(name) + "; use " + choices()));
  }

  /** For messages. */
  public String choices() {
    return Words.either(all().stream().map(RomMap::toString).toList());
  }

  private static void requireLimits(RomMap map, Keys keys) {
    if (map.widestLane() > Long.SIZE) {
      throw keys.invalid("packing", "a padded field is past the limit of 64 bits");
    }
    if (map.width() > RomImage.MAX_WIDTH) {
      throw keys.invalid(
          "words_per_address",
          map + " is past the limit of " + RomImage.MAX_WIDTH + " bits a word");
    }
    if (map.neededDepth() > RomImage.MAX_DEPTH) {
      throw keys.error(
          "offset",
          map.name() + " would be " + map.neededDepth() + " deep, past the limit of 2^24 words");
    }
    if (map.neededDepth() > map.depth()) {
      throw keys.invalid("depth", map.name() + " needs " + map.neededDepth() + " words");
    }
  }

  private static void requireMagnitudes(Memory memory, Keys keys) {
    for (int field = 0; field < memory.fields().size(); field++) {
      Format format = memory.fields().get(field).format();
      for (int address = 0; format.signed() && address < memory.depth(); address++) {
        if (memory.code(address, field) == format.minCode()) {
          throw keys.invalid(
              "negative",
              memory.meaning(address, field).text()
                  + " is the lowest code of "
                  + format.withWidth()
                  + ", which has no sign-magnitude form");
        }
      }
    }
  }
}
