package huebit.rtl.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @TempDir Path parent;
  private Path folder;
  private Map<String, String> earlier;

  @BeforeEach
  void publish() throws IOException {
    folder = parent.resolve("kit");
    try (Draft draft = Draft.of(folder)) {
      fill(draft, "old");
      earlier = draft.checksums();
      draft.publish(Map.of(), "index", warning -> {});
    }
  }

  @Test
  void anAbandonedDraftLeavesNoTrace() throws IOException {
    try (Draft draft = Draft.of(folder)) {
      fill(draft, "new");
      draft.open("half").write(1);
    }
    assertThat(folder.resolve("a")).hasContent("old");
    assertThat(parent.toFile().list()).containsExactly("kit");
  }

  @Test
  void aSecondWriterIsRefused() throws IOException {
    try (Draft first = Draft.of(folder)) {
      assertThatThrownBy(() -> Draft.of(folder)).hasMessageContaining("another huebit");
      fill(first, "new");
      first.publish(earlier, "index", warning -> {});
    }
    assertThat(folder.resolve("a")).hasContent("new");
  }

  private static void fill(Draft draft, String text) throws IOException {
    for (String path : new String[] {"a", text + "/b", "index"}) {
      draft.write(path, text);
    }
  }
}
