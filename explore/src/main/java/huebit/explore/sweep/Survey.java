package huebit.explore.sweep;

import huebit.explore.SweepOptions;
import huebit.explore.SweepResult.GreyRamp;
import huebit.fixedpoint.Format;
import huebit.fixedpoint.graph.Signal;
import huebit.model.Design;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all the shards of a sweep have in common.
 *
 * @param pixels over all shards
 * @param bounds empty where the design's bound does not apply
 * @param mayWrap whether a resize might wrap, which the bounds do not cover
 */
record Survey(
    String design,
    long inputs,
    long pixels,
    long seed,
    boolean lean,
    boolean ciede2000,
    @Nullable Double limit,
    List<String> channels,
    List<Double> bounds,
    boolean mayWrap,
    @Nullable GreyRamp greyRamp,
    List<Watched> signals) {

  record Watched(String name, String block, String format) {
    int width() {
      return Format.parse(format).width();
    }
  }

  static Survey of(Design design, SweepOptions options, Inputs inputs, List<Signal> signals) {
    Design reference = options.reference().orElse(design);
    boolean bounded = reference.equals(design) && design.circuit().replacedMemories().isEmpty();
    return new Survey(
        design.name(),
        Inputs.countOf(design.input()),
        inputs.pixels(),
        inputs.isSample() ? options.seed() : 0,
        options.lean(),
        options.ciede2000(),
        options.limit().isPresent() ? options.limit().getAsDouble() : null,
        design.outputNames(),
        bounded ? Arrays.stream(design.errorBound()).boxed().toList() : List.of(),
        Alarms.mayWrap(design.circuit().flatGraph()),
        options.lean() ? null : new Ramp(design, reference).result(),
        signals.stream()
            .map(
                signal ->
                    new Watched(signal.name(), signal.block().name(), signal.format().toString()))
            .toList());
  }

  /** Whether there is a limit that neither the pixels nor the bounds can show to be kept. */
  boolean cannotProveLimit() {
    return limit != null
        && pixels < inputs
        && (mayWrap || bounds.isEmpty() || Collections.max(bounds) > limit);
  }

  int measures() {
    return channels.size() + (ciede2000 ? 1 : 0);
  }
}
