package huebit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import huebit.testkit.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Files that the first release read and wrote. Every later one must give the same results. */
class StoredFormatsTest {
  private static final Path FOLDER = Project.file("cli/src/test/resources/format1");
  private static final Path DESIGN = FOLDER.resolve("design.toml");

  @Test
  void aDesignAndItsTablesGiveTheSameBits() {
    assertThat(FOLDER.resolve("expected.txt"))
        .hasContent(Run.huebit("eval", DESIGN, "--input", FOLDER.resolve("pixels.txt")).exited(0));
  }

  @Test
  void shardsMergeToEveryFigureThatTheyGave() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode merged =
        json.readTree(
            Run.huebit(
                    "merge", FOLDER.resolve("shard1.json"), FOLDER.resolve("shard2.json"), "--json")
                .exited(0));
    assertThat(merged.properties())
        .containsAll(json.readTree(FOLDER.resolve("merged.json").toFile()).properties());
  }
}
