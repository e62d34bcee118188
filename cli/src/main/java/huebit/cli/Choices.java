package huebit.cli;

import huebit.io.text.Words;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads options whose values are an enum's constants, spelled in any case and with hyphens. */
final class Choices {
  private Choices() {}

  /** For every such option of a command and of its subcommands. */
  static void register(CommandLine command) {
    command.getCommandSpec().options().stream()
        .flatMap(option -> Arrays.stream(option.auxiliaryTypes()))
        .filter(Class::isEnum)
        .forEach(type -> register(command, type));
    command.getSubcommands().values().forEach(Choices::register);
  }

  private static <T> void register(CommandLine command, Class<T> type) {
    List<T> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(one -> Words.of((Enum<?>) one)).toList();
    command.registerConverter(
        type,
        typed -> {
          int index = words.indexOf(Words.fold(typed));
          if (index < 0) {
            throw new TypeConversionException(
                Words.quote(typed) + " is not known; it may be " + Words.either(words));
          }
          return constants.get(index);
        });
  }
}
