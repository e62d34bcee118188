package huebit.rtl.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import huebit.io.BadInputException;
import huebit.io.output.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Decides which paths of a folder its draft may change. A file that someone has edited is not lost:
 * a copy joins the draft under another name.
 *
 * @param earlier the SHA-256 with which each file was written last time
 */
record Changes(Path folder, Path draft, Map<String, String> earlier, Consumer<String> warn) {
  /**
   * The files that are new, differ or are no longer wanted; the others keep their dates.
   *
   * @throws BadInputException if a file that is not ours is in the way
   */
  List<String> toReach(SortedMap<String, String> next) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, String> file : next.entrySet()) {
      String path = file.getKey();
      Optional<Path> obstacle = obstacle(path);
      if (obstacle.isPresent()) {
        throw BadInputException.in(
            obstacle.get(),
            "this is in the way, and huebit did not write it; move it or use another folder");
      }
      String found = Sha256.ofPlainFile(folder.resolve(path));
      if (!found.equals(file.getValue())) {
        paths.add(path);
        if (exists(path) && !found.equals(earlier.get(path))) {
          paths.add(backUp(path));
        }
      }
    }
    for (String path : new TreeMap<>(earlier).keySet()) {
      if (next.containsKey(path) || !exists(path)) {
        continue;
      }
      if (obstacle(path).isEmpty()
          && Sha256.ofPlainFile(folder.resolve(path)).equals(earlier.get(path))) {
        paths.add(path);
      } else {
        warn.accept(path + " is no longer part of the kit; it was edited, so it stays");
      }
    }
    return paths;
  }

  /** What keeps a file from being written there. A linked folder would lead outside. */
  private Optional<Path> obstacle(String path) {
    Path target = folder.resolve(path);
    for (Path at = target.getParent(); at != null && !at.equals(folder); at = at.getParent()) {
      if (Files.exists(at, NOFOLLOW_LINKS) && !Files.isDirectory(at, NOFOLLOW_LINKS)) {
        return Optional.of(at);
      }
    }
    boolean ours = earlier.containsKey(path) && !Files.isDirectory(target, NOFOLLOW_LINKS);
    return exists(path) && !ours ? Optional.of(target) : Optional.empty();
  }

  private String backUp(String path) throws IOException {
    String backup = path + ".edited";
    for (int number = 2; exists(backup); number++) {
      backup = path + ".edited" + number;
    }
    Files.copy(folder.resolve(path), draft.resolve(backup), NOFOLLOW_LINKS, COPY_ATTRIBUTES);
    warn.accept(path + " had been edited; that version is now " + backup);
    return backup;
  }

  private boolean exists(String path) {
    return Files.exists(folder.resolve(path), NOFOLLOW_LINKS);
  }
}
