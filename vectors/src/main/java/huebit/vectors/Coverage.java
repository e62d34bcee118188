package huebit.vectors;

import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a set of vectors covers.
 *
 * @param directed how many of the vectors are directed; they come first
 * @param directedLeftOut directed vectors for which the count left no room
 * @param image how many are an image's pixels
 * @param random how many are seeded random pixels
 * @param faults by kind; empty if no fault search ran
 * @param functional by stage and topic
 */
public record Coverage(
    long vectors,
    long directed,
    long directedLeftOut,
    long image,
    long random,
    List<Faults> faults,
    List<Goal> functional) {

  /**
   * The fate of the faults of one kind. The four fates add up to the total.
   *
   * @param caught one of the vectors shows them at the outputs
   * @param leftOut only a directed vector that the count left out is known to show them
   * @param undetectable no input shows them, by exhaustive search or by a range argument
   * @param undecided the search found neither an input nor a proof
   * @param examples the first few undecided ones
   */
  public record Faults(
      String kind,
      long total,
      long caught,
      long leftOut,
      long undetectable,
      long undecided,
      List<String> examples) {}

  /**
   * One topic of functional coverage, such as the sectors or the cells.
   *
   * @param stage counted from 1
   * @param unreachable classes that no input is in, by a proof; it is sought for table entries only
   * @param missed the first few other classes that no vector is in; no input may be in them either
   */
  public record Goal(
      int stage, String topic, long total, long hit, long unreachable, List<String> missed) {}

  /** The faults of all kinds together. */
  public Faults allFaults() {
    return new Faults(
        "all",
        faults.stream().mapToLong(Faults::total).sum(),
        faults.stream().mapToLong(Faults::caught).sum(),
        faults.stream().mapToLong(Faults::leftOut).sum(),
        faults.stream().mapToLong(Faults::undetectable).sum(),
        faults.stream().mapToLong(Faults::undecided).sum(),
        faults.stream().flatMap(kind -> kind.examples().stream()).toList());
  }

  /** A few lines for people. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(vectorLine(), faultLine()));
    if (directedLeftOut > 0) {
      lines.add(
          "the count leaves out "
              + Words.count(directedLeftOut, "directed vector")
              + "; a count of "
              + (directed + directedLeftOut)
              + " holds them all");
    }
    List<Integer> stages = functional.stream().map(Goal::stage).distinct().toList();
    for (int stage : stages) {
      lines.add(
          (stages.equals(List.of(1)) ? "covered: " : "covered in stage " + stage + ": ")
              + functional.stream()
                  .filter(goal -> goal.stage() == stage)
                  .map(Coverage::describe)
                  .collect(Collectors.joining(", ")));
    }
    return lines;
  }

  private static String describe(Goal goal) {
    return goal.topic()
        + " "
        + goal.hit()
        + "/"
        + goal.total()
        + (goal.unreachable() > 0 ? " (" + goal.unreachable() + " unreachable)" : "");
  }

  private String vectorLine() {
    return Words.count(vectors, "vector")
        + ": "
        + directed
        + " directed"
        + (image > 0 ? ", " + image + " from the image" : "")
        + (random > 0 ? ", " + random + " random" : "");
  }

  private String faultLine() {
    Faults all = allFaults();
    return faults.isEmpty()
        ? "faults: not searched"
        : Words.count(all.total(), "fault")
            + ": "
            + all.caught()
            + " caught, "
            + (all.leftOut() > 0 ? all.leftOut() + " detectable but left out, " : "")
            + all.undetectable()
            + " proven undetectable, "
            + all.undecided()
            + " undecided";
  }
}
