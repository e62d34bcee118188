package huebit.vectors;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Pixels;
import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.model.image.ImageCodes;
import huebit.vectors.coverage.Tally;
import huebit.vectors.stimulus.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The input pixels of a verification kit: directed vectors, most valuable first, then an image's
 * pixels, then seeded random ones. Memory does not grow with the count, and the same design and
 * options give the same pixels on any machine. Safe to share between threads.
 */
public final class Stimulus {
  /** How many random vectors follow the directed ones when nothing else is asked for. */
  private static final int DEFAULT_RANDOM = 256;

  /** Functional coverage looks at the directed vectors and this many after them. */
  private static final int EXAMINED = 1 << 14;

  private final Format input;
  private final long seed;
  private final Optional<ImageCodes> image;
  private final Pixels directed;
  private final long imagePixels;
  private final long count;
  private final Coverage coverage;

  private Stimulus(Design design, StimulusOptions options, Progress progress) {
    input = design.input();
    seed = options.seed();
    image = options.image().map(file -> ImageCodes.read(design, file));
    Plan plan = Plan.of(design.circuit(), seed, options.search(), progress);
    long following = image.map(ImageCodes::pixels).orElse((long) DEFAULT_RANDOM);
    count = options.count().orElse(plan.vectors().size() + following);
    directed = plan.vectors().first(count);
    imagePixels = image.isPresent() ? Math.min(following, count - directed.size()) : 0;
    int examined = (int) Math.min(count, directed.size() + EXAMINED);
    int[][] channels = new int[Pixels.CHANNELS][examined];
    read(0, examined, channels);
    Plan.Report report = plan.report().apply(directed.size());
    List<Coverage.Goal> goals =
        new ArrayList<>(new Tally(design.circuit()).add(channels, examined).goals());
    goals.addAll(report.entries());
    goals.sort(Comparator.comparingInt(Coverage.Goal::stage));
    coverage =
        new Coverage(
            count,
            directed.size(),
            plan.vectors().size() - directed.size(),
            imagePixels,
            count - directed.size() - imagePixels,
            report.faults(),
            List.copyOf(goals));
  }

  /**
   * Chooses the vectors, which with a fault search takes a few seconds.
   *
   * @throws BadInputException if the image cannot be read
   */
  public static Stimulus of(Design design, StimulusOptions options, Progress progress) {
    return new Stimulus(design, options, progress);
  }

  /** How many vectors there are. */
  public long count() {
    return count;
  }

  public Coverage coverage() {
    return coverage;
  }

  /** What the user should know about the image. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    image.ifPresent(
        codes -> {
          warnings.addAll(codes.warnings());
          if (imagePixels < codes.pixels()) {
            warnings.add(
                "after the directed vectors, the count leaves room for "
                    + imagePixels
                    + " of the image's "
                    + codes.pixels()
                    + " pixels");
          }
        });
    return warnings;
  }

  /**
   * Puts {@code length} vectors, from number {@code first} on, at the start of three arrays, one
   * for each channel.
   *
   * @throws IndexOutOfBoundsException if they reach past {@link #count}
   */
  public void read(long first, int length, int[][] channels) {
    Objects.checkFromIndexSize(first, length, count);
    int done = 0;
    for (; done < length && first + done < directed.size(); done++) {
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        channels[channel][done] = directed.code((int) first + done, channel);
      }
    }
    long start = first - directed.size();
    int fromImage = (int) Math.max(0, Math.min(length - done, imagePixels - start - done));
    if (fromImage > 0) {
      int[][] part = new int[Pixels.CHANNELS][fromImage];
      image.orElseThrow().read(start + done, fromImage, part);
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        System.arraycopy(part[channel], 0, channels[channel], done, fromImage);
      }
    }
    long min = input.minCode();
    long mask = input.maxCode() - min;
    for (int i = done + fromImage; i < length; i++) {
      long bits = Dice.at(seed, start + i - imagePixels);
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        channels[channel][i] = (int) (min + (bits >>> (Short.SIZE * channel) & mask));
      }
    }
  }
}
