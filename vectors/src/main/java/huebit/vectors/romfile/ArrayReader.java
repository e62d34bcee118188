package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the one array of a C file: of words, or of bytes that make up words. */
final class ArrayReader {
  private static final Tokens.Syntax SYNTAX =
      new Tokens.Syntax(List.of("//", "#"), "/*", "*/", "=;,{}[]");
  private static final Pattern BYTE_TYPE = Pattern.compile("(?i)char|byte|u?int8(_t)?|[us]8");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)([-+]?)(?:0x(\\p{XDigit}+)|0b([01]+)|(0[0-7]*)|([1-9]\\d*))[ul]{0,3}");
  private static final List<Integer> GROUP_RADIXES = List.of(16, 2, 8, 10);

  private final Loader loader;
  private final Tokens tokens;
  private long elements;

  private ArrayReader(Loader loader, Tokens tokens) {
    this.loader = loader;
    this.tokens = tokens;
  }

  static RomFile read(Loader loader) {
    try (Tokens tokens = new Tokens(loader.source(), SYNTAX)) {
      ArrayReader reader = new ArrayReader(loader, tokens);
      boolean ofBytes = false;
      for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
        ofBytes = !token.equals(";") && (ofBytes || BYTE_TYPE.matcher(token).matches());
        if (token.equals("=") && tokens.accept("{")) {
          reader.readArray(ofBytes ? Patterns.bytes(loader.width()) : 1);
        }
      }
    }
    return loader.finish(RomFormat.C_HEADER);
  }

  private void readArray(int perWord) {
    if (elements > 0) {
      throw tokens.error("a second array; keep one in a file");
    }
    byte[] bytes = new byte[perWord];
    ByteOrder order = perWord > 1 ? loader.byteOrder() : ByteOrder.BIG_ENDIAN;
    for (long depth = 1; depth > 0; ) {
      String token = tokens.next();
      if (token.equals("{") || token.equals("}")) {
        depth += token.equals("{") ? 1 : -1;
      } else if (!token.equals(",")) {
        BigInteger value = number(token);
        if (perWord > 1) {
          if (value.bitLength() > (value.signum() < 0 ? 7 : 8)) {
            throw tokens.error(Words.quote(token) + " does not fit the array's bytes");
          }
          bytes[(int) (elements % perWord)] = value.byteValue();
        }
        if (++elements % perWord == 0) {
          BigInteger word = perWord > 1 ? Patterns.fromBytes(bytes, order) : value;
          loader.put(elements / perWord - 1, word, tokens.line());
        }
      }
    }
    if (elements % perWord != 0) {
      throw tokens.error(Words.count(elements, "byte") + " do not make words of " + perWord);
    }
  }

  private BigInteger number(String token) {
    Matcher number = NUMBER.matcher(token);
    if (number.matches()) {
      for (int i = 0; i < GROUP_RADIXES.size(); i++) {
        if (number.group(i + 2) != null) {
          return new BigInteger(number.group(1) + number.group(i + 2), GROUP_RADIXES.get(i));
        }
      }
    }
    throw tokens.unexpected(token, "a plain C integer");
  }
}
