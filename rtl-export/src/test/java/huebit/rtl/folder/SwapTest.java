package huebit.rtl.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import huebit.io.output.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a folder holds if the process is killed at each of the renames. */
class SwapTest {
  private static final List<String> PATHS = List.of("a", "new/b", "old/b", "index");
  private static final Map<String, String> OLD =
      Map.of("a", "old", "old/b", "old", "index", "old", "mine", "mine");
  private static final Map<String, String> NEW =
      Map.of("a", "new", "new/b", "new", "index", "new", "mine", "mine");

  /** Four links, the turn, and three files. */
  private static final int RENAMES = 8;

  @TempDir Path root;
  private Path folder;
  private Path home;

  @Test
  void itReadsAsOneWholeSetAndTheNextRunKeepsThatSet() throws IOException {
    for (int renames = 0; renames < RENAMES; renames++) {
      lay("kill" + renames);
      killAfter(renames);
      Map<String, String> due = renames <= PATHS.size() ? OLD : NEW;
      assertThat(contents()).as("after %d renames", renames).isEqualTo(due);
      assertThat(Draft.recover(folder)).isTrue();
      assertSettledAs(due);
      assertThat(home).doesNotExist();
    }
  }

  @Test
  void aRenameThatFailsPutsTheEarlierFilesBack() throws IOException {
    lay("full");
    Swap swap =
        new Swap(
            folder,
            home,
            (from, to) -> {
              if (to.endsWith("new/b")) {
                throw new IOException("No space left on device");
              }
              Files.move(from, to, ATOMIC_MOVE);
            });
    assertThatThrownBy(() -> swap.run(PATHS)).hasMessageContaining("No space");
    assertSettledAs(OLD);
  }

  @Test
  void whatIsWrittenAfterAKillIsKept() throws IOException {
    for (int renames = 0; renames < RENAMES; renames++) {
      lay("kill" + renames);
      killAfter(renames);
      Files.writeString(folder.resolve("a"), "edited in place");
      Files.delete(folder.resolve("index"));
      Files.writeString(folder.resolve("index"), "replaced");
      Draft.recover(folder);
      assertThat(contents())
          .containsEntry("a", "edited in place")
          .containsEntry("index", "replaced");
    }
  }

  /** Someone's own link takes the same way as a file system that has none. */
  @Test
  void withoutLinksTheSetsNeverMixAndOnlyAWholeOneHasAnIndex() throws IOException {
    List<Map<String, String>> outcomes = new ArrayList<>();
    for (int renames = 0; renames < RENAMES - 1; renames++) {
      lay("kill" + renames);
      Path elsewhere = Files.move(folder.resolve("a"), root.resolve("a" + renames));
      Files.createSymbolicLink(folder.resolve("a"), elsewhere);
      killAfter(renames);
      Map<String, String> left = contents();
      Draft.recover(folder);
      assertThat(contents()).isIn(OLD, NEW).containsAllEntriesOf(left);
      assertThat(left.containsKey("index")).isEqualTo(left.equals(contents()));
      assertThat(elsewhere).hasContent("old");
      outcomes.add(contents());
    }
    assertThat(outcomes).startsWith(OLD).endsWith(NEW);
  }

  private void lay(String name) {
    folder = root.resolve(name);
    home = root.resolve("." + name + ".huebit-draft");
    OLD.forEach((path, text) -> WholeFile.write(folder.resolve(path), text));
    for (String path : List.of("a", "new/b", "index")) {
      WholeFile.write(new Swap(folder, home).files().resolve(path), "new");
    }
  }

  private void killAfter(int renames) {
    AtomicInteger left = new AtomicInteger(renames);
    Swap swap =
        new Swap(
            folder,
            home,
            (from, to) -> {
              if (left.getAndDecrement() <= 0) {
                throw new IOException("killed");
              }
              Files.move(from, to, ATOMIC_MOVE);
            });
    assertThatThrownBy(() -> swap.run(PATHS)).hasMessage("killed");
  }

  private void assertSettledAs(Map<String, String> due) throws IOException {
    assertThat(contents()).isEqualTo(due);
    assertThat(everything()).noneMatch(Files::isSymbolicLink).hasSize(due.size() + 1);
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : everything()) {
      if (Files.isRegularFile(file)) {
        contents.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private List<Path> everything() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.skip(1).toList();
    }
  }
}
