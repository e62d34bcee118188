package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.testkit.Project;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real photograph through apply, a kit and Icarus. A thumbnail keeps Icarus quick. */
class PhotoTest {
  private static final int STEP = 10;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"warm_yellow, coffee", "xyz_to_cmyk, astronaut"})
  void theRtlGivesThePixelsThatApplyWrites(String example, String name) throws IOException {
    Path design = Project.file("examples/" + example + ".toml");
    Path photo = thumbnail(Project.shared("data/photos/" + name + ".png"));
    Path result = folder.resolve("result.tif");
    Path kit = folder.resolve("kit");
    huebit("apply", design, photo, result).exited(0);
    huebit("generate", design, "-o", kit, "--image", photo, "--search", "none").exited(0);
    huebit("simulate", kit, "--with", "iverilog").exited(0);
    List<String> words = words(ImageIO.read(result.toFile()).getRaster());
    assertThat(words.stream().distinct().count()).isGreaterThan(1000);
    assertThat(Files.readString(kit.resolve("vectors/expected.hex")))
        .contains(String.join("\n", words));
  }

  private Path thumbnail(Path photo) throws IOException {
    BufferedImage whole = ImageIO.read(photo.toFile());
    BufferedImage small =
        new BufferedImage(
            whole.getWidth() / STEP, whole.getHeight() / STEP, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < small.getHeight(); y++) {
      for (int x = 0; x < small.getWidth(); x++) {
        small.setRGB(x, y, whole.getRGB(STEP * x, STEP * y));
      }
    }
    Path file = folder.resolve("photo.png");
    ImageIO.write(small, "png", file.toFile());
    return file;
  }

  private static List<String> words(Raster image) {
    return IntStream.range(0, image.getWidth() * image.getHeight())
        .mapToObj(
            i ->
                image.getPixel(
                    i % image.getWidth(), i / image.getWidth(), new int[image.getNumBands()]))
        .map(
            pixel ->
                Arrays.stream(pixel)
                    .mapToObj(sample -> HexFormat.of().toHexDigits((byte) sample))
                    .collect(Collectors.joining()))
        .toList();
  }
}
