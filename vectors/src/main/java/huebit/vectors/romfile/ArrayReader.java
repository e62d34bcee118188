package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int MAX_DIMENSIONS = 8;

  private final Loader loader;
  private final Tokens tokens;
  private long elements;
  private int depth;

  /** By depth, how many elements the first inner braces held. */
  private final Map<Integer, Long> rowLengths = new HashMap<>();

  private ArrayReader(Loader loader) {
    this.loader = loader;
    this.tokens = new Tokens(loader.source(), SYNTAX, this::refuseDirective);
  }

  static RomFile read(Loader loader) {
    ArrayReader reader = new ArrayReader(loader);
    try (Tokens tokens = reader.tokens) {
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
    ByteOrder order = perWord > 1 ? loader.byteOrder() : ByteOrder.BIG_ENDIAN;
    readBraces(new byte[perWord], order);
    if (elements % perWord != 0) {
      throw tokens.error(Words.count(elements, "byte") + " do not make words of " + perWord);
    }
  }

  /** Reads up to the brace that closes one just read. */
  private void readBraces(byte[] word, ByteOrder order) {
    if (++depth > MAX_DIMENSIONS) {
      throw tokens.error("more than the limit of " + MAX_DIMENSIONS + " dimensions");
    }
    long first = elements;
    while (!tokens.accept("}")) {
      if (tokens.accept("{")) {
        readBraces(word, order);
      } else {
        readElement(word, order);
      }
      if (!tokens.peek().equals("}")) {
        tokens.expect(",");
      }
    }
    // C would fill a short row with zeros, which moves every later word.
    long length = elements - first;
    if (depth > 1 && rowLengths.computeIfAbsent(depth, unseen -> length) != length) {
      throw tokens.error(
          "this row has "
              + Words.count(length, "value")
              + " and the first "
              + rowLengths.get(depth)
              + "; write each row in full");
    }
    depth--;
  }

  private void readElement(byte[] word, ByteOrder order) {
    String token = tokens.next();
    BigInteger value = number(token);
    if (word.length > 1) {
      if (value.bitLength() > (value.signum() < 0 ? 7 : 8)) {
        throw tokens.error(Words.quote(token) + " does not fit the array's bytes");
      }
      word[(int) (elements % word.length)] = value.byteValue();
    }
    if (++elements % word.length == 0) {
      loader.put(
          elements / word.length - 1,
          word.length > 1 ? Patterns.fromBytes(word, order) : value,
          tokens.line());
    }
  }

  private void refuseDirective(Tokens.Comment comment) {
    if (depth > 0 && comment.text().startsWith("#")) {
      throw loader.error(
          comment.line(),
          "a preprocessor line inside the array; run the file through cc -E -P first");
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
