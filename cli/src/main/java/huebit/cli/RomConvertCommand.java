package huebit.cli;

import huebit.cli.RomByteOptions.Endian;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomOptions;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "convert",
    description = "Write a ROM file's words in another format.",
    footer = "  huebit rom convert gains.coe gains.mif --width 12")
final class RomConvertCommand extends Action {
  static final class DecimalOrHex implements ITypeConverter<BigInteger> {
    @Override
    public BigInteger convert(String text) {
      if (text.matches("0[xX]\\p{XDigit}+")) {
        return new BigInteger(text.substring(2), 16);
      }
      if (text.matches("\\d+")) {
        return new BigInteger(text);
      }
      throw new TypeConversionException("write an unsigned number, such as 255 or 0xff");
    }
  }

  @Mixin RomInput input;

  @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
  Path output;

  @Option(
      names = {"--format", "--to"},
      paramLabel = "FORMAT",
      converter = RomFormats.class,
      description = "The format to write, named as for --from. Default: by OUT's extension.")
  @Nullable RomFormat format;

  @Option(
      names = "--output-byte-order",
      paramLabel = "big|little",
      description = "Order of a word's bytes in OUT. Default: as --byte-order.")
  @Nullable Endian outputByteOrder;

  @Option(
      names = "--fill",
      paramLabel = "VALUE",
      converter = DecimalOrHex.class,
      description = "Write this in place of missing and unknown words.")
  @Nullable BigInteger fill;

  @Override
  int run() {
    RomOptions reading = input.options();
    RomFile rom = input.read(reading, this::warn);
    // --addressing describes the input if that has addresses to count, and otherwise the output.
    RomOptions writing =
        new RomOptions(
            Optional.ofNullable(format),
            Optional.ofNullable(outputByteOrder).map(Endian::order).or(reading::byteOrder),
            rom.format().isLoadFile() ? Optional.empty() : reading.addressing());
    RomFile.write(fill == null ? rom.image() : rom.filled(fill), output, writing, this::warn);
    return Status.DONE;
  }
}
