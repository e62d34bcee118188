package huebit.cli;

import huebit.io.BadInputException;
import huebit.vectors.RomFormat;
import java.util.Iterator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Both the converter and the completion candidates of an option that takes a ROM format. */
final class RomFormats implements ITypeConverter<RomFormat>, Iterable<String> {
  @Override
  public RomFormat convert(String name) {
    try {
      return RomFormat.named(name);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  @Override
  public Iterator<String> iterator() {
    return RomFormat.labels().iterator();
  }
}
