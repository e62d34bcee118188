package huebit.rtl.c;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Field;
import huebit.fixedpoint.memory.Memory;
import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A memory as a C array of codes, by address and then by field.
 *
 * @param layout its fields, for a comment
 */
public record Table(String name, String type, int depth, int fields, String layout) {
  private static final int COLUMNS = 100;

  static Table of(Memory memory) {
    boolean signed = memory.fields().stream().anyMatch(field -> field.format().signed());
    int bits = 8;
    for (Field field : memory.fields()) {
      Format format = field.format();
      while (bits < format.width() + (signed && !format.signed() ? 1 : 0)) {
        bits *= 2;
      }
    }
    return new Table(
        Names.identifier(memory.name()),
        (signed || bits == Long.SIZE ? "int" : "uint") + bits + "_t",
        memory.depth(),
        memory.fields().size(),
        memory.fields().stream()
            .map(field -> field.name() + " " + field.format())
            .collect(Collectors.joining(", ")));
  }

  void define(Memory memory, Writer out) throws IOException {
    out.write("\nstatic const " + type + " rom_" + name + "[" + depth + "]");
    out.write((fields == 1 ? "" : "[" + fields + "]") + " = {\n");
    StringBuilder line = new StringBuilder(" ");
    for (int address = 0; address < depth; address++) {
      StringJoiner word =
          new StringJoiner(", ", fields == 1 ? " " : " {", fields == 1 ? "," : "},");
      for (int field = 0; field < fields; field++) {
        word.add(Long.toString(memory.code(address, field)));
      }
      if (line.length() > 1 && line.length() + word.length() > COLUMNS) {
        out.append(line).append('\n');
        line.setLength(1);
      }
      line.append(word);
    }
    out.append(line).append("\n};\n");
  }
}
