package huebit.explore.search;

import huebit.explore.Candidate;
import huebit.explore.Candidate.Confirmation;
import huebit.explore.space.Knob;
import huebit.explore.space.Space;
import huebit.io.text.Numbers;
import huebit.model.circuit.Link;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says what keeps the most accurate design from meeting the limits. */
final class Obstacles {
  /** Whole output codes leave these errors even in a perfect design. */
  private static final double LEAST_MAX = 0.5;

  private static final double LEAST_RMS = Math.sqrt(1 / 12.0);

  private Obstacles() {}

  static List<String> of(
      Space space, Judge judge, Figures limits, Candidate original, List<Integer> point) {
    Candidate closest = judge.measure(List.of(point)).get(0);
    List<String> reasons = new ArrayList<>();
    if (closest.maxError() > limits.max() && limits.max() < LEAST_MAX) {
      reasons.add(
          "rounding to whole output codes alone leaves up to 0.5 LSB; only a limit of 0.5 or more can be met");
    }
    if (closest.rmsError() > limits.rms() && limits.rms() < LEAST_RMS) {
      reasons.add("rounding to whole output codes alone leaves an RMS error of about 0.29 LSB");
    }
    if (closest.maxDeltaE().orElse(0) > limits.deltaE() && closest.maxError() < 1.1 * LEAST_MAX) {
      reasons.add(
          "rounding to whole output codes alone makes that colour difference; the output needs more bits");
    }
    // The closest design may keep clear of a wrap only by being coarse.
    double worst = Math.max(closest.maxError(), original.maxError());
    for (Link link : closest.design().circuit().chain().links()) {
      if ("wrap".equals(link.settings().get("overflow"))
          && worst
              > (double)
                      Math.min(link.stage().output().maxCode(), closest.design().output().maxCode())
                  / 4) {
        reasons.add(
            "the "
                + link.kind()
                + " stage has overflow = \"wrap\", and the reference saturates; the search does not change that key"
                + (closest.confirmation() == Confirmation.BOUND
                    ? ", and no bound holds where a wrap cannot be ruled out; try --confirm sweep"
                    : ""));
      }
    }
    reasons.addAll(pins(space, judge, point));
    if (reasons.isEmpty()) {
      reasons.add(
          closest.confirmation() == Confirmation.BOUND
              ? "the widths are at their limits, and the derived bound is pessimistic: the true error lies between it and what sweep --reference finds"
              : "every key that helps is at its finest: stages pass at most 20 bits, and a signal has at most 63");
    }
    return reasons;
  }

  /** Each pinned key that, set free, would lower the error by a twentieth or more. */
  private static List<String> pins(Space space, Judge judge, List<Integer> point) {
    List<String> reasons = new ArrayList<>();
    double load = judge.load(space.values(point));
    for (Knob pinned : space.pinned()) {
      Object best = "";
      double least = load;
      for (Object value : pinned.values()) {
        Map<Knob, Object> freed = new LinkedHashMap<>(space.values(point));
        freed.keySet().removeIf(knob -> knob.name().equals(pinned.name()));
        freed.put(pinned, value);
        double tried = judge.load(freed);
        if (tried < 0.98 * least) {
          least = tried;
          best = value;
        }
      }
      if (least < 0.95 * load) {
        reasons.add(
            pinned.name()
                + " is pinned; "
                + pinned.name()
                + "="
                + best
                + " would cut the error by about "
                + Numbers.fixed(100 * (1 - least / load), 0)
                + "%");
      }
    }
    return reasons;
  }
}
