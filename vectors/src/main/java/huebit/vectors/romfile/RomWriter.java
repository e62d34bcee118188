package huebit.vectors.romfile;

import static java.nio.charset.StandardCharsets.US_ASCII;

import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import huebit.vectors.RomOptions.Addressing;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Writes a ROM file in the strictest form of its format: one zero-padded word a line. */
public final class RomWriter {
  private final RomImage image;
  private final Writer out;

  private RomWriter(RomImage image, Writer out) {
    this.image = image;
    this.out = out;
  }

  /**
   * Writes an image that is full, or that {@link Gaps#fitted} has passed.
   *
   * @param name of the array in a C header
   * @param options whose format must be set
   */
  public static void write(RomImage image, String name, RomOptions options, OutputStream bytes)
      throws IOException {
    RomFormat format = options.format().orElseThrow();
    ByteOrder order = options.byteOrder().orElse(ByteOrder.BIG_ENDIAN);
    boolean words = options.addressing().equals(Optional.of(Addressing.WORDS));
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, US_ASCII), 1 << 16);
    RomWriter writer = new RomWriter(image, out);
    switch (format) {
      case READMEMH -> writer.list(writer::hex, 0);
      case XILINX_MEM -> writer.list(writer::hex, -1);
      case READMEMB, XILINX_MIF -> writer.list(word -> Patterns.binary(word, image.width()), 0);
      case COE -> writer.coe();
      case INTEL_MIF -> writer.mif();
      case LATTICE_MEM ->
          writer.withHeader(
              "#Format=%s\n#Depth=%s\n#Width=%s\n#AddrRadix=3\n#DataRadix=3\n#Data\n");
      case GOWIN_MI -> writer.withHeader("#File_format=%s\n#Address_depth=%s\n#Data_width=%s\n");
      case INTEL_HEX -> new LoadFileWriter(image, order, words, out).intel();
      case QUARTUS_HEX -> new LoadFileWriter(image, order, true, out).intel();
      case SREC -> new LoadFileWriter(image, order, words, out).motorola();
      case C_HEADER -> writer.array(name, order);
      case BINARY -> {
        for (long address = 0; address < image.end(); address++) {
          bytes.write(writer.bytesAt(address, order));
        }
      }
    }
    out.flush();
  }

  /** An address line comes before any word that is not at the address a reader would expect. */
  private void list(Function<BigInteger, String> digits, long firstExpected) throws IOException {
    long expected = firstExpected;
    for (long address = image.start(); address < image.end(); address++) {
      Optional<BigInteger> word = image.word(address);
      if (word.isPresent()) {
        if (address != expected) {
          out.append('@').append(HexFormat.of().toHexDigits((int) address)).append('\n');
        }
        out.append(digits.apply(word.get())).append('\n');
        expected = address + 1;
      }
    }
  }

  private void coe() throws IOException {
    out.write("memory_initialization_radix=16;\nmemory_initialization_vector=\n");
    for (long address = 0; address < image.end(); address++) {
      out.append(hex(wordAt(address))).append(address + 1 < image.end() ? ",\n" : ";\n");
    }
  }

  private void mif() throws IOException {
    out.write("DEPTH = " + image.end() + ";\nWIDTH = " + image.width() + ";\n");
    out.write("ADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\nCONTENT BEGIN\n");
    addressed(" : ", ";\n");
    out.write("END;\n");
  }

  private void withHeader(String header) throws IOException {
    boolean full = LongStream.range(0, image.end()).allMatch(at -> image.word(at).isPresent());
    out.write(header.formatted(full ? "Hex" : "AddrHex", image.end(), image.width()));
    if (full) {
      list(this::hex, 0);
    } else {
      addressed(":", "\n");
    }
  }

  private void addressed(String between, String after) throws IOException {
    int addressBits = BigInteger.valueOf(image.end() - 1).bitLength();
    for (long address = image.start(); address < image.end(); address++) {
      Optional<BigInteger> word = image.word(address);
      if (word.isPresent()) {
        String place = Patterns.hex(BigInteger.valueOf(address), addressBits);

        out.write((place + between + hex(word.get())).toUpperCase(Locale.ROOT) + after);
      }
    }
  }

  private void array(String name, ByteOrder order) throws IOException {
    String identifier = name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "m") + "_rom";
    String guard = identifier.toUpperCase(Locale.ROOT) + "_H";
    int size = Patterns.bytes(image.width());
    boolean wide = image.width() > Long.SIZE;
    out.write("#ifndef %s\n#define %s\n\n#include <stdint.h>\n\n".formatted(guard, guard));
    out.write("/* Words of " + image.width() + " bits");
    if (wide) {
      String first = order.equals(ByteOrder.BIG_ENDIAN) ? "high" : "low";
      out.write(", %s byte first. */\nstatic const uint8_t ".formatted(first));
      out.write("%s[%s][%s] = {\n".formatted(identifier, image.end(), size));
    } else {
      int bits = Integer.highestOneBit(2 * size - 1) * Byte.SIZE;
      out.write(
          ". */\nstatic const uint%s_t %s[%s] = {\n".formatted(bits, identifier, image.end()));
    }
    HexFormat byteList = HexFormat.ofDelimiter(", ").withPrefix("0x");
    for (long address = 0; address < image.end(); address++) {
      out.write(
          wide
              ? "  {" + byteList.formatHex(bytesAt(address, order)) + "},\n"
              : "  0x" + hex(wordAt(address)) + "u,\n");
    }
    out.write("};\n\n#endif\n");
  }

  private String hex(BigInteger word) {
    return Patterns.hex(word, image.width());
  }

  private BigInteger wordAt(long address) {
    return image.word(address).orElseThrow();
  }

  private byte[] bytesAt(long address, ByteOrder order) {
    return Patterns.toBytes(wordAt(address), Patterns.bytes(image.width()), order);
  }
}
