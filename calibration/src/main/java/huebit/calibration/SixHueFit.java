package huebit.calibration;

import huebit.calibration.fit.FitPage;
import huebit.calibration.fit.Outcome;
import huebit.calibration.fit.PairsFile;
import huebit.calibration.fit.Samples;
import huebit.calibration.fit.Sources;
import huebit.calibration.fit.Wishes;
import huebit.colorimetry.lut.LutFiles;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.Internal;
import huebit.io.Progress;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.circuit.ModuleNames;
import huebit.model.image.ImageCodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A six-hue design fitted to a look, with the error that remains. Whatever is wrong with a file, a
 * wish or an option is thrown as a {@link BadInputException}.
 */
public final class SixHueFit {
  /** The {@code form} of a six-hue stage. Only the synthesizer is sure to leave grey alone. */
  public enum Form {
    SYNTHESIZER,
    ALPHA_TERM,
    DIRECT
  }

  /** What the design may use. Immutable: start from {@link #DEFAULT}. */
  public static final class Options {
    public static final int MAX_SLOTS = 12;
    public static final Options DEFAULT =
        new Options("fitted", Format.unsigned(8, 0), MAX_SLOTS, Optional.empty(), Optional.empty());

    private final String name;
    private final Format input;
    private final int slots;
    private final Optional<Format> coefficient;
    private final Optional<Form> form;

    private Options(
        String name, Format input, int slots, Optional<Format> coefficient, Optional<Form> form) {
      this.name = name;
      this.input = input;
      this.slots = slots;
      this.coefficient = coefficient;
      this.form = form;
    }

    public Options withName(String designName) {
      ModuleNames.fault(designName)
          .ifPresent(
              fault -> {
                throw new BadInputException("the name " + Words.quote(designName) + ": " + fault);
              });
      return new Options(designName, input, slots, coefficient, form);
    }

    /** From u4 to u16. */
    public Options withInput(Format format) {
      if (format.signed()
          || format.fractionBits() != 0
          || format.width() < 4
          || format.width() > 16) {
        throw new BadInputException("six-hue takes u4 to u16, not " + format.withWidth());
      }
      return new Options(name, format, slots, coefficient, form);
    }

    /** The most slots to use, from 0 to 12; six need only T3 and T4. */
    public Options withSlots(int most) {
      if (most < 0 || most > MAX_SLOTS) {
        throw new BadInputException(most + " slots; the circuit has 0 to " + MAX_SLOTS);
      }
      return new Options(name, input, most, coefficient, form);
    }

    /** A signed format; otherwise s1.10, or finer where rounding to that would show. */
    public Options withCoefficient(Format format) {
      if (!format.signed()
          || format.integerBits() < 0
          || format.fractionBits() < 1
          || format.width() > 32) {
        throw new BadInputException(
            "fitted coefficients need a signed format from s0.1 up to 32 bits, not "
                + format.withWidth());
      }
      return new Options(name, input, slots, Optional.of(format), form);
    }

    /** Otherwise the synthesizer, unless the look changes grey. */
    public Options withForm(Form wanted) {
      return new Options(name, input, slots, coefficient, Optional.of(wanted));
    }

    public String name() {
      return name;
    }

    public Format input() {
      return input;
    }

    public int slots() {
      return slots;
    }

    public Optional<Format> coefficient() {
      return coefficient;
    }

    public Optional<Form> form() {
      return form;
    }
  }

  /** Distances from the wanted colours: in output codes, and in CIEDE2000 with codes as sRGB. */
  public record Errors(
      double rmsError, double maxError, double meanCiede2000, double maxCiede2000) {
    private List<String> row(String name) {
      return List.of(
          name,
          Numbers.fixed(rmsError, 2),
          Numbers.fixed(maxError, 2),
          Numbers.fixed(meanCiede2000, 2),
          Numbers.fixed(maxCiede2000, 2));
    }
  }

  /**
   * How well the fit went, on the colours that it was made from.
   *
   * @param sixHue the bit-exact circuit
   * @param matrix the best plain 3 x 3 matrix, with exact coefficients, rounded and clipped
   * @param unchanged no conversion at all
   * @param wishes each wish with what became of it
   */
  public record Summary(
      int samples,
      int slots,
      String form,
      String coefficient,
      Errors sixHue,
      Errors matrix,
      Errors unchanged,
      List<String> wishes,
      List<String> warnings) {
    @Internal
    public static List<String> columns() {
      return List.of("", "RMS, codes", "max, codes", "mean CIEDE2000", "max CIEDE2000");
    }

    @Internal
    public List<List<String>> rows() {
      return List.of(sixHue.row("six-hue"), matrix.row("3 x 3 matrix"), unchanged.row("no change"));
    }
  }

  private final Outcome outcome;
  private final Summary summary;
  private final Optional<Path> image;

  private SixHueFit(Outcome outcome, Summary summary, Optional<Path> image) {
    this.outcome = outcome;
    this.summary = summary;
    this.image = image;
  }

  /** Fits a 3-D table, known by its extension, or else colour pairs in CSV. */
  public static SixHueFit toFile(Path file, Options options, Progress progress) {
    List<String> warnings = new ArrayList<>();
    Samples samples =
        LutFiles.reads(file)
            ? Sources.table(file, "relative", fullScale(options), warnings::add)
            : PairsFile.read(file, options.input(), warnings::add);
    Outcome outcome = new Outcome(samples, options, progress, warnings::add);
    return new SixHueFit(outcome, outcome.summary(List.of(), warnings), Optional.empty());
  }

  /** Fits the change between two images of the same size. */
  public static SixHueFit toImages(Path before, Path after, Options options, Progress progress) {
    List<String> warnings = new ArrayList<>();
    Outcome outcome =
        new Outcome(
            Sources.images(before, after, fullScale(options)), options, progress, warnings::add);
    return new SixHueFit(outcome, outcome.summary(List.of(), warnings), Optional.of(before));
  }

  /** Fits wishes such as "turn yellow 5 degrees toward red, hold its luminance". */
  public static SixHueFit toWishes(List<String> sentences, Options options) {
    return toWishes(Wishes.of(sentences), options);
  }

  /** Fits the wishes on the lines of a text file, where # starts a comment. */
  public static SixHueFit toWishFile(Path file, Options options) {
    return toWishes(Wishes.read(file), options);
  }

  private static SixHueFit toWishes(Wishes wishes, Options options) {
    List<String> warnings = new ArrayList<>();
    Options keepingGrey = options.withForm(options.form().orElse(Form.SYNTHESIZER));
    Outcome outcome =
        new Outcome(wishes.samples(fullScale(options)), keepingGrey, Progress.NONE, warnings::add);
    return new SixHueFit(
        outcome, outcome.summary(wishes.outcomes(outcome.design()), warnings), Optional.empty());
  }

  public Design design() {
    return outcome.design();
  }

  public Summary summary() {
    return summary;
  }

  /** Writes one self-contained HTML page. */
  public void writeReport(Path file) {
    FitPage.of(outcome, summary, image.map(before -> ImageCodes.read(design(), before)))
        .write(file);
  }

  private static int fullScale(Options options) {
    return (int) options.input().fullScale();
  }
}
