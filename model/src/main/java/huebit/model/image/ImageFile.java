package huebit.model.image;

import huebit.io.BadInputException;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The samples of an image file as they are stored: no profile and no gamma is applied. */
public final class ImageFile {
  public static final long MAX_PIXELS = 1L << 28;

  /** The place of alpha in {@link #row}, after red, green and blue. */
  public static final int ALPHA = 3;

  private final BufferedImage image;
  private final ColorModel model;

  private ImageFile(BufferedImage image) {
    image.coerceData(false);
    this.image = image;
    this.model = image.getColorModel();
  }

  /** Reads PNG, TIFF, JPEG, BMP or GIF, told apart by content; of several pages, the first. */
  public static ImageFile read(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw BadInputException.in(file, "this is a folder; an image file is needed");
      }
      Files.newInputStream(file).close(); // For the reason, which ImageIO would not give.
      try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        ImageReader reader = readers.hasNext() ? readers.next() : null;
        // WBMP has no signature, so its reader claims files that merely start with zeros.
        if (reader == null || reader.getFormatName().equals("wbmp")) {
          throw BadInputException.in(file, "this is not a PNG, TIFF, JPEG, BMP or GIF image");
        }
        reader.setInput(in, true, true);
        return new ImageFile(decode(file, reader));
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  public int width() {
    return image.getWidth();
  }

  public int height() {
    return image.getHeight();
  }

  public boolean hasAlpha() {
    return model.hasAlpha();
  }

  /** The sample that stands for 1.0 in red, green, blue or {@link #ALPHA}. */
  public int fullScale(int channel) {
    return model instanceof IndexColorModel
        ? 255
        : (1 << model.getComponentSize(band(channel))) - 1;
  }

  /** Some pixels of one row: red, green, blue and, if there is one, alpha. */
  public int[][] row(int x, int y, int count) {
    int[][] channels = new int[hasAlpha() ? 4 : 3][count];
    int bands = image.getRaster().getNumBands();
    int[] stored = image.getRaster().getPixels(x, y, count, 1, new int[count * bands]);
    for (int channel = 0; channel < channels.length; channel++) {
      if (model instanceof IndexColorModel palette) {
        int shift = channel == ALPHA ? 24 : 16 - 8 * channel;
        for (int i = 0; i < count; i++) {
          channels[channel][i] = (palette.getRGB(stored[i * bands]) >> shift) & 255;
        }
      } else {
        int band = band(channel);
        int most = fullScale(channel);
        for (int i = 0; i < count; i++) {
          channels[channel][i] = Math.min(most, stored[i * bands + band]);
        }
      }
    }
    return channels;
  }

  private int band(int channel) {
    int colours = model.getNumColorComponents();
    return channel == ALPHA ? colours : Math.min(channel, colours - 1);
  }

  private static BufferedImage decode(Path file, ImageReader reader) {
    List<String> complaints = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
    try {
      long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
      if (pixels > MAX_PIXELS) {
        throw BadInputException.in(
            file,
            (reader.getWidth(0) + " x " + reader.getHeight(0))
                + " pixels are past the limit of 2^28 in an image");
      }
      ImageTypeSpecifier type = storedType(reader);
      requireUsable(file, type.getColorModel());
      requireRoom(file, pixels * Math.max(1, type.getColorModel().getPixelSize() / 8));
      ImageReadParam asStored = reader.getDefaultReadParam();
      asStored.setDestinationType(type);
      BufferedImage image = reader.read(0, asStored);
      // The JPEG reader only warns of a cut file, and fills the rest with grey.
      for (String complaint : complaints) {
        if (complaint.matches("(?is).*(truncated|premature|corrupt).*")) {
          throw new IOException(complaint);
        }
      }
      return image;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders report a damaged file with whatever exception they run into.
      String reason = e instanceof IOException && e.getMessage() != null ? e.getMessage() : "";
      throw BadInputException.in(
          file,
          "the image is cut short, damaged or of an unsupported kind"
              + (reason.isEmpty() ? "" : " (" + reason + ")"));
    } finally {
      reader.dispose();
    }
  }

  /** A JPEG with a profile offers sRGB first, and would be converted to it. */
  private static ImageTypeSpecifier storedType(ImageReader reader) throws IOException {
    List<ImageTypeSpecifier> types = new ArrayList<>();
    reader.getImageTypes(0).forEachRemaining(types::add);
    boolean jpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
    return types.stream()
        .filter(type -> jpeg && isOwnRgb(type.getColorModel().getColorSpace()))
        .findFirst()
        .orElse(types.get(0));
  }

  private static boolean isOwnRgb(ColorSpace space) {
    return space.getType() == ColorSpace.TYPE_RGB && !space.isCS_sRGB();
  }

  private static void requireUsable(Path file, ColorModel model) {
    int space = model.getColorSpace().getType();
    if (space != ColorSpace.TYPE_RGB && space != ColorSpace.TYPE_GRAY) {
      throw BadInputException.in(
          file,
          (space == ColorSpace.TYPE_CMYK ? "this is a CMYK image" : "its channels are not RGB")
              + "; an RGB or grey one is needed");
    }
    int storage = model.getTransferType();
    if (model.getComponentSize(0) > 16 || storage == DataBuffer.TYPE_SHORT) {
      throw BadInputException.in(
          file, "its samples are signed, floating-point or wider than the limit of 16 bits");
    }
  }

  /** Decoders would report a full heap as a damaged file. */
  static void requireRoom(Path file, long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory() * 0.8) {
      throw BadInputException.in(
          file,
          ("the image needs " + (bytes >> 20) + " MB of memory; allow more, for example with ")
              + ("JAVA_OPTS=-Xmx" + (1 + ((3 * bytes) >> 30)) + "g"));
    }
  }
}
