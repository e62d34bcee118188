package huebit.benchmarks.gamut;

import huebit.calibration.Gamut;
import huebit.calibration.GamutMapping;
import huebit.colorimetry.RgbSpace;
import huebit.model.image.Appearance;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;

/** A photo above the ramps: first as they are, then under each mapping. */
final class ContactSheet {
  private static final int SIDE = 256;
  private static final int BAND = 14;
  private static final int GAP = 8;

  private ContactSheet() {}

  static void write(Path file, Path photoFile, List<GamutMapping> mappings) throws IOException {
    BufferedImage photo = ImageIO.read(photoFile.toFile());
    Gamut screen = Gamut.of(RgbSpace.SRGB);
    BufferedImage sheet =
        new BufferedImage(
            (mappings.size() + 1) * (SIDE + GAP) - GAP,
            SIDE + BAND * Ramps.all().size(),
            BufferedImage.TYPE_INT_RGB);
    draw(sheet, 0, photo, rgb -> rgb);
    for (int i = 0; i < mappings.size(); i++) {
      GamutMapping mapping = mappings.get(i);
      draw(
          sheet,
          (i + 1) * (SIDE + GAP),
          photo,
          v -> screen.valuesOf(mapping.map(screen.colorOf(v))));
    }
    ImageIO.write(sheet, "png", file.toFile());
  }

  private static void draw(
      BufferedImage sheet, int left, BufferedImage photo, UnaryOperator<double[]> shown) {
    List<List<double[]>> ramps = Ramps.all();
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        int pixel = photo.getRGB(x * photo.getWidth() / SIDE, y * photo.getHeight() / SIDE);
        double[] rgb = {
          (pixel >> 16 & 255) / 255.0, (pixel >> 8 & 255) / 255.0, (pixel & 255) / 255.0
        };
        sheet.setRGB(left + x, y, Appearance.pack(shown.apply(rgb)));
      }
      for (int ramp = 0; ramp < ramps.size(); ramp++) {
        int color = Appearance.pack(shown.apply(ramps.get(ramp).get(x)));
        for (int y = 0; y < BAND; y++) {
          sheet.setRGB(left + x, SIDE + ramp * BAND + y, color);
        }
      }
    }
  }
}
