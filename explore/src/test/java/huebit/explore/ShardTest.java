package huebit.explore;

import static huebit.explore.SweepTest.sweep;
import static huebit.explore.SweepTest.yellow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardTest {
  private static final Design DESIGN = yellow(4);
  private static final SweepOptions ALL = SweepOptions.DEFAULT;

  @TempDir Path folder;
  private int files;

  @Test
  void shardsInAnyOrderMergeToTheWholeSweep() {
    assertMergesToTheWhole(yellow(5), ALL, 7);
    assertMergesToTheWhole(DESIGN, ALL.withCiede2000(true), 2);
    assertMergesToTheWhole(yellow(12), ALL.withSamples(1 << 16).withSeed(9), 3);
  }

  @Test
  void shardsWithoutPixelsMergeToo() {
    assertMergesToTheWhole(yellow(8), ALL.withSamples(100), 3);
  }

  @Test
  void refusesMissingAndRepeatedShards() throws IOException {
    Path first = shard(DESIGN, ALL, 1, 4);
    Path third = shard(DESIGN, ALL, 3, 4);
    assertRefused("missing shards 2/4, 4/4", first, third);
    assertRefused("shard 1/4 is repeated", first, third, Files.copy(first, folder.resolve("copy")));
    assertRefused("no shard file");
  }

  @Test
  void refusesForeignShards() {
    Path first = shard(DESIGN, ALL, 1, 2);
    // This changes the reference alone: the stored coefficient is the same.
    Design nudged = DESIGN.with(0, "hue.yellow", List.of(0.30001, 0, -0.2));
    assertRefused("another version", first, shard(nudged, ALL, 2, 2));
    assertRefused("another version", first, shard(DESIGN.with(0, "rounding", "floor"), ALL, 2, 2));
    assertRefused("another reference", first, shard(DESIGN, ALL.withReference(nudged), 2, 2));
    assertRefused("one of 3 shards", first, shard(DESIGN, ALL, 2, 3));
    assertRefused("other options", first, shard(DESIGN, ALL.withLean(true), 2, 2));
    assertRefused("other options", first, shard(DESIGN, ALL.withSamples(64), 2, 2));
  }

  @Test
  void refusesDamagedAndNewerFiles() throws IOException {
    Path file = shard(DESIGN, ALL, 1, 1);
    String text = Files.readString(file);
    assertRefused("changed or damaged", Files.writeString(file, text.replace("4096", "4097")));
    assertRefused(file.toString(), Files.writeString(file, text.substring(0, text.length() / 2)));
    assertRefused(file.toString(), Files.writeString(file, ""));
    assertRefused("not a shard file", Files.writeString(file, "{\"pixels\": 1}"));
    assertRefused(
        "is newer", Files.writeString(file, text.replaceFirst("(\"format\" ?: )1", "$12")));
    Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n"));
    assertThat(Sweep.merge(List.of(file))).isEqualTo(Sweep.run(DESIGN));
  }

  private void assertMergesToTheWhole(Design design, SweepOptions options, int count) {
    List<Path> shards =
        IntStream.range(0, count).mapToObj(i -> shard(design, options, count - i, count)).toList();
    assertThat(Sweep.merge(shards)).isEqualTo(sweep(design, options));
  }

  private Path shard(Design design, SweepOptions options, int index, int count) {
    Path file = folder.resolve("shard" + files++ + ".json");
    SweepResult result = Sweep.runTo(file, design, options.withShard(index, count), Progress.NONE);
    assertThat(result.summary(true).toString().contains("LOWER BOUND"))
        .isEqualTo(!result.exhaustive());
    return file;
  }

  private static void assertRefused(String message, Path... shards) {
    assertThatThrownBy(() -> Sweep.merge(List.of(shards)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
