package huebit.model.circuit;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.GraphBuilder;
import huebit.fixedpoint.graph.SignalTooWideException;
import huebit.io.text.Words;
import huebit.model.curve.CurveKeys;
import huebit.model.keys.Attachments;
import huebit.model.keys.Keys;
import huebit.model.keys.Section;
import huebit.model.lut.Lut3dKeys;
import huebit.model.matrix.MatrixKeys;
import huebit.model.sixhue.SixHueKeys;
import huebit.model.stage.Pixel;
import huebit.model.stage.Stage;
import huebit.model.stage.StageKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A stage together with the keys that it was read from.
 *
 * @param typed the keys as given
 * @param settings the keys that apply, defaults included
 * @param prefix what its blocks, signals and memories start with in the graph
 */
public record Link(
    String kind,
    Stage stage,
    Section typed,
    Map<String, Object> settings,
    List<String> warnings,
    String prefix) {
  private static final List<StageKind> KINDS =
      List.of(new SixHueKeys(), new MatrixKeys(), new CurveKeys(), new Lut3dKeys());

  /** Covers the rounding of the doubles in which the reference and the bound are computed. */
  private static final double FLOAT_MARGIN = 1e-7;

  /** A stage's error bound with a margin for doubles, and never more than its whole range. */
  public static double[] errorBound(Stage stage, double[] inputError) {
    double whole = Math.scalb(1.0, stage.output().width()) - 1;
    return Arrays.stream(stage.errorBound(inputError))
        .map(e -> Math.min(whole, e + FLOAT_MARGIN * (1 + e)))
        .toArray();
  }

  /** The keys of every kind of stage. */
  static List<String> anyKeys() {
    return withKind(KINDS.stream().flatMap(kind -> kind.keys().stream()));
  }

  static Link read(
      Section typed,
      Format input,
      Optional<Stage> previous,
      Attachments attachments,
      String prefix) {
    Keys keys = new Keys(typed);
    if (!keys.has("kind")) {
      keys.allowOnly(anyKeys(), "a stage");
    }
    List<String> names = KINDS.stream().map(StageKind::name).toList();
    StageKind kind = KINDS.get(names.indexOf(keys.word("kind", names)));
    List<String> own = withKind(kind.keys().stream());
    keys.refuseAll(
        anyKeys().stream().filter(key -> !own.contains(key)).toList(),
        "the keys of a " + kind.name() + " stage are " + String.join(", ", own));
    keys.allowOnly(own, "a " + kind.name() + " stage");
    List<String> warnings = new ArrayList<>();
    Stage stage =
        kind.read(keys, new StageKind.Context(input, previous, attachments, warnings::add));
    return new Link(kind.name(), stage, typed, keys.settings(), List.copyOf(warnings), prefix);
  }

  Pixel build(GraphBuilder graph, int index, Pixel in) {
    graph.stage(index, prefix);
    try {
      return stage.build(graph, in);
    } catch (SignalTooWideException e) {
      String first =
          stage.widthKeys().stream()
              .filter(typed.entries()::containsKey)
              .findFirst()
              .orElse("kind");
      throw typed.error(first, e.getMessage() + "; narrow " + Words.either(stage.widthKeys()));
    }
  }

  private static List<String> withKind(Stream<String> keys) {
    return Stream.concat(Stream.of("kind"), keys).toList();
  }
}
