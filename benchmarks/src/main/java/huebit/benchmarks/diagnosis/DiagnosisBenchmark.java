package huebit.benchmarks.diagnosis;

import huebit.io.text.Words;
import huebit.rtl.tools.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Plants 200 single faults in random designs of both circuits. The arguments are a seed and, to
 * leave the long dump out, {@code short}.
 */
public final class DiagnosisBenchmark {
  private static final int FAULTS_PER_KIND = 25;
  private static final double NAMED_SHARE = 0.95;
  private static final int PIXELS = 10_000;
  private static final String ROW = "%-14s %8s %8s %9s %6s %13s %8s%n";

  private DiagnosisBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Random random = new Random(args.length > 0 ? Long.parseLong(args[0]) : 1);
    try (WorkFolder folder = WorkFolder.create()) {
      System.out.printf(
          Locale.ROOT,
          ROW,
          "fault",
          "planted",
          "changed",
          "detected",
          "named",
          "explanations",
          "unsound");
      List<Trial> all = new ArrayList<>();
      for (Planter.Kind kind : Planter.Kind.values()) {
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < FAULTS_PER_KIND) {
          trials.add(Trial.run(kind, random, PIXELS, folder.path()));
        }
        print(Words.of(kind), trials);
        all.addAll(trials);
      }
      print("all", all);
      all.stream()
          .filter(trial -> trial.changed() && !trial.named())
          .forEach(trial -> System.out.println("not named: " + trial.planted().text()));
      System.out.println(LongDump.cpuTime().toSeconds() + " s of CPU, with planting and judging");
      requireTargets(all);
      if (args.length < 2) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        int status =
            new ProcessBuilder(
                    java,
                    "-Xmx256m",
                    "-cp",
                    classes,
                    LongDump.class.getName(),
                    folder.path().toString())
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
          throw new IllegalStateException("the long dump was not compared");
        }
      }
    }
  }

  private static void requireTargets(List<Trial> trials) {
    long changed = trials.stream().filter(Trial::changed).count();
    if (trials.stream()
            .anyMatch(trial -> trial.changed() != trial.detected() || trial.unsound() > 0)
        || trials.stream().filter(Trial::named).count() < NAMED_SHARE * (double) changed) {
      throw new IllegalStateException("a target is missed");
    }
  }

  private static void print(String kind, List<Trial> trials) {
    System.out.printf(
        Locale.ROOT,
        ROW,
        kind,
        trials.size(),
        trials.stream().filter(Trial::changed).count(),
        trials.stream().filter(Trial::detected).count(),
        trials.stream().filter(Trial::named).count(),
        trials.stream().mapToInt(Trial::given).sum(),
        trials.stream().mapToLong(Trial::unsound).sum());
  }
}
