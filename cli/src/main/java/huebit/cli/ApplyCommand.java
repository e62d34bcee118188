package huebit.cli;

import huebit.model.Design;
import huebit.model.Images;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "apply",
    description = "Convert an image with the bit-exact circuit.",
    footer = {
      "  huebit apply examples/warm_yellow.toml photo.png warm.png",
      "  huebit apply examples/xyz_to_cmyk.toml photo.png inks.tif --preview proof.png"
    })
final class ApplyCommand extends Action {
  @Mixin DesignOptions designFile;

  @Parameters(index = "1", paramLabel = "IN", description = "A PNG, TIFF, JPEG, BMP or GIF image.")
  Path in;

  @Parameters(
      index = "2",
      paramLabel = "OUT",
      description = "The result: .png, .tif, .jpg or .bmp. CMYK needs .tif.")
  Path out;

  @Option(
      names = "--depth",
      paramLabel = "BITS",
      description = "Write 8 or 16 bits (default: 16 if the design's output is wider than 8).")
  Optional<Integer> depth = Optional.empty();

  @Option(
      names = "--preview",
      paramLabel = "FILE",
      description = "Also write what the result looks like, as an sRGB image.")
  Optional<Path> preview = Optional.empty();

  @Option(
      names = "--preview-profile",
      paramLabel = "ICC",
      description = "The device's profile for the preview (default: a typical coated press).")
  Optional<Path> previewProfile = Optional.empty();

  @Option(
      names = "--raw",
      description = "Take the image's channels as the design's own; do not turn sRGB into XYZ.")
  boolean raw;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    Design design = designFile.load(this::warn);
    Images.Options options = Images.Options.DEFAULT.withRaw(raw);
    options = depth.map(options::withDepth).orElse(options);
    options = preview.map(options::withPreview).orElse(options);
    options = previewProfile.map(options::withPreviewProfile).orElse(options);
    Images.Result result = Images.apply(design, in, out, options, progress());
    result.warnings().forEach(this::warn);
    if (json) {
      printJson(result);
    } else {
      print(
          "%s: %s x %s, %s bits: %s%s"
              .formatted(
                  out,
                  result.width(),
                  result.height(),
                  result.depth(),
                  String.join(", ", result.channels()),
                  result.alpha() ? ", alpha" : ""));
    }
    return Status.DONE;
  }
}
