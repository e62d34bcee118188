package huebit.rtl.kit;

import com.fasterxml.jackson.databind.JsonNode;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.io.output.Sha256;
import huebit.model.Design;
import huebit.model.circuit.ModuleNames;
import huebit.rtl.KitOptions;
import huebit.rtl.folder.Draft;
import huebit.rtl.folder.InnerPaths;
import huebit.rtl.testbench.Layout;
import huebit.vectors.Roms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A kit on disk, with its manifest read and checked. */
public record StoredKit(Path folder, Index manifest) {
  /** The only values in an {@link Index} that may be null. */
  private static final Set<String> DEFAULTS =
      Set.of("count", "image", "pipeline_depth", "byte_order", "addressing", "layout");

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
    return new StoredKit(folder, read(file));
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
      if (!isOurs(Json.read(file, JsonNode.class))) {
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
    Map<String, String> files = read(file).files();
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

  private static Index read(Path file) {
    JsonNode tree = Json.read(file, JsonNode.class);
    if (!isOurs(tree)) {
      throw BadInputException.in(file, "this is not a kit's manifest: huebit did not write it");
    }
    if (tree.path("format").asLong() > Manifest.FORMAT) {
      throw BadInputException.in(
          file,
          "format %s is newer than this huebit reads (%s); use a later release"
              .formatted(tree.path("format"), Manifest.FORMAT));
    }
    Index manifest = Json.read(file, Index.class);
    requireValues(file, "the manifest", Json.tree(manifest));
    manifest.files().keySet().forEach(path -> InnerPaths.require(file, path));
    manifest.blocks().forEach(b -> InnerPaths.require(file, b.name() + "/" + b.module()));
    Optional<String> fault = ModuleNames.fault(manifest.name());
    if (fault.isPresent()) {
      throw BadInputException.in(file, "name: " + fault.get());
    }
    return manifest;
  }

  private static boolean isOurs(JsonNode tree) {
    return tree.path("generator").asText().startsWith(Manifest.GENERATOR);
  }

  private static void requireValues(Path file, String key, JsonNode node) {
    if (node.isNull() && !DEFAULTS.contains(key)) {
      throw BadInputException.in(file, "not the JSON that huebit wrote: a null in " + key);
    }
    if (node.isObject()) {
      node.fieldNames().forEachRemaining(name -> requireValues(file, name, node.get(name)));
    } else {
      node.forEach(item -> requireValues(file, key, item));
    }
  }
}
