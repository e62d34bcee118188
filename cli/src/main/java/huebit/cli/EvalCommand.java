package huebit.cli;

import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.io.text.Words;
import huebit.model.Design;
import huebit.model.stage.Pixel;
import huebit.vectors.Evaluation;
import huebit.vectors.Evaluation.Result;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = "Print the circuit's output codes for one pixel or a file of pixels.",
    footer = {
      "  huebit eval examples/warm_yellow.toml 255 255 0 --trace",
      "  huebit eval examples/warm_yellow.toml --input kit/vectors/input.hex"
    })
final class EvalCommand extends Action {
  @Mixin DesignOptions source;

  @Parameters(index = "1..*", paramLabel = "CODE", description = "The pixel: three decimal codes.")
  List<String> codes = List.of();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description =
          "Pixels, one a line: packed words in a .hex file, else decimal codes; - is standard input.")
  @Nullable Path input;

  @Option(
      names = "--lab",
      description = "The pixels are L* a* b* colours, for a design that takes XYZ.")
  boolean lab;

  @Option(
      names = "--trace",
      description = "Before each result, show every named signal, block by block.")
  boolean trace;

  @Option(
      names = "--reference",
      description = "Print the float reference in place of the circuit's codes.")
  boolean reference;

  @Option(
      names = "--json",
      description = "Print a line of JSON for each pixel, with its codes and its reference.")
  boolean json;

  @Override
  int run() {
    if (codes.size() != (input == null ? Pixel.CHANNELS : 0)) {
      throw new BadInputException(
          "eval takes either three codes or --input FILE; it got "
              + Words.count(codes.size(), "code"));
    }
    Design design = source.load(this::warn);
    Result plain = reference ? Result.REFERENCE : Result.CODES;
    Evaluation evaluation = Evaluation.of(design, json ? Result.JSON : plain, trace, this::print);
    if (input != null && lab) {
      evaluation.labFile(input);
    } else if (input != null) {
      evaluation.file(input);
    } else if (lab) {
      evaluation.lab(new Lab(number(0), number(1), number(2)));
    } else {
      evaluation.pixel(code(0, design), code(1, design), code(2, design));
    }
    return Status.DONE;
  }

  private double number(int channel) {
    String typed = codes.get(channel);
    return Numbers.parse(typed)
        .orElseThrow(() -> new BadInputException(Words.quote(typed) + " is not a decimal number"));
  }

  private int code(int channel, Design design) {
    double number = number(channel);
    if (number != (int) number) {
      throw new BadInputException(
          Words.quote(codes.get(channel))
              + " is not a code of "
              + design.input().withWidth()
              + ": a whole number from "
              + design.input().minCode()
              + " to "
              + design.input().maxCode()
              + " is due");
    }
    return (int) number;
  }
}
