package huebit.model.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes uncompressed TIFF 6.0. The JDK's writer has no separations beyond four inks. */
final class Tiff {
  private static final int HEADER_BYTES = 8;
  private static final int ENTRY_BYTES = 12;
  private static final int STRIP_BYTES = 1 << 18;
  private static final int MAX_INK_NAME = 40;

  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int RATIONAL = 5;

  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int STRIP_OFFSETS = 273;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTE_COUNTS = 279;
  private static final int X_RESOLUTION = 282;
  private static final int Y_RESOLUTION = 283;
  private static final int PLANAR = 284;
  private static final int INK_SET = 332;
  private static final int INK_NAMES = 333;
  private static final int NUMBER_OF_INKS = 334;
  private static final int EXTRA_SAMPLES = 338;

  private static final int BLACK_IS_ZERO = 1;
  private static final int RGB = 2;
  private static final int SEPARATED = 5;
  private static final int NOT_CMYK = 2;
  private static final int UNASSOCIATED_ALPHA = 2;

  private record Entry(int type, int count, ByteBuffer value) {}

  private final Map<Integer, Entry> entries = new TreeMap<>();

  private Tiff() {}

  /** A band past the named ones is alpha. */
  static void write(Raster raster, List<String> names, OutputStream out) throws IOException {
    int bytesEach = raster.getSampleModel().getSampleSize(0) / 8;
    long rowBytes = (long) raster.getWidth() * raster.getNumBands() * bytesEach;
    long size = rowBytes * raster.getHeight();
    long directory = HEADER_BYTES + size + size % 2;
    Tiff tiff = new Tiff();
    tiff.describe(raster, names);
    tiff.strips(raster.getHeight(), rowBytes);
    out.write(ByteBuffer.allocate(HEADER_BYTES).putInt(0x4d4d002a).putInt((int) directory).array());
    samples(raster, bytesEach, out);
    out.write(new byte[(int) (size % 2)]);
    out.write(tiff.directory(directory));
  }

  private static void samples(Raster raster, int bytesEach, OutputStream out) throws IOException {
    int longest = Math.min(raster.getWidth(), STRIP_BYTES);
    int[] samples = new int[longest * raster.getNumBands()];
    byte[] bytes = new byte[samples.length * bytesEach];
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int x = 0; x < raster.getWidth(); x += longest) {
        int run = Math.min(longest, raster.getWidth() - x);
        raster.getPixels(x, y, run, 1, samples);
        int count = run * raster.getNumBands();
        for (int i = 0; i < count; i++) {
          bytes[i * bytesEach] = (byte) (samples[i] >> 8);
          bytes[(i + 1) * bytesEach - 1] = (byte) samples[i];
        }
        out.write(bytes, 0, count * bytesEach);
      }
    }
  }

  private void describe(Raster raster, List<String> names) {
    int colours = names.size();
    put(WIDTH, LONG, raster.getWidth());
    put(HEIGHT, LONG, raster.getHeight());
    put(BITS_PER_SAMPLE, SHORT, raster.getSampleModel().getSampleSize());
    put(COMPRESSION, SHORT, 1);
    put(PHOTOMETRIC, SHORT, colours == 1 ? BLACK_IS_ZERO : colours == 3 ? RGB : SEPARATED);
    put(SAMPLES_PER_PIXEL, SHORT, raster.getNumBands());
    put(X_RESOLUTION, RATIONAL, 72, 1);
    put(Y_RESOLUTION, RATIONAL, 72, 1);
    put(PLANAR, SHORT, 1);
    if (colours == 2 || colours > 4) {
      StringBuilder text = new StringBuilder();
      names.forEach(
          name -> text.append(name, 0, Math.min(MAX_INK_NAME, name.length())).append('\0'));
      byte[] inks = text.toString().getBytes(US_ASCII);
      put(INK_SET, SHORT, NOT_CMYK);
      entries.put(INK_NAMES, new Entry(ASCII, inks.length, ByteBuffer.wrap(inks)));
      put(NUMBER_OF_INKS, SHORT, colours);
    }
    if (raster.getNumBands() > colours) {
      put(EXTRA_SAMPLES, SHORT, UNASSOCIATED_ALPHA);
    }
  }

  private void strips(int height, long rowBytes) {
    int rows = (int) Math.max(1, Math.min(height, STRIP_BYTES / rowBytes));
    int[] offsets = new int[(height + rows - 1) / rows];
    int[] sizes = new int[offsets.length];
    Arrays.setAll(offsets, strip -> (int) (HEADER_BYTES + rowBytes * rows * strip));
    Arrays.setAll(sizes, strip -> (int) (rowBytes * Math.min(rows, height - strip * rows)));
    put(ROWS_PER_STRIP, LONG, rows);
    put(STRIP_OFFSETS, LONG, offsets);
    put(STRIP_BYTE_COUNTS, LONG, sizes);
  }

  private void put(int tag, int type, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * (type == SHORT ? 2 : 4));
    for (int value : values) {
      if (type == SHORT) {
        bytes.putShort((short) value);
      } else {
        bytes.putInt(value);
      }
    }
    entries.put(tag, new Entry(type, type == RATIONAL ? 1 : values.length, bytes.flip()));
  }

  /** The entries, then those of their values that do not fit in four bytes. */
  private byte[] directory(long start) {
    int end = 2 + ENTRY_BYTES * entries.size() + 4;
    int values = entries.values().stream().mapToInt(entry -> entry.value().limit() + 1).sum();
    ByteBuffer bytes = ByteBuffer.allocate(end + values).putShort((short) entries.size());
    for (Map.Entry<Integer, Entry> tagged : entries.entrySet()) {
      Entry entry = tagged.getValue();
      int length = entry.value().limit();
      bytes.putShort(tagged.getKey().shortValue()).putShort((short) entry.type());
      bytes.putInt(entry.count());
      int place = length <= 4 ? bytes.position() : end;
      bytes.putInt(length <= 4 ? 0 : (int) (start + end)).put(place, entry.value(), 0, length);
      end += length <= 4 ? 0 : length + length % 2;
    }
    return Arrays.copyOf(bytes.array(), end);
  }
}
