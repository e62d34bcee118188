package huebit.vectors;

import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.model.circuit.LabInput;
import huebit.model.stage.Pixel;
import huebit.model.stage.Reference;
import huebit.vectors.pixels.PixelReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs pixels through a design and writes the results as lines of text. */
public final class Evaluation {
  /** What each pixel's line holds. */
  public enum Result {
    /** The circuit's output codes. */
    CODES,
    /** The float reference, in codes with six decimals. */
    REFERENCE,
    /**
     * A JSON object with {@code input}, {@code output}, {@code reference} and any {@code trace}.
     */
    JSON
  }

  private static final int BATCH = 1 << 14;

  /** Below this many pixels, generating a batch simulator takes longer than it saves. */
  private static final int FEW = 1 << 10;

  private final Design design;
  private final Result result;
  private final boolean traced;
  private final Consumer<String> lines;

  private Evaluation(Design design, Result result, boolean traced, Consumer<String> lines) {
    this.design = design;
    this.result = result;
    this.traced = traced;
    this.lines = lines;
  }

  /** Sends one line for each pixel to {@code lines}; if {@code traced}, its trace comes first. */
  public static Evaluation of(
      Design design, Result result, boolean traced, Consumer<String> lines) {
    return new Evaluation(design, result, traced, lines);
  }

  public void pixel(int c0, int c1, int c2) {
    if (result == Result.JSON) {
      lines.accept(json(c0, c1, c2));
      return;
    }
    if (traced) {
      design.trace(c0, c1, c2).forEach(lines);
    }
    lines.accept(
        result == Result.CODES
            ? joined(design.convert(c0, c1, c2))
            : joined(design.reference(c0, c1, c2)));
  }

  /** One colour, for a design that takes XYZ. */
  public void lab(Lab colour) {
    int[] codes = design.codesOf(colour);
    pixel(codes[0], codes[1], codes[2]);
  }

  /** Every pixel of a {@code .hex} or decimal file; {@code -} is standard input. */
  public void file(Path file) {
    stream(file, () -> PixelReader.open(file, design.circuit().chain()));
  }

  /** Every L*a*b* colour of a file, for a design that takes XYZ. */
  public void labFile(Path file) {
    LabInput input = new LabInput(design.circuit().chain());
    stream(file, () -> PixelReader.openLab(file, input));
  }

  private void stream(Path file, Supplier<PixelReader> opener) {
    int[][] in = new int[Pixel.CHANNELS][BATCH];
    long total = 0;
    try (PixelReader reader = opener.get()) {
      int count = reader.read(in);
      if (count == BATCH && !file.toString().equals("-") && Files.isRegularFile(file)) {
        check(opener);
      }
      for (; count > 0; count = reader.read(in)) {
        batch(in, count);
        total += count;
      }
      if (total == 0) {
        throw BadInputException.in(reader.name(), "there is no pixel in it; one a line is due");
      }
    }
  }

  /** Reads a long file through first, so that a bad line does not leave half a result. */
  private static void check(Supplier<PixelReader> opener) {
    int[][] scratch = new int[Pixel.CHANNELS][BATCH];
    try (PixelReader reader = opener.get()) {
      int count;
      do {
        count = reader.read(scratch);
      } while (count > 0);
    }
  }

  private void batch(int[][] in, int count) {
    if (traced || result == Result.JSON || count < FEW) {
      for (int i = 0; i < count; i++) {
        pixel(in[0][i], in[1][i], in[2][i]);
      }
    } else if (result == Result.REFERENCE) {
      Reference reference = design.circuit().reference();
      for (int i = 0; i < count; i++) {
        lines.accept(joined(reference.apply(new double[] {in[0][i], in[1][i], in[2][i]})));
      }
    } else {
      int[][] out = design.convert(in);
      int[] pixel = new int[out.length];
      for (int i = 0; i < count; i++) {
        for (int channel = 0; channel < out.length; channel++) {
          pixel[channel] = out[channel][i];
        }
        lines.accept(joined(pixel));
      }
    }
  }

  private String json(int c0, int c1, int c2) {
    Map<String, Object> pixel = new LinkedHashMap<>();
    pixel.put("input", List.of(c0, c1, c2));
    pixel.put("output", design.convert(c0, c1, c2));
    pixel.put("reference", design.reference(c0, c1, c2));
    if (traced) {
      pixel.put("trace", design.circuit().interpreter().trace(c0, c1, c2).byBlock());
    }
    return Json.line(pixel);
  }

  private static String joined(int[] codes) {
    StringBuilder line = new StringBuilder();
    for (int code : codes) {
      line.append(line.isEmpty() ? "" : " ").append(code);
    }
    return line.toString();
  }

  private static String joined(double[] codes) {
    return Arrays.stream(codes)
        .mapToObj(code -> Numbers.fixed(code, 6))
        .collect(Collectors.joining(" "));
  }
}
