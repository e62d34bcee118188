package huebit.rtl.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.io.output.WholeFile;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The renames that turn a folder into its draft. Carrying them out twice does no harm.
 *
 * @param backups for each file of ours that someone has edited, where it is kept
 * @param moves the files that are new or differ, in order; the others keep their dates
 * @param stale the files of ours that are no longer wanted
 */
record Plan(SortedMap<String, String> backups, List<String> moves, List<String> stale) {
  static Plan of(
      Path folder,
      Map<String, String> earlier,
      SortedMap<String, String> next,
      String index,
      Consumer<String> warn)
      throws IOException {
    Plan plan = new Plan(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, String> file : next.entrySet()) {
      String path = file.getKey();
      Path target = folder.resolve(path);
      Path blocked = obstacle(folder, target, earlier.containsKey(path));
      if (!blocked.equals(folder)) {
        throw BadInputException.in(
            blocked,
            "this is in the way, and huebit did not write it; move it or use another folder");
      }
      String found = Sha256.ofPlainFile(target);
      if (found.equals(file.getValue())) {
        continue;
      }
      if (Files.exists(target, NOFOLLOW_LINKS) && !found.equals(earlier.get(path))) {
        String backup = backupOf(folder, path);
        plan.backups.put(path, backup);
        warnings.add(path + " had been edited; that version is now " + backup);
      }
      plan.moves.add(path);
    }
    if (plan.moves.remove(index)) {
      plan.moves.add(index);
    }
    for (Map.Entry<String, String> file : new TreeMap<>(earlier).entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (next.containsKey(file.getKey()) || !Files.exists(target, NOFOLLOW_LINKS)) {
        continue;
      }
      if (obstacle(folder, target, true).equals(folder)
          && Sha256.ofPlainFile(target).equals(file.getValue())) {
        plan.stale.add(file.getKey());
      } else {
        warnings.add(file.getKey() + " is no longer part of the kit; it was edited, so it stays");
      }
    }
    warnings.forEach(warn);
    return plan;
  }

  static Plan read(Path file) {
    Plan plan = Json.read(file, Plan.class);
    Stream.of(plan.backups.keySet(), plan.backups.values(), plan.moves, plan.stale)
        .forEach(paths -> paths.forEach(path -> InnerPaths.require(file, path)));
    return plan;
  }

  void write(Path file) {
    WholeFile.write(file, Json.text(this));
  }

  /** Folders take space, so they are made while a full disk can still be backed out of. */
  void makeFolders(Path folder) throws IOException {
    for (String path : moves) {
      Files.createDirectories(folder.resolve(path).resolveSibling(""));
    }
  }

  void carryOut(Path draft, Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    for (String path : moves) {
      Path source = draft.resolve(path);
      Path target = folder.resolve(path);
      if (Files.exists(source)) {
        String backup = backups.get(path);
        if (backup != null && Files.exists(target, NOFOLLOW_LINKS)) {
          Files.move(target, folder.resolve(backup));
        }
        Files.move(source, target, ATOMIC_MOVE);
      }
    }
    for (String path : stale) {
      removeWithEmptyFolders(folder, folder.resolve(path));
    }
  }

  private static void removeWithEmptyFolders(Path folder, Path file) throws IOException {
    try {
      for (Path at = file; at != null && !at.equals(folder); at = at.getParent()) {
        Files.deleteIfExists(at);
      }
    } catch (DirectoryNotEmptyException e) {
      // Other files live there.
    }
  }

  /** What keeps a file from being written inside the folder; the folder itself if nothing does. */
  private static Path obstacle(Path folder, Path target, boolean ours) {
    for (Path at = target.getParent(); at != null && !at.equals(folder); at = at.getParent()) {
      if (Files.exists(at, NOFOLLOW_LINKS) && !Files.isDirectory(at, NOFOLLOW_LINKS)) {
        return at;
      }
    }
    return !ours && Files.exists(target, NOFOLLOW_LINKS) ? target : folder;
  }

  private static String backupOf(Path folder, String path) {
    String backup = path + ".edited";
    for (int number = 2; Files.exists(folder.resolve(backup), NOFOLLOW_LINKS); number++) {
      backup = path + ".edited" + number;
    }
    return backup;
  }
}
