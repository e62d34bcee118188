package huebit.benchmarks.diagnosis;

import static huebit.benchmarks.diagnosis.Device.natural;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.memory.Memory;
import huebit.model.Design;
import huebit.testkit.RandomDesigns;
import huebit.vectors.DumpReport.Edit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Ports;
import huebit.vectors.DumpReport.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Picks one fault of a kind at random, in the form in which {@code compare} reports one. */
record Planter(Design design, Random random) {
  enum Kind {
    ROUNDING,
    WRAP,
    CHANNEL_ORDER,
    COMPLEMENT,
    INTERPOLATION,
    SPAN,
    COEFFICIENT,
    TABLE_ENTRY
  }

  /** Nothing, if the design has no place for this kind. */
  Optional<Explanation> plant(Kind kind) {
    return switch (kind) {
      case ROUNDING ->
          key(
              List.of(
                  "rounding",
                  "product.rounding",
                  "sum.rounding",
                  "lerp.rounding",
                  "fraction_rounding"),
              RandomDesigns.ROUNDINGS);
      case WRAP -> key(List.of("overflow"), List.of("wrap"));
      case CHANNEL_ORDER -> channelOrder();
      case COMPLEMENT -> Optional.of(complement());
      case INTERPOLATION ->
          key(List.of("interpolation"), List.of("tetrahedral", "trilinear", "prism"));
      case SPAN ->
          key(List.of("span"), List.of("full-scale", "power-of-two")).map(this::maybeSameEntries);
      case COEFFICIENT -> word("coefficients", "matrix");
      case TABLE_ENTRY -> word("lut", "curve", "curve0", "curve1", "curve2");
    };
  }

  /** Whether an explanation names the planted fault; for a word, that is its place. */
  static boolean names(Explanation found, Explanation planted) {
    Word word = planted.word();
    if (word != null) {
      Word other = found.word();
      return other != null
          && other.memory().equals(word.memory())
          && other.address() == word.address()
          && other.field() == word.field();
    }
    return planted.ports() != null
        ? planted.ports().equals(found.ports())
        : found.edits().contains(planted.edits().get(0))
            && found.sameEntries() == planted.sameEntries();
  }

  private Optional<Explanation> key(List<String> keys, List<String> values) {
    List<Edit> choices = new ArrayList<>();
    for (int stage = 0; stage < design.stageKinds().size(); stage++) {
      for (String key : keys) {
        for (String value : values) {
          if (design.get(stage, key).filter(own -> !own.equals(value)).isPresent()) {
            choices.add(new Edit(stage, key, value));
          }
        }
      }
    }
    return pick(choices)
        .map(
            edit ->
                "tetrahedral".equals(edit.value())
                    ? keys(false, edit, new Edit(edit.stage(), "lerp", null))
                    : keys(false, edit));
  }

  private Explanation maybeSameEntries(Explanation span) {
    Edit edit = span.edits().get(0);
    boolean even = design.get(edit.stage(), "nodes").isPresent();
    Edit entry = new Edit(edit.stage(), "entry", design.get(edit.stage(), "entry").orElseThrow());
    return even && random.nextBoolean() ? keys(true, edit, entry) : span;
  }

  private Optional<Explanation> channelOrder() {
    int outputs = design.outputNames().size();
    boolean input = outputs == 1 || random.nextBoolean();
    List<Integer> order = new ArrayList<>(natural(input ? 3 : outputs));
    Collections.shuffle(order, random);
    Ports ports =
        new Ports(input ? order : natural(3), false, input ? natural(outputs) : order, false);
    return order.equals(natural(order.size())) ? Optional.empty() : Optional.of(ports(ports));
  }

  private Explanation complement() {
    boolean input = random.nextBoolean();
    int stage = input ? 0 : design.stageKinds().size() - 1;
    String key = input ? "complement_input" : "complement_output";
    return design
        .get(stage, key)
        .map(own -> keys(false, new Edit(stage, key, own.equals(false))))
        .orElse(ports(new Ports(natural(3), input, natural(design.outputNames().size()), !input)));
  }

  /** Off by one, one bit flipped, or any other code. */
  private Optional<Explanation> word(String... endings) {
    List<Memory> memories = new ArrayList<>(design.circuit().flatGraph().memories());
    memories.removeIf(memory -> List.of(endings).stream().noneMatch(memory.name()::endsWith));
    return pick(memories)
        .map(
            memory -> {
              int address = random.nextInt(memory.depth());
              int field = random.nextInt(memory.fields().size());
              Format format = memory.fields().get(field).format();
              long right = memory.code(address, field);
              long wrong =
                  switch (random.nextInt(3)) {
                    case 0 -> right + (random.nextBoolean() ? 1 : -1);
                    case 1 -> right ^ (1L << random.nextInt(format.width()));
                    default -> random.nextLong();
                  };
              String meaning = memory.meaning(address, field).text();
              long code = Overflow.WRAP.apply(wrong, format);
              Word word = new Word(memory.name(), address, field, meaning, right, code, true);
              return new Explanation("word", word.toString(), List.of(), false, null, word);
            });
  }

  private static Explanation keys(boolean sameEntries, Edit... edits) {
    return new Explanation(
        "keys", List.of(edits).toString(), List.of(edits), sameEntries, null, null);
  }

  private static Explanation ports(Ports ports) {
    return new Explanation("ports", ports.toString(), List.of(), false, ports, null);
  }

  private <T> Optional<T> pick(List<T> choices) {
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(choices.get(random.nextInt(choices.size())));
  }
}
