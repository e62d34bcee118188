package huebit.rtl.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import huebit.io.output.Json;
import huebit.io.output.WholeFile;
import huebit.rtl.tools.WorkFolder;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Exchanges many files of a folder for a draft's at one instant, and leaves its other files where
 * they are.
 *
 * <ol>
 *   <li>Each file becomes a symbolic link to itself, by way of one link in the draft's home.
 *   <li>One rename turns that link from the earlier files to the draft's.
 *   <li>Each link gives way to the file that it shows.
 * </ol>
 *
 * <p>The last step alone also clears up after a kill at any point. Where there are no links, the
 * first step takes the files away: the folder may then lack files, but it never mixes the two sets.
 */
record Swap(Path folder, Path home, Renamer renamer) {
  private static final String FILES = "files";
  private static final String EARLIER = "earlier";
  private static final String LINKS = "links";
  private static final String SHOWN = "shown";
  private static final String PLAN = "plan.json";

  /** What {@link #SHOWN} is to become. While it exists, the earlier files hold. */
  private static final String NEXT = "next";

  /** Moves a file at one instant, over any that is there. */
  @FunctionalInterface
  interface Renamer {
    void rename(Path from, Path to) throws IOException;
  }

  record Plan(List<String> paths) {}

  Swap(Path folder, Path home) {
    this(folder, home, (from, to) -> Files.move(from, to, ATOMIC_MOVE));
  }

  /** Where the draft's files are written. */
  Path files() {
    return home.resolve(FILES);
  }

  /** Whether the folder may depend on the draft's home, until {@link #settle} has been called. */
  boolean isUnderWay() {
    return Files.exists(home.resolve(PLAN));
  }

  /** A path that the draft lacks is removed. The last path leaves first, and arrives last. */
  void run(List<String> paths) throws IOException {
    boolean linked = makeLinks(paths);
    if (!linked) {
      WorkFolder.remove(home.resolve(EARLIER));
      Files.deleteIfExists(home.resolve(NEXT));
      Files.createFile(home.resolve(NEXT));
    }
    WholeFile.write(home.resolve(PLAN), Json.text(new Plan(paths)));
    try {
      for (int i = paths.size() - 1; i >= 0; i--) {
        Path target = withParents(folder, paths.get(i));
        if (linked) {
          renamer.rename(home.resolve(LINKS).resolve(paths.get(i)), target);
        } else if (Files.exists(target, NOFOLLOW_LINKS)) {
          renamer.rename(target, withParents(home.resolve(EARLIER), paths.get(i)));
        }
      }
      renamer.rename(home.resolve(NEXT), home.resolve(SHOWN));
    } finally {
      settle();
    }
  }

  /** Leaves plain files: the earlier ones, or all of the draft's if the link was turned. */
  void settle() throws IOException {
    Path file = home.resolve(PLAN);
    List<String> paths = Json.read(file, Plan.class).paths();
    paths.forEach(path -> InnerPaths.require(file, path));
    Path shown = Files.exists(home.resolve(NEXT), NOFOLLOW_LINKS) ? home.resolve(EARLIER) : files();
    for (String path : paths) {
      if (!isVacant(path)) {
        continue;
      }
      if (Files.exists(shown.resolve(path), NOFOLLOW_LINKS)) {
        renamer.rename(shown.resolve(path), withParents(folder, path));
      } else {
        removeWithEmptyFolders(folder.resolve(path));
      }
    }
    Files.delete(file);
  }

  /** False on a file system without POSIX links, and if one of the files is someone's own link. */
  private boolean makeLinks(List<String> paths) {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return false;
    }
    try {
      for (String path : paths) {
        Path target = folder.resolve(path);
        if (Files.isSymbolicLink(target)) {
          return false;
        }
        if (Files.exists(target)) {
          Files.createLink(withParents(home.resolve(EARLIER), path), target);
        }
        Files.createSymbolicLink(withParents(home.resolve(LINKS), path), linkFor(path));
      }
      Files.createSymbolicLink(home.resolve(SHOWN), Path.of(EARLIER));
      Files.createSymbolicLink(home.resolve(NEXT), Path.of(FILES));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private Path linkFor(String path) {
    return folder.resolve(path).resolveSibling("").relativize(home.resolve(SHOWN).resolve(path));
  }

  /** Any other file is one that is settled already, or that someone has put there since a kill. */
  private boolean isVacant(String path) throws IOException {
    Path target = folder.resolve(path);
    return Files.isSymbolicLink(target)
        ? Files.readSymbolicLink(target).equals(linkFor(path))
        : Files.isDirectory(folder) && Files.notExists(target);
  }

  private void removeWithEmptyFolders(Path file) throws IOException {
    Files.deleteIfExists(file);
    try {
      for (Path at = file.getParent(); at != null && !at.equals(folder); at = at.getParent()) {
        if (Files.isDirectory(at, NOFOLLOW_LINKS)) {
          Files.delete(at);
        }
      }
    } catch (DirectoryNotEmptyException e) {
      // Other files live there.
    }
  }

  private static Path withParents(Path root, String path) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }
}
