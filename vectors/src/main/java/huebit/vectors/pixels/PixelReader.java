package huebit.vectors.pixels;

import huebit.colorimetry.Lab;
import huebit.fixedpoint.Format;
import huebit.io.BadInputException;
import huebit.io.text.Row;
import huebit.io.text.Rows;
import huebit.io.text.TextReader;
import huebit.model.circuit.Chain;
import huebit.model.circuit.LabInput;
import huebit.model.stage.Pixel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Streams a file of input pixels. Every code is checked against the input format. */
public final class PixelReader implements AutoCloseable {
  private final TextReader text;
  private final Supplier<long @Nullable []> source;

  private PixelReader(TextReader text, Supplier<long @Nullable []> source) {
    this.text = text;
    this.source = source;
  }

  /**
   * A {@code .hex} file has one packed word a line; any other, or {@code -}, three codes a line.
   */
  public static PixelReader open(Path file, Chain chain) {
    Format format = chain.input();
    TextReader text = TextReader.open(file);
    if (HexLines.isNamedHex(file.toString())) {
      return new PixelReader(
          text, new PackedPixels(text, Packing.of(format, Pixel.CHANNELS))::next);
    }
    Rows rows = Rows.of(text);
    List<Integer> columns = columns(text, rows, chain.inputSpace().names());
    return new PixelReader(text, () -> decimal(rows.next(), columns, format));
  }

  /** A file of three L*a*b* values a line, as the codes of an XYZ input. */
  public static PixelReader openLab(Path file, LabInput input) {
    TextReader text = TextReader.open(file);
    Rows rows = Rows.of(text);
    List<Integer> columns = columns(text, rows, List.of("L", "a", "b"));
    return new PixelReader(text, () -> lab(rows.next(), columns, input));
  }

  /** The file as messages call it. */
  public String name() {
    return text.name();
  }

  /** Fills arrays indexed by channel, then pixel. Returns how many pixels; 0 at the file's end. */
  public int read(int[][] channels) {
    int count = 0;
    for (long[] pixel; count < channels[0].length && (pixel = source.get()) != null; count++) {
      for (int channel = 0; channel < Pixel.CHANNELS; channel++) {
        channels[channel][count] = (int) pixel[channel];
      }
    }
    return count;
  }

  @Override
  public void close() {
    text.close();
  }

  private static List<Integer> columns(TextReader text, Rows rows, List<String> channels) {
    try {
      return ChannelColumns.of(rows, channels);
    } catch (BadInputException e) {
      text.close();
      throw e;
    }
  }

  private static long @Nullable [] decimal(
      @Nullable Row row, List<Integer> columns, Format format) {
    if (row == null) {
      return null;
    }
    row.requireSize(Pixel.CHANNELS, "one pixel a line, as decimal codes");
    long[] pixel = {
      row.integer(columns.get(0)), row.integer(columns.get(1)), row.integer(columns.get(2))
    };
    for (long code : pixel) {
      if (!format.holds(code)) {
        throw row.error(Pixel.outside(code, format));
      }
    }
    return pixel;
  }

  private static long @Nullable [] lab(@Nullable Row row, List<Integer> columns, LabInput input) {
    if (row == null) {
      return null;
    }
    row.requireSize(Pixel.CHANNELS, "L*, a* and b*");
    Lab colour =
        new Lab(row.number(columns.get(0)), row.number(columns.get(1)), row.number(columns.get(2)));
    return Arrays.stream(input.codes(colour, row::error)).asLongStream().toArray();
  }
}
