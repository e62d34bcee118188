package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.io.Version;
import huebit.io.output.Sha256;
import huebit.rtl.Kit;
import huebit.testkit.Program;
import huebit.testkit.Project;
import huebit.testkit.RandomDesigns;
import huebit.vectors.RomFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  private static final Path EXAMPLE = Project.file("examples/warm_yellow.toml");

  @TempDir Path folder;
  private Path kit;

  @BeforeEach
  void name() {
    kit = folder.resolve("out/kit");
  }

  @Test
  void theManifestListsEveryFileWithItsChecksum() throws IOException {
    assertThat(generate(EXAMPLE, kit, "--seed", 9).exited(0)).contains("huebit simulate");
    JsonNode manifest = new ObjectMapper().readTree(kit.resolve("manifest.json").toFile());
    assertThat(manifest.get("generator").asText()).isEqualTo("huebit " + Version.NUMBER);
    assertThat(manifest.get("seed").asLong()).isEqualTo(9);
    StringBuilder sums = new StringBuilder();
    manifest
        .get("files")
        .properties()
        .forEach(f -> sums.append(f.getValue().asText() + "  " + f.getKey() + "\n"));
    Program.run(kit, sums.toString(), List.of("sha256sum", "-c")).succeeded();
    assertThat(contents(kit))
        .hasSize(manifest.get("files").size() + 1)
        .containsKeys(
            "design.toml",
            "report.html",
            "rtl/warm_yellow.v",
            "rtl/warm_yellow.vhd",
            "tb/Makefile");
    assertThat(
            Run.huebit(
                    "compare",
                    EXAMPLE,
                    "--input",
                    kit.resolve("vectors/input.hex"),
                    "--actual",
                    kit.resolve("vectors/expected.hex"))
                .status())
        .isZero();
  }

  @Test
  void countIsExactAndTheSeedChangesTheVectors() throws IOException {
    generate(EXAMPLE, kit, "--count", 5000).exited(0);
    List<String> first = inputs();
    assertThat(first).hasSize(5000);
    generate(EXAMPLE, kit, "--count", 5000, "--seed", 2).exited(0);
    assertThat(inputs()).hasSize(5000).isNotEqualTo(first);
    generate(EXAMPLE, kit, "--count", 1, "--pixels-per-clock", 4).exited(0);
    assertThat(Run.huebit("simulate", kit).exited(0)).contains("1 pixel,");
  }

  @Test
  void aKitWithEveryOptionComesAgainFromItself() throws IOException {
    Path sources = Files.createDirectory(folder.resolve("sources"));
    Path design = RandomDesigns.lut(1, 8, sources);
    generate(design, folder.resolve("plain")).exited(0);
    Path rom = Files.copy(folder.resolve("plain/rom/lut.hex"), sources.resolve("ours.hex"));
    List<String> words = new ArrayList<>(Files.readAllLines(rom));
    words.set(0, words.get(1));
    Files.write(rom, words);
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 2, 1, new int[] {0x123456, 0xfedcba}, 0, 2);
    ImageIO.write(image, "png", sources.resolve("two.png").toFile());
    generate(
            design,
            kit,
            "--rom",
            "lut=" + rom,
            "--image",
            sources.resolve("two.png"),
            "--seed",
            5,
            "--pipeline-depth",
            7,
            "--byte-padding",
            "word",
            "--byte-order",
            "little",
            "--rom-format",
            String.join(",", RomFormat.labels()))
        .exited(0);
    assertThat(inputs()).endsWith("123456", "fedcba");
    assertThat(kit.resolve("rom/lut.hex")).hasSameBinaryContentAs(rom);
    assertThat(contents(kit).keySet())
        .filteredOn(path -> path.startsWith("rom/lut."))
        .hasSameSizeAs(RomFormat.labels());
    Run.huebit("simulate", kit).exited(0);
    Files.move(sources, folder.resolve("gone"));
    Map<String, String> before = contents(kit);
    for (Path target : List.of(folder.resolve("again"), kit)) {
      Run.huebit("generate", kit.resolve("design.toml"), "-o", target).exited(0);
      assertThat(contents(target)).isEqualTo(before);
    }
  }

  @Test
  void threadsLocaleAndLineEndsOfTheMachineChangeNoByte() throws IOException {
    Path design = RandomDesigns.sixHue(4, 5, folder);
    Run.huebit("generate", design, "-o", kit).exited(0);
    List<String> other =
        List.of(
            "-XX:ActiveProcessorCount=7",
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Dline.separator=\r\n");
    Program.run(folder, "", java(other, "generate", design, "-o", "other")).succeeded();
    assertThat(contents(folder.resolve("other"))).isEqualTo(contents(kit));
  }

  @Test
  void otherPeoplesFilesStayAndOursAreTidied() throws IOException {
    generate(EXAMPLE, kit, "--rom-format", "coe").exited(0);
    Files.writeString(kit.resolve("rtl/mine.v"), "mine");
    Files.writeString(kit.resolve("tb/Makefile"), "edited");
    Files.writeString(kit.resolve("rom/slots.coe"), "edited too");
    Run run = generate(EXAMPLE, kit);
    run.exited(0);
    assertThat(run.err()).contains("tb/Makefile.edited", "rom/slots.coe");
    assertThat(kit.resolve("rtl/mine.v")).hasContent("mine");
    assertThat(kit.resolve("tb/Makefile.edited")).hasContent("edited");
    assertThat(kit.resolve("rom/slots.coe")).hasContent("edited too");
    assertThat(kit.resolve("rom/coefficients.coe")).doesNotExist();
    assertThat(Kit.open(kit).changedFiles()).isEmpty();
  }

  @Test
  void aForeignFileInTheWayIsRefusedAndNothingIsWritten() throws IOException {
    for (String path : List.of("rtl/warm_yellow.v", "manifest.json", "rom")) {
      Path target = folder.resolve(path.replace('/', '_'));
      Files.createDirectories(target.resolve(path).getParent());
      Files.writeString(target.resolve(path), "{}");
      assertThat(generate(EXAMPLE, target).refused()).contains(path, "huebit did not write it");
      assertThat(contents(target)).containsExactly(Map.entry(path, Sha256.ofText("{}")));
    }
  }

  @Test
  void aManifestCannotNameFilesOutsideTheKit() throws IOException {
    generate(EXAMPLE, kit).exited(0);
    Path outside = Files.writeString(kit.resolveSibling("notes"), "mine");
    Path manifest = kit.resolve("manifest.json");
    String entry = "\"files\": {\"../notes\": \"" + Sha256.of(outside) + "\",";
    Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"files\" ?: \\{", entry));
    assertThat(generate(EXAMPLE, kit).refused()).contains("not a path inside the kit");
    assertThat(outside).exists();
  }

  @Test
  void badOptionsWriteNothing() {
    assertThat(generate(EXAMPLE, kit, "--count", 0).refused()).contains("at least 1");
    assertThat(generate(EXAMPLE, kit, "--count", 1L << 40).refused()).contains("limit");
    assertThat(generate(EXAMPLE, kit, "--image", "none.png").refused()).contains("none.png");
    assertThat(generate(EXAMPLE, kit, "--rom-format", "cof").refused()).contains("coe");
    assertThat(generate(EXAMPLE, kit, "--channel-order", "rgg").refused()).contains("rgg");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aKillLeavesTheEarlierKitWhole() throws Exception {
    generate(EXAMPLE, kit).exited(0);
    Map<String, String> before = contents(kit);
    Path growing = kit.resolveSibling(".kit.huebit-draft/files/vectors/input.hex");
    Process process = new ProcessBuilder(large(200_000_000)).start();
    try {
      Instant limit = Instant.now().plus(Duration.ofMinutes(5));
      while (!Files.exists(growing) && process.isAlive() && Instant.now().isBefore(limit)) {
        Thread.sleep(20);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(growing).exists();
    assertThat(contents(kit)).isEqualTo(before);
    generate(EXAMPLE, kit).exited(0);
    assertThat(kit.getParent().toFile().list()).containsExactly("kit");
  }

  /** A limit on a file's size fails a write as a full disk does. */
  @Test
  void aFailedWriteLeavesTheEarlierKitWhole() throws IOException {
    generate(EXAMPLE, kit).exited(0);
    Map<String, String> before = contents(kit);
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh"));
    command.addAll(large(1_000_000));
    Program run = Program.run(folder, "", command);
    assertThat(run.status()).as(run.output()).isEqualTo(Status.BAD_INPUT);
    assertThat(run.output()).hasLineCount(1).contains(kit.toString());
    assertThat(contents(kit)).isEqualTo(before);
    assertThat(kit.getParent().toFile().list()).containsExactly("kit");
  }

  @Test
  void vectorsThatAreLargerThanTheHeapAreStreamed() throws IOException {
    Program.run(folder, "", large(5_000_000)).succeeded();
    assertThat(kit.resolve("vectors/input.hex")).hasSize(35_000_000);
    assertThat(kit.resolve("vectors/expected.hex")).hasSize(35_000_000);
  }

  @Test
  void photosGiveKitsThatIcarusPasses() throws IOException {
    Path photo = Project.shared("data/photos/coffee.png");
    for (Path design : List.of(EXAMPLE, Project.file("examples/xyz_to_cmyk.toml"))) {
      String report = generate(design, kit, "--image", photo, "--count", 6000, "--json").exited(0);
      assertThat(new ObjectMapper().readTree(report).at("/coverage/image").asLong()).isPositive();
      assertThat(Run.huebit("simulate", kit, "--with", "iverilog").exited(0)).contains("6000");
    }
  }

  private List<String> inputs() throws IOException {
    return Files.readAllLines(kit.resolve("vectors/input.hex"));
  }

  private List<String> large(long count) {
    return java(
        List.of("-Xmx64m"), "generate", EXAMPLE, "-o", kit, "--search=none", "--count", count);
  }

  private static Run generate(Path design, Path target, Object... more) {
    Stream<Object> start = Stream.of("generate", design, "-o", target, "--search=none");
    return Run.huebit(Stream.concat(start, Stream.of(more)).toArray());
  }

  private static List<String> java(List<String> options, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(Huebit.class.getName());
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sums.put(root.relativize(file).toString(), Sha256.of(file));
      }
    }
    return sums;
  }
}
