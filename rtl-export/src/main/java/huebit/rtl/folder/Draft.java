package huebit.rtl.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import huebit.io.BadInputException;
import huebit.io.output.Sha256;
import huebit.rtl.tools.OnExit;
import huebit.rtl.tools.WorkFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The next contents of a folder, written out of sight. The folder is not touched until every byte
 * is on disk; then a {@link Swap} puts them in place. The next process that opens the folder clears
 * away what a killed one left.
 */
public final class Draft implements FileSink, AutoCloseable {
  private static final String NAME = ".huebit-draft";
  private static final String LOCK = "lock";

  private final Path folder;
  private final Path home;
  private final Swap swap;
  private final List<Path> newParents;
  private final FileChannel lock;
  private final OnExit onExit;
  private final SortedMap<String, String> checksums = new TreeMap<>();
  private final List<OutputStream> opened = new ArrayList<>();
  private boolean discarded;

  private Draft(Path folder, Path home, List<Path> newParents, FileChannel lock) {
    this.folder = folder;
    this.home = home;
    swap = new Swap(folder, home);
    this.newParents = newParents;
    this.lock = lock;
    onExit = OnExit.run(this::discard);
  }

  /** Starts a draft for a folder, which need not exist. */
  public static Draft of(Path target) throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS) && !Files.isDirectory(target)) {
      throw BadInputException.in(target, "this is a file; name a folder to write");
    }
    if (!recover(target)) {
      throw busy(target);
    }
    Path folder = real(target);
    List<Path> newParents = new ArrayList<>();
    for (Path at = folder.getParent();
        at != null && !Files.exists(at, NOFOLLOW_LINKS);
        at = at.getParent()) {
      newParents.add(at);
    }
    Path home = beside(folder);
    if (Files.isDirectory(folder)) {
      // Beside the folder, a killed run leaves no trace in it. The move proves that renames
      // between the two places work; where they do not, the draft stays inside.
      Path inside = Files.createDirectory(folder.resolve(NAME));
      try {
        Files.move(inside, home, ATOMIC_MOVE);
      } catch (IOException e) {
        home = inside;
      }
    } else {
      Files.createDirectories(home);
    }
    FileChannel lock = openLock(home);
    if (!acquire(lock)) {
      lock.close();
      throw busy(target);
    }
    return new Draft(folder, home, newParents, lock);
  }

  /**
   * Clears away what a killed process left.
   *
   * @return false if a live process is writing the folder
   */
  public static boolean recover(Path target) throws IOException {
    Path folder = real(target);
    for (Path home : List.of(beside(folder), folder.resolve(NAME))) {
      if (Files.isDirectory(home, NOFOLLOW_LINKS)) {
        try (FileChannel lock = openLock(home)) {
          if (!acquire(lock)) {
            return false;
          }
          Swap swap = new Swap(folder, home);
          if (swap.isUnderWay()) {
            swap.settle();
          }
          WorkFolder.remove(home);
        }
      }
    }
    return true;
  }

  @Override
  public synchronized OutputStream open(String path) throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    Path file = swap.files().resolve(path);
    Files.createDirectories(file.resolveSibling(""));
    MessageDigest digest = Sha256.start();
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    opened.add(out);
    return new BufferedOutputStream(new DigestOutputStream(out, digest), 1 << 16) {
      @Override
      public void close() throws IOException {
        super.close();
        checksums.computeIfAbsent(path, closed -> Sha256.finish(digest));
      }
    };
  }

  /** The SHA-256 of each file that is complete, by path. */
  public SortedMap<String, String> checksums() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(checksums));
  }

  /** A folder for intermediate files, which goes with the draft. */
  public Path scratch() throws IOException {
    return Files.createDirectories(home.resolve("scratch"));
  }

  /**
   * Puts the draft in place.
   *
   * @param earlier the SHA-256 with which each file was written last time; no other file is touched
   * @param index the file that lists the others, which goes last
   * @throws BadInputException if a file that is not ours is in the way
   */
  public synchronized void publish(Map<String, String> earlier, String index, Consumer<String> warn)
      throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    if (!Files.exists(folder)) {
      Files.move(swap.files(), folder, ATOMIC_MOVE);
      return;
    }
    List<String> paths = new Changes(folder, swap.files(), earlier, warn).toReach(checksums);
    paths.sort(Comparator.comparing(index::equals));
    swap.run(paths);
  }

  @Override
  public void close() {
    discard();
    onExit.cancel();
  }

  /** Synchronized with {@link #publish}, so that Ctrl-C waits for the renames. */
  private synchronized void discard() {
    if (discarded) {
      return;
    }
    discarded = true;
    try (lock) {
      for (OutputStream out : opened) {
        out.close();
      }
      if (!swap.isUnderWay()) {
        WorkFolder.remove(home);
      }
      if (!Files.exists(folder)) {
        for (Path parent : newParents) {
          Files.delete(parent);
        }
      }
    } catch (IOException e) {
      // The next run removes the draft; a parent that others have begun to use stays.
    }
  }

  private static Path real(Path target) throws IOException {
    return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
  }

  private static Path beside(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + NAME);
  }

  private static FileChannel openLock(Path home) throws IOException {
    return FileChannel.open(
        home.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static boolean acquire(FileChannel lock) {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true; // Some network file systems have no locks.
    }
  }

  private static BadInputException busy(Path target) {
    return BadInputException.in(
        target, "another huebit is writing this folder; wait for it to end");
  }
}
