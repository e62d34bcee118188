package huebit.vectors.dump;

import huebit.model.circuit.Circuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Slides a window of the model's output along the dump. The window lies at the first fault, not at
 * the start, where a picture's flat border would fit at any offset.
 */
final class OffsetFinder {
  /** How far to look around the offset tried, and around the one that the lengths suggest. */
  private static final int REACH = 4096;

  private static final int WINDOW = 2048;
  private static final int BEFORE_FAULT = 64;

  /**
   * How many pixels agree at an offset, of those that the window and the dump then share.
   *
   * @param fresh the hits that differ from the pixel before, as an idle pipeline's do not
   */
  private record Fit(long offset, int overlap, int hits, int fresh) {}

  /** Some of the dump's pixels, from index {@code from} on. */
  private record Stretch(long from, List<long[]> pixels) {}

  private final Recording recording;
  private final Differences found;
  private final int tolerance;
  private final long from;
  private final long byLength;
  private final List<long[]> expected = new ArrayList<>();

  OffsetFinder(Circuit circuit, Recording recording, Differences found, int tolerance) {
    this.recording = recording;
    this.found = found;
    this.tolerance = tolerance;
    long fault = found.firstFault() == Differences.NONE ? 0 : found.firstFault();
    this.from = Math.max(0, fault - BEFORE_FAULT);
    this.byLength = found.lengths.dump() - found.lengths.input();
    recording.inputs(from, WINDOW).forEach(pixel -> expected.add(circuit.interpreter().run(pixel)));
  }

  /** An offset at which the dump agrees clearly better than at the one tried. */
  Optional<Long> find() {
    List<Fit> fits = fitsAround(found.offset);
    Fit tried = fits.get(REACH);
    for (long centre : new long[] {byLength, 0}) {
      if (Math.abs(centre - found.offset) > REACH) {
        fits.addAll(fitsAround(centre));
      }
    }

    // Where many pixels are alike, as when most saturate, they agree at any offset.
    double byChance =
        (double) fits.stream().mapToLong(Fit::hits).sum()
            / Math.max(1, fits.stream().mapToLong(Fit::overlap).sum());
    Fit best = best(fits, byChance * expected.size());
    int misses = best.overlap() - best.hits();
    double toBeat = Math.max(tried.hits(), byChance * expected.size());
    boolean whole = misses == 0 && best.offset() == byLength && best.hits() > tried.hits();
    boolean halved = best.hits() >= toBeat + 4 && 2 * misses <= expected.size() - toBeat;
    // Where another fault spoils most pixels, few agree even at the right offset.
    boolean standsOut = best.hits() >= 4 * toBeat + 12;
    return Optional.of(best.offset()).filter(offset -> whole || halved || standsOut);
  }

  /** A log that holds two runs is judged by the first: that is no pipeline filling up. */
  private Fit best(List<Fit> fits, double chanceHits) {
    Comparator<Fit> better =
        Comparator.comparingInt(Fit::hits)
            .thenComparing(fit -> fit.offset() == byLength)
            .thenComparingLong(fit -> -Math.abs(fit.offset() - found.offset));
    Fit best = Collections.max(fits, better);
    double telling = Math.min(2 * chanceHits + 8, Math.max(2, best.fresh() / 2.0));
    long runBefore = best.offset() - found.lengths.input();
    return fits.stream()
        .filter(fit -> fit.offset() >= found.offset && fit.offset() <= runBefore)
        .filter(fit -> fit.fresh() >= telling)
        .max(better)
        .orElse(best);
  }

  private List<Fit> fitsAround(long centre) {
    Stretch dump = stretch(centre - REACH, centre + REACH);
    return new ArrayList<>(
        LongStream.rangeClosed(centre - REACH, centre + REACH)
            .mapToObj(offset -> fit(dump, offset))
            .toList());
  }

  private Stretch stretch(long leastOffset, long mostOffset) {
    long start = Math.max(0, from + leastOffset);
    List<long[]> pixels = new ArrayList<>();
    try (DumpReader dump = recording.openDump()) {
      long[] pixel;
      for (long at = 0; at < from + mostOffset + WINDOW && (pixel = dump.next()) != null; at++) {
        if (at >= start) {
          pixels.add(pixel);
        }
      }
    }
    return new Stretch(start, pixels);
  }

  private Fit fit(Stretch dump, long offset) {
    long shift = from + offset - dump.from();
    int overlap = 0;
    int hits = 0;
    int fresh = 0;
    for (long i = Math.max(0, -shift);
        i < Math.min(expected.size(), dump.pixels().size() - shift);
        i++) {
      overlap++;
      int at = (int) (i + shift);
      if (agree(expected.get((int) i), dump.pixels().get(at))) {
        hits++;
        fresh += at > 0 && Arrays.equals(dump.pixels().get(at - 1), dump.pixels().get(at)) ? 0 : 1;
      }
    }
    return new Fit(offset, overlap, hits, fresh);
  }

  private boolean agree(long[] model, long[] device) {
    for (int channel = 0; channel < model.length; channel++) {
      if (device[channel] == DumpReader.UNKNOWN
          || Math.abs(model[channel] - device[channel]) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
