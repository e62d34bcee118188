package huebit.model.image;

import huebit.io.BadInputException;
import huebit.io.output.WholeFile;
import huebit.io.text.Words;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An image on its way to a file. Different rows may be filled from different threads. */
final class Canvas {
  private static final float JPEG_QUALITY = 0.95f;
  private static final int JPEG_MAX_SIDE = 65500;

  /** A kind of file, and what it can hold. */
  enum Type {
    PNG,
    TIFF,
    JPEG,
    BMP;

    static Type of(Path file) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      if (Files.isDirectory(file)) {
        throw BadInputException.in(file, "this is a folder; name an image to write");
      }
      return switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "png" -> PNG;
        case "tif", "tiff" -> TIFF;
        case "jpg", "jpeg" -> JPEG;
        case "bmp" -> BMP;
        default -> throw BadInputException.in(file, "end the name in .png, .tif, .jpg or .bmp");
      };
    }

    /** Whether it holds 16 bits and alpha. */
    boolean isDeep() {
      return this == PNG || this == TIFF;
    }

    void require(Path file, int channels, int bits) {
      if (this != TIFF && channels != 1 && channels != 3) {
        throw BadInputException.in(
            file,
            ("the design gives " + Words.count(channels, "channel") + ", which only TIFF holds;")
                + " end the name in .tif, and add --preview FILE.png to look at it");
      }
      if (bits > 8 && !isDeep()) {
        throw BadInputException.in(file, this + " holds 8 bits; use .png or .tif, or --depth 8");
      }
    }
  }

  private final Path file;
  private final List<String> names;
  private final WritableRaster raster;

  /** {@code names} are those of the channels other than alpha. */
  Canvas(Path file, int width, int height, List<String> names, boolean alpha, int bits) {
    this.file = file;
    this.names = names;
    int bands = names.size() + (alpha ? 1 : 0);
    long samples = (long) width * height * bands;
    if (samples > Integer.MAX_VALUE - (1 << 12)) {
      throw BadInputException.in(file, samples + " samples are past the limit of 2^31 in a result");
    }
    if (Type.of(file) == Type.JPEG && Math.max(width, height) > JPEG_MAX_SIDE) {
      throw BadInputException.in(file, "JPEG holds " + JPEG_MAX_SIDE + " pixels a side; use .png");
    }
    ImageFile.requireRoom(file, samples * bits / 8);
    raster =
        Raster.createInterleavedRaster(
            bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT,
            width,
            height,
            width * bands,
            bands,
            IntStream.range(0, bands).toArray(),
            null);
  }

  boolean hasAlpha() {
    return raster.getNumBands() > names.size();
  }

  int fullScale() {
    return (1 << raster.getSampleModel().getSampleSize(0)) - 1;
  }

  void set(int x, int y, int count, int band, int[] samples) {
    raster.setSamples(x, y, count, 1, band, samples);
  }

  void write() {
    Type type = Type.of(file);
    WholeFile.writeBytes(
        file, type == Type.TIFF ? out -> Tiff.write(raster, names, out) : out -> encode(type, out));
  }

  private void encode(Type type, OutputStream bytes) throws IOException {
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(names.size() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            hasAlpha(),
            false,
            hasAlpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            raster.getTransferType());
    ImageWriter writer = ImageIO.getImageWritersByFormatName(type.name()).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (type == Type.JPEG) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(
          null, new IIOImage(new BufferedImage(model, raster, false, null), null, null), settings);
    } finally {
      writer.dispose();
    }
  }
}
