package huebit.rtl;

import huebit.io.BadInputException;
import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.kit.KitWriter;
import huebit.rtl.kit.StoredKit;
import huebit.vectors.Coverage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A verification kit: RTL, testbenches, ROM files, vectors and a C model in one folder. The same
 * design and options give the same bytes on any machine. Whatever is wrong with a file or a folder
 * is thrown as a {@link BadInputException}.
 */
public final class Kit {
  private final StoredKit stored;

  /**
   * What {@link #generate} wrote.
   *
   * @param latency clocks from {@code s_axis} to {@code m_axis}
   * @param blocks those that have vectors and a testbench of their own
   * @param files every path in the kit, the manifest last
   */
  public record Summary(
      String name,
      int latency,
      Coverage coverage,
      List<String> memories,
      List<String> blocks,
      List<String> files,
      List<String> warnings) {}

  private Kit(StoredKit stored) {
    this.stored = stored;
  }

  /**
   * Writes a kit, whole or not at all. An earlier kit in the folder is replaced; a file that huebit
   * did not write is never touched, and one in the way is refused. The datasheet, {@code
   * report.html}, is written if huebit-explore is on the class path.
   */
  public static Summary generate(
      Design design, Path folder, KitOptions options, Progress progress) {
    return new KitWriter(design, options, progress).write(folder);
  }

  /** Writes a kit with the default options. */
  public static Summary generate(Design design, Path folder) {
    return generate(design, folder, KitOptions.DEFAULT, Progress.NONE);
  }

  /** Opens the kit in a folder. */
  public static Kit open(Path folder) {
    return new Kit(StoredKit.open(folder));
  }

  /** The kit whose own {@code design.toml} this file is, if it is one. */
  public static Optional<Kit> holding(Path designFile) {
    return StoredKit.holding(designFile).map(Kit::new);
  }

  /** The design as it is on disk, with any ROM contents of a team's own that the kit was given. */
  public Design design() {
    return stored.design();
  }

  /** The options that give this kit again; an image or a layout is the kit's own copy. */
  public KitOptions options() {
    return stored.options();
  }

  /** The files that are missing, or differ from their checksums in the manifest. */
  public List<String> changedFiles() {
    return stored.changed(path -> true);
  }
}
