package huebit.calibration.naming;

import huebit.calibration.Gamut;
import huebit.calibration.Gamut.Corner;
import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/** The colours that an observer is shown. */
public final class Stimuli {
  /** Candidates in a row: six steps to either side of the like corner. */
  static final int ROW = 13;

  private static final int HUES = 6;
  private static final int MAX_DRAWS = 500_000;

  // Rows of candidates: on the printer's cusps, then ever nearer to the screen's colour.
  private static final double[] PULLS = {0, 0.3, 0.6};

  /** A corner of the screen and the printed colours that may match it, numbered from "first". */
  record Match(Corner corner, Patch control, int first, List<Patch> candidates) {}

  final List<String> printChannels;
  final List<Patch> screen;
  final List<Patch> print;
  final List<Match> matches = new ArrayList<>();

  /** White and black, which match without asking: the screen's, then the printer's. */
  final List<List<Patch>> extremes = new ArrayList<>();

  private Stimuli(Gamut display, Gamut printer, int count, Random random) {
    printChannels = printer.channels();
    screen = spread(display, count, random);
    print = spread(printer, count, random);
    List<Corner> corners = List.of(Corner.values());
    for (int index = 0; index < corners.size(); index++) {
      Corner corner = corners.get(index);
      Patch control = Patch.of(display, corner.rgb());
      if (index < HUES) {
        List<Patch> candidates = candidates(printer, index, control.color());
        matches.add(new Match(corner, control, count + 1 + index * candidates.size(), candidates));
      } else {
        extremes.add(List.of(control, Patch.nearest(printer, printer.corner(corner))));
      }
    }
  }

  public static Stimuli of(Gamut screen, Gamut printer, int count, long seed) {
    return new Stimuli(screen, printer, count, new Random(seed));
  }

  /** The corners and an even fill of the gamut in CIELAB, shuffled. */
  private static List<Patch> spread(Gamut device, int count, Random random) {
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(3);
    halton.skipTo(random.nextInt(1_000_000));
    Stream<Lab> fill =
        Stream.generate(halton::nextVector)
            .limit(MAX_DRAWS)
            .map(v -> new Lab(100 * v[0], 300 * v[1] - 150, 300 * v[2] - 150))
            .filter(device::contains);
    List<Patch> patches =
        new ArrayList<>(
            Stream.concat(device.corners().stream(), fill)
                .limit(count)
                .map(color -> Patch.nearest(device, color))
                .toList());
    if (patches.size() < count) {
      throw new BadInputException("the device's gamut is too small for " + count + " test colours");
    }
    Collections.shuffle(patches, random);
    return patches;
  }

  private static List<Patch> candidates(Gamut printer, int hue, Lab control) {
    List<Patch> cusps =
        IntStream.range(0, ROW).mapToObj(i -> cusp(printer, hue, i - ROW / 2)).toList();
    List<Patch> candidates = new ArrayList<>();
    for (double pull : PULLS) {
      for (Patch cusp : cusps) {
        candidates.add(
            pull == 0 ? cusp : Patch.nearest(printer, cusp.color().toward(control, pull)));
      }
    }
    return candidates;
  }

  /** The colour some steps along the edge from one corner of the printer to its neighbour. */
  private static Patch cusp(Gamut printer, int hue, int steps) {
    int neighbour = Math.floorMod(hue + Integer.signum(steps), HUES);
    double[] values = printer.valuesOf(printer.corners().get(hue));
    double[] far = printer.valuesOf(printer.corners().get(neighbour));
    double fraction = 2.0 * Math.abs(steps) / (ROW - 1);
    Arrays.setAll(values, i -> values[i] + fraction * (far[i] - values[i]));
    return Patch.of(printer, values);
  }
}
