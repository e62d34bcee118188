package huebit.rtl.kit;

import com.fasterxml.jackson.databind.JsonNode;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.model.circuit.ModuleNames;
import huebit.rtl.folder.InnerPaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Reads a kit's manifest, which someone may have edited, and refuses what cannot be trusted. */
final class ManifestReader {
  /** The only values in an {@link Index} that may be null. */
  private static final Set<String> DEFAULTS =
      Set.of("count", "image", "pipeline_depth", "byte_order", "addressing", "layout");

  private ManifestReader() {}

  static Index read(Path file) {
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

  static boolean isOurs(JsonNode tree) {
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
