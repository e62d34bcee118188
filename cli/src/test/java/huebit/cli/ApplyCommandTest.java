package huebit.cli;

import static huebit.cli.Run.huebit;
import static org.assertj.core.api.Assertions.assertThat;

import huebit.colorimetry.Lab;
import huebit.colorimetry.RgbSpace;
import huebit.model.Design;
import huebit.model.image.ImageCodes;
import huebit.model.lut.TableCsv;
import huebit.testkit.Program;
import huebit.testkit.Project;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApplyCommandTest {
  private static final Path WARM = Project.file("examples/warm_yellow.toml");
  private static final Path CMYK = Project.file("examples/xyz_to_cmyk.toml");
  private static final int WIDTH = 21;
  private static final int HEIGHT = 5;

  @TempDir Path folder;

  @Test
  void everyPixelIsTheCircuitsOutput() throws IOException {
    Path in = noise("in.png");
    huebit("apply", WARM, in, folder.resolve("out.png")).exited(0);
    Raster before = read("in.png");
    Raster after = read("out.png");
    Design design = Design.read(WARM);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      int[] rgb = pixel(before, i);
      assertThat(pixel(after, i)).isEqualTo(design.convert(rgb[0], rgb[1], rgb[2]));
    }
  }

  /** ffmpeg writes each kind of file and reads the result. */
  @ParameterizedTest
  @CsvSource({
    "png, gray, u8, rgb24", "png, gray16be, u16, rgb48be", "png, ya8, u8, rgba",
        "png, pal8, u8, rgba",
    "png, monob, u8, rgb24", "png, rgba64be, u16, rgba64be", "tif, rgb48le, u16, rgb48be",
        "tif, rgba, u8, rgba",
    "bmp, bgr24, u8, rgb24"
  })
  void anIdentityKeepsEverySample(String type, String stored, String format, String compared)
      throws IOException {
    byte[] samples = new byte[WIDTH * HEIGHT * 8];
    new Random(1).nextBytes(samples);
    Files.write(folder.resolve("noise.raw"), samples);
    ffmpeg("-f rawvideo -pix_fmt rgba64be -s 21x5 -i noise.raw -pix_fmt " + stored + " in." + type);
    huebit("apply", identity(format), folder.resolve("in." + type), folder.resolve("out." + type))
        .exited(0);
    ffmpeg(
        "-i in."
            + type
            + " -i out."
            + type
            + " -map 0 -f rawvideo -pix_fmt "
            + compared
            + " in.raw -map 1 -f rawvideo -pix_fmt "
            + compared
            + " out.raw");
    assertThat(folder.resolve("out.raw"))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(folder.resolve("in.raw"));
  }

  /** ffmpeg truncates where the circuit rounds, and so may lie one code lower. */
  @Test
  void anExportedTableConvertsAnImageAsFfmpegDoes() throws IOException {
    Path cube = folder.resolve("warm.cube");
    huebit("export", WARM, "-o", cube, "--nodes", 9).exited(0);
    Design table =
        Design.builder("warm", "u8")
            .stage("lut3d")
            .set("table", cube.toString())
            .set("entry", "u8.4")
            .build();
    huebit(
            "apply",
            table.write(folder.resolve("table.toml")).get(0),
            noise("in.png"),
            folder.resolve("ours.png"))
        .exited(0);
    ffmpeg("-i in.png -vf lut3d=warm.cube:interp=tetrahedral theirs.png");
    int[] ours = read("ours.png").getPixels(0, 0, WIDTH, HEIGHT, (int[]) null);
    int[] theirs = read("theirs.png").getPixels(0, 0, WIDTH, HEIGHT, (int[]) null);
    assertThat(IntStream.range(0, ours.length).map(i -> ours[i] - theirs[i])).containsOnly(0, 1);
    assertThat(ours).isNotEqualTo(read("in.png").getPixels(0, 0, WIDTH, HEIGHT, (int[]) null));
  }

  @Test
  void samplesAreScaledToAndFromTheDesignsFullScale() throws IOException {
    Path in = flat(0xff8001);
    assertThat(ImageCodes.read(Design.read(identity("u10")), in).at(0, 0))
        .containsExactly(1023, 514, 4);
    huebit("apply", identity("u10"), in, folder.resolve("deep.png")).exited(0);
    assertThat(pixel(read("deep.png"), 0)).containsExactly(65535, 32928, 256);
    Run shallow = huebit("apply", identity("u10"), in, folder.resolve("flat.png"), "--depth", 8);
    assertThat(shallow.err()).contains("8 bits do not hold every code");
    assertThat(pixel(read("flat.png"), 0)).containsExactly(255, 128, 1);
  }

  @Test
  void srgbBecomesXyzUnlessRaw() throws IOException {
    Design design = Design.read(CMYK);
    assertThat(ImageCodes.read(design, flat(0xffffff)).at(0, 0))
        .isEqualTo(design.codesOf(new Lab(100, 0, 0)));
    int[] grey = design.codesOf(RgbSpace.SRGB.toLab(0.4, 0.4, 0.4));
    assertThat(ImageCodes.read(design, flat(0x666666)).at(0, 0)).isEqualTo(grey);
    huebit("apply", CMYK, flat(0x3366ff), folder.resolve("raw.tif"), "--raw").exited(0);
    assertThat(pixel(read("raw.tif"), 0)).isEqualTo(design.convert(6554, 13107, 32768));
  }

  @Test
  void cmykGoesToATiffThatLcmsReadsAndThePreviewLooksLikeTheOriginal() throws IOException {
    huebit(
            "apply",
            CMYK,
            flat(0xb08060),
            folder.resolve("inks.tif"),
            "--preview",
            folder.resolve("look.png"))
        .exited(0);
    int[] look = pixel(read("look.png"), 0);
    assertThat(Math.abs(look[0] - 0xb0) + Math.abs(look[1] - 0x80) + Math.abs(look[2] - 0x60))
        .isLessThan(9);
    Path profile = Project.shared("data/icc/argyll_cmyk.icm");
    huebit(
            "apply",
            CMYK,
            flat(0xb08060),
            folder.resolve("inks.tif"),
            "--preview",
            folder.resolve("proof.png"),
            "--preview-profile",
            profile)
        .exited(0);
    Program.run(folder, "tificc", "-t1", "-i" + profile, "inks.tif", "lcms.tif").succeeded();
    int[] ours = pixel(read("proof.png"), 0);
    int[] theirs = pixel(read("lcms.tif"), 0);
    assertThat(IntStream.range(0, 3).map(c -> Math.abs(ours[c] - theirs[c])))
        .allMatch(difference -> difference <= 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 8})
  void aTiffHoldsAnyNumberOfOutputs(int outputs) throws IOException {
    List<String> header = IntStream.range(-3, outputs).mapToObj(i -> "ink" + (i + 3)).toList();
    double[] ends = {0, 255};
    String table =
        TableCsv.text(
            header,
            new double[][] {ends, ends, ends},
            c -> IntStream.range(0, outputs).mapToDouble(i -> c[i % 3] * (8 - i) / 8).toArray());
    Design design = Design.builder("inks", "u8").stage("lut3d").table(table).build();
    design.write(folder.resolve("inks.toml"));
    huebit(
            "apply",
            folder.resolve("inks.toml"),
            noise("in.png"),
            folder.resolve("out.tif"),
            "--preview",
            folder.resolve("look.jpg"))
        .exited(0);
    for (int i = 0; i < WIDTH * HEIGHT; i += 13) {
      int[] rgb = pixel(read("in.png"), i);
      assertThat(pixel(read("out.tif"), i)).isEqualTo(design.convert(rgb[0], rgb[1], rgb[2]));
    }
  }

  @Test
  void anImagePastTheLimitIsRefusedFromItsHeader() throws IOException {
    byte[] png = Files.readAllBytes(noise("in.png"));
    ByteBuffer.wrap(png).putInt(16, 16385).putInt(20, 16384);
    Path huge = Files.write(folder.resolve("huge.png"), png);
    assertThat(huebit("apply", WARM, huge, folder.resolve("out.png")).refused())
        .contains("16385 x 16384 pixels are past the limit of 2^28");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "tif", "bmp"})
  void aCutImageIsRefused(String type) throws IOException {
    byte[] whole = Files.readAllBytes(noise("whole." + type));
    Path cut = Files.write(folder.resolve("cut." + type), Arrays.copyOf(whole, whole.length - 80));
    assertThat(huebit("apply", WARM, cut, folder.resolve("out.png")).refused())
        .contains("cut short");
    assertThat(folder.resolve("out.png")).doesNotExist();
  }

  @Test
  void wrongFilesGetTheirOwnMessage() throws IOException {
    Path in = noise("in.png");
    Path out = folder.resolve("out.png");
    Path inks = folder.resolve("inks.tif");
    huebit("apply", CMYK, in, inks).exited(0);
    assertThat(huebit("apply", WARM, inks, out).refused()).contains("this is a CMYK image");
    assertThat(huebit("apply", CMYK, in, out).refused()).contains("only TIFF holds");
    assertThat(huebit("apply", WARM, WARM, out).refused()).contains("not a PNG");
    assertThat(huebit("apply", WARM, folder.resolve("none.png"), out).refused())
        .contains("no such file");
    assertThat(huebit("apply", WARM, in, folder.resolve("out.webp")).refused())
        .contains("end the name in");
    assertThat(huebit("apply", WARM, in, out, "--depth", 12).refused()).contains("8 or 16");
    assertThat(huebit("apply", WARM, in, out, "--preview", out).refused())
        .contains("different names");
    assertThat(huebit("apply", WARM, in, in).refused()).contains("is the input as well");
    assertThat(huebit("apply", WARM, in, out, "--preview", in).refused())
        .contains("different names");
    assertThat(out).doesNotExist();
  }

  private Path identity(String format) {
    return Design.builder("same", format)
        .stage("six-hue")
        .build()
        .write(folder.resolve(format + ".toml"))
        .get(0);
  }

  private Path noise(String name) throws IOException {
    return save(name, new Random(1).ints(WIDTH * HEIGHT).toArray());
  }

  private Path flat(int rgb) throws IOException {
    return save("flat" + rgb + ".png", IntStream.range(0, WIDTH * HEIGHT).map(i -> rgb).toArray());
  }

  private Path save(String name, int[] pixels) throws IOException {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
    ImageIO.write(image, name.substring(name.indexOf('.') + 1), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  private Raster read(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile()).getRaster();
  }

  private static int[] pixel(Raster raster, int i) {
    return raster.getPixel(i % WIDTH, i / WIDTH, new int[raster.getNumBands()]);
  }

  private void ffmpeg(String arguments) {
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-v", "error"));
    command.addAll(List.of(arguments.split(" ", -1)));
    Program.run(folder, "", command).succeeded();
  }
}
