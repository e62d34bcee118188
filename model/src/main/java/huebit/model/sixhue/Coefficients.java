package huebit.model.sixhue;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Meaning;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.Words;
import huebit.model.sixhue.SixHue.Region;
import huebit.model.stage.Coefficient;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A six-hue stage's numbers and their places in the ROM. The layout is a stored format: the memory
 * {@code coefficients} holds the groups in order, one coefficient a word, with the output channel
 * running fastest (the matrix: row by row). A group with a format of its own has a memory of its
 * own. The memory {@code slots} holds each slot's sector, aq and ap.
 */
public final class Coefficients {
  /** Coefficients that share a format. */
  public enum Group {
    MATRIX,
    ALPHA,
    HUE,
    GAIN;

    /** The key that gives this group a format of its own. */
    public String formatKey() {
      return Words.of(this) + "_format";
    }
  }

  /** A word of a memory. */
  record Place(Memory memory, int address) {}

  private static final List<Field> SLOT_FIELDS =
      List.of(
          Field.of("sector", Format.unsigned(3, 0)),
          Field.of("aq", Format.unsigned(4, 0)),
          Field.of("ap", Format.unsigned(4, 0)));

  private final Map<Group, List<Coefficient>> groups;
  private final List<Region> regions;
  private final Map<Group, Place> starts = new EnumMap<>(Group.class);
  private final Memory slots;

  Coefficients(Map<Group, List<Coefficient>> groups, Set<Group> apart, List<Region> regions) {
    this.groups = new EnumMap<>(groups);
    this.regions = List.copyOf(regions);
    List<Coefficient> common = new ArrayList<>();
    Map<Group, Integer> offsets = new EnumMap<>(Group.class);
    this.groups.forEach(
        (group, words) -> {
          if (apart.contains(group)) {
            starts.put(
                group, new Place(Coefficient.memory(Words.of(group) + "_coefficients", words), 0));
          } else {
            offsets.put(group, common.size());
            common.addAll(words);
          }
        });
    if (!common.isEmpty()) {
      Memory memory = Coefficient.memory("coefficients", common);
      offsets.forEach((group, offset) -> starts.put(group, new Place(memory, offset)));
    }
    slots =
        Memory.of(
            "slots", SLOT_FIELDS, group(Group.GAIN).size() / 3, this::slotCode, this::slotMeaning);
  }

  /** The regions that the design gives; other slots are unused. */
  public List<Region> regions() {
    return regions;
  }

  /** A group's words in ROM order; none for {@code ALPHA} in the synthesizer form. */
  public List<Coefficient> group(Group group) {
    return groups.getOrDefault(group, List.of());
  }

  public Coefficient matrix(int row, int column) {
    return group(Group.MATRIX).get(3 * row + column);
  }

  public Coefficient hue(Hue hue, int channel) {
    return group(Group.HUE).get(3 * hue.index() + channel);
  }

  /** How many region terms the hardware has: T3 and T4, and T5 and T6 when their slots are used. */
  public int terms() {
    return slots.depth() / Region.SLOTS_PER_TERM;
  }

  Memory slots() {
    return slots;
  }

  Place place(Group group, int index) {
    Place start = Objects.requireNonNull(starts.get(group));
    return new Place(start.memory(), start.address() + index);
  }

  private long slotCode(int address, int field) {
    Optional<Region> used =
        regions.stream().filter(region -> region.slot() == address + 1).findFirst();
    return used.map(region -> List.of(region.sector().code(), region.aq(), region.ap()).get(field))
        .orElse(0);
  }

  private Meaning slotMeaning(int address, int field) {
    String name = SLOT_FIELDS.get(field).name();
    return new Meaning(
        "region." + name, "slot " + (address + 1) + " " + name, (double) slotCode(address, field));
  }
}
