package huebit.fixedpoint.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Windows of which at least one holds on every pixel that shows a certain fault. */
record Clue(List<Window> windows) {
  /** What is known of a fault over the proof's box, the most telling clue first. */
  static List<Clue> of(Fault fault, RangeProof proof) {
    List<Clue> clues = new ArrayList<>();
    settingOff(fault).ifPresent(windows -> clues.add(distinct(windows)));
    proof.tipping(fault).ifPresent(windows -> clues.add(distinct(windows)));
    clues.sort(Comparator.comparingDouble(Clue::share));
    return clues;
  }

  private static Optional<List<Window>> settingOff(Fault fault) {
    List<Window> all = new ArrayList<>();
    for (Change change : fault.changes()) {
      Optional<List<Window>> windows = Window.settingOff(change);
      if (windows.isEmpty()) {
        return windows;
      }
      all.addAll(windows.get());
    }
    return Optional.of(all);
  }

  private static Clue distinct(List<Window> windows) {
    return new Clue(windows.stream().distinct().toList());
  }

  private double share() {
    return windows.stream().mapToDouble(Window::share).reduce(0, Double::sum);
  }
}
