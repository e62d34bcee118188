package huebit.rtl.kit;

import com.fasterxml.jackson.databind.JsonNode;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.io.output.Sha256;
import huebit.model.Design;
import huebit.rtl.KitOptions;
import huebit.rtl.folder.Draft;
import huebit.rtl.testbench.Layout;
import huebit.vectors.Roms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A kit on disk, with its manifest read and checked. */
public record StoredKit(Path folder, Index manifest) {

  public static StoredKit open(Path folder) {
    Path file = folder.resolve(Layout.MANIFEST);
    if (!Files.isDirectory(folder)) {
      throw BadInputException.in(folder, "there is no such folder; huebit generate makes a kit");
    }
    recover(folder);
    if (!Files.isRegularFile(file)) {
      throw BadInputException.in(
          folder,
          "this is not a kit: it has no " + Layout.MANIFEST + "; huebit generate makes one");
    }
    return new StoredKit(folder, ManifestReader.read(file));
  }

  /** The kit whose own design file this is. */
  public static Optional<StoredKit> holding(Path designFile) {
    Path folder = designFile.toAbsolutePath().resolveSibling("");
    Path file = folder.resolve(Layout.MANIFEST);
    if (!designFile.endsWith(Layout.DESIGN)) {
      return Optional.empty();
    }
    recover(folder);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      if (!ManifestReader.isOurs(Json.read(file, JsonNode.class))) {
        return Optional.empty();
      }
    } catch (BadInputException e) {
      if (!Files.exists(folder.resolve(Layout.MAKEFILE))) {
        return Optional.empty(); // Some other program's file of that name.
      }
    }
    return Optional.of(open(designFile.getParent() == null ? folder : designFile.getParent()));
  }

  /** The checksum of each file that huebit wrote in a folder; none if it holds no kit. */
  static Map<String, String> filesIn(Path folder) throws IOException {
    Path file = folder.resolve(Layout.MANIFEST);
    if (!Files.exists(file)) {
      return Map.of();
    }
    Map<String, String> files = ManifestReader.read(file).files();
    files.put(Layout.MANIFEST, Sha256.of(file));
    return files;
  }

  public Layout layout() {
    return new Layout(manifest.name());
  }

  public Design design() {
    Design design = Design.read(folder.resolve(Layout.DESIGN));
    List<Roms.Source> contents =
        manifest.options().roms().stream()
            .map(name -> Roms.Source.of(Recipe.inside(folder, Recipe.contentsOf(name)), name))
            .toList();
    return contents.isEmpty() ? design : Roms.of(design).load(contents, warning -> {});
  }

  public KitOptions options() {
    try {
      return manifest.options().options(folder, manifest.seed());
    } catch (BadInputException e) {
      throw BadInputException.in(folder.resolve(Layout.MANIFEST), "options: " + e.getMessage());
    }
  }

  /** Those of the wanted files that are missing, or no longer as they were written. */
  public List<String> changed(Predicate<String> wanted) {
    List<String> changed = new ArrayList<>();
    manifest
        .files()
        .forEach(
            (path, checksum) -> {
              try {
                if (wanted.test(path) && !Sha256.of(folder.resolve(path)).equals(checksum)) {
                  changed.add(path);
                }
              } catch (IOException e) {
                changed.add(path);
              }
            });
    return changed;
  }

  private static void recover(Path folder) {
    try {
      Draft.recover(folder);
    } catch (IOException e) {
      // A kit that may only be read is still a kit; its checksums tell whether it is whole.
    }
  }
}
