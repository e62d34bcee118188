package huebit.vectors.diagnosis;

import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.Rounding;
import huebit.fixedpoint.memory.Memory;
import huebit.io.text.Words;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.DesignFile;
import huebit.model.circuit.Link;
import huebit.model.lut.Axis;
import huebit.model.lut.Interpolation;
import huebit.model.lut.Lut3d;
import huebit.model.matrix.Matrix;
import huebit.model.sixhue.SixHue;
import huebit.vectors.DumpReport.Edit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.romcheck.ValueMistakes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The design with other values for its keys. Some will be refused when they are built. */
final class KeySuspects {
  private static final List<String> ROUNDING_KEYS =
      List.of("rounding", "product.rounding", "sum.rounding", "lerp.rounding", "fraction_rounding");
  private static final int MAX_FRACTION_BITS = 16;

  private final Circuit circuit;
  private final List<Link> links;
  private final List<Suspect> suspects = new ArrayList<>();

  private KeySuspects(Circuit circuit) {
    this.circuit = circuit;
    this.links = circuit.chain().links();
  }

  /** Another mode or choice for one key. */
  static List<Suspect> likely(Circuit circuit) {
    KeySuspects found = new KeySuspects(circuit);
    for (int stage = 0; stage < found.links.size(); stage++) {
      for (String key : ROUNDING_KEYS) {
        found.addChoices(stage, key, Rounding.values());
      }
      found.addChoices(stage, "overflow", Overflow.values());
      found.addChoices(stage, "space", SixHue.Space.values());
      found.addChoices(stage, "form", SixHue.Form.values());
      found.addComplements(stage);
      if (found.links.get(stage).stage() instanceof Lut3d table) {
        found.addInterpolations(stage, table);
        found.addSpans(stage, table);
      }
    }
    return found.suspects;
  }

  /** Other word lengths, one mode everywhere, and ROMs made by truncation. */
  static List<Suspect> further(Circuit circuit) {
    KeySuspects found = new KeySuspects(circuit);
    for (Rounding mode : Rounding.values()) {
      found.addEverywhere(mode);
    }
    for (int stage = 0; stage < found.links.size(); stage++) {
      found.addWordLengths(stage);
    }
    circuit.flatGraph().memories().forEach(found::addTruncations);
    return found.suspects;
  }

  private void addChoices(int stage, String key, Enum<?>[] choices) {
    Object own = links.get(stage).settings().get(key);
    for (Enum<?> choice : choices) {
      if (own != null && !own.equals(Words.of(choice))) {
        add(new Edit(stage, key, Words.of(choice)));
      }
    }
  }

  private void addComplements(int stage) {
    if (links.get(stage).stage() instanceof SixHue sixHue) {
      Edit in = new Edit(stage, "complement_input", !sixHue.complementInput());
      Edit out = new Edit(stage, "complement_output", !sixHue.complementOutput());
      add(in);
      add(out);
      add(in, out);
    }
  }

  private void addInterpolations(int stage, Lut3d table) {
    for (Interpolation other : Interpolation.values()) {
      Edit edit = new Edit(stage, "interpolation", Words.of(other));
      if (other == table.interpolation()) {
        continue;
      }
      if (other == Interpolation.TETRAHEDRAL && isSet(stage, "lerp.frac")) {
        add(edit, new Edit(stage, "lerp", null));
      } else {
        add(edit);
      }
    }
  }

  /** A device with the other span may have had its table made for it, or been given ours. */
  private void addSpans(int stage, Lut3d table) {
    for (Axis.Span span : Axis.Span.values()) {
      List<Edit> edits = new ArrayList<>(List.of(new Edit(stage, "span", Words.of(span))));
      if (links.get(stage).typed().get("grid").isPresent()) {
        edits.add(new Edit(stage, "nodes", (long) table.axes().get(0).nodes()));
        edits.add(new Edit(stage, "grid", null));
      }
      add(edits.toArray(Edit[]::new));
      String text = text(edits) + " on the design's own table entries";
      List<Edit> pinned = new ArrayList<>(edits);
      pinned.add(new Edit(stage, "entry", table.entry().toString()));
      Memory entries = circuit.flatGraph().memory(links.get(stage).prefix() + "lut");
      suspects.add(
          new Suspect(
              new Explanation("keys", text, List.copyOf(pinned), true, null, null),
              () -> withEntries(edited(pinned), entries, table)));
    }
  }

  private static Circuit withEntries(Circuit edited, Memory entries, Lut3d table) {
    if (edited.flatGraph().grids().stream()
        .noneMatch(g -> g.nodes().equals(table.entries().nodes()))) {
      throw new IllegalArgumentException("the table has other nodes");
    }
    return edited.with(entries);
  }

  private void addEverywhere(Rounding mode) {
    List<Edit> edits = new ArrayList<>();
    for (int stage = 0; stage < links.size(); stage++) {
      for (String key : ROUNDING_KEYS) {
        if (isSet(stage, key) && !Words.of(mode).equals(links.get(stage).settings().get(key))) {
          edits.add(new Edit(stage, key, Words.of(mode)));
        }
      }
    }
    if (edits.size() > 1) {
      add(edits.toArray(Edit[]::new));
    }
  }

  private void addWordLengths(int stage) {
    Link link = links.get(stage);
    List<String> points = List.of();
    if (link.stage() instanceof SixHue) {
      points = List.of("product", "sum");
    } else if (link.stage() instanceof Matrix) {
      points = List.of("product");
    } else if (link.stage() instanceof Lut3d table) {
      points = table.interpolation() == Interpolation.TETRAHEDRAL ? List.of() : List.of("lerp");
      for (long bits = 0; bits <= MAX_FRACTION_BITS; bits++) {
        add(new Edit(stage, "fraction_bits", bits));
      }
    }
    points.forEach(point -> addPoint(stage, point));
  }

  /** A rounding point moved or left out, or one that the design does not have. */
  private void addPoint(int stage, String point) {
    boolean present = isSet(stage, point + ".frac");
    if (present) {
      add(new Edit(stage, point, null));
    }
    for (long bits = 0; bits <= MAX_FRACTION_BITS; bits++) {
      Edit frac = new Edit(stage, point + ".frac", bits);
      if (present) {
        add(frac);
      } else {
        for (Rounding mode : Rounding.values()) {
          add(frac, new Edit(stage, point + ".rounding", Words.of(mode)));
        }
      }
    }
  }

  private void addTruncations(Memory memory) {
    for (Rounding mode : List.of(Rounding.FLOOR, Rounding.TOWARD_ZERO)) {
      String text =
          "the values in %s truncated (%s) instead of rounded".formatted(memory.name(), mode);
      suspects.add(
          new Suspect(
              new Explanation("truncated", text, List.of(), false, null, null),
              () ->
                  circuit.with(
                      memory.withContents(
                          ValueMistakes.rounded(memory, 0, mode, Overflow.SATURATE)))));
    }
  }

  private boolean isSet(int stage, String key) {
    return links.get(stage).settings().containsKey(key);
  }

  private void add(Edit... changes) {
    List<Edit> edits = List.of(changes);
    suspects.add(
        new Suspect(
            new Explanation("keys", text(edits), edits, false, null, null), () -> edited(edits)));
  }

  private String text(List<Edit> edits) {
    boolean oneStage = edits.stream().map(Edit::stage).distinct().count() == 1;
    return edits.stream()
            .map(
                edit ->
                    (edit.value() == null ? "no " + edit.key() : edit.key() + " = " + edit.value())
                        + (oneStage ? "" : place(edit)))
            .collect(Collectors.joining(" and "))
        + (oneStage ? place(edits.get(0)) : "");
  }

  private String place(Edit edit) {
    return links.size() == 1
        ? ""
        : " in stage %s (%s)".formatted(edit.stage() + 1, links.get(edit.stage()).kind());
  }

  /** The edited design, still on the team's own contents if it was given any. */
  private Circuit edited(List<Edit> edits) {
    DesignFile file = circuit.chain().file();
    for (Edit edit : edits) {
      Object value = edit.value();
      file =
          file.edit(
              edit.stage(),
              keys -> value == null ? keys.without(edit.key()) : keys.with(edit.key(), value));
    }
    Circuit result = circuit.edited(file);
    for (Memory contents : circuit.replacedMemories()) {
      result = result.with(contents);
    }
    return result;
  }
}
