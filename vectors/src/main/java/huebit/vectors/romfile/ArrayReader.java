package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import huebit.vectors.RomImage;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the one array of a C file: of words, or of bytes that make up words. */
final class ArrayReader {
  private static final Tokens.Syntax SYNTAX =
      new Tokens.Syntax(List.of("//", "#"), "/*", "*/", "=;,{}[]");
  private static final Pattern SIZED_TYPE = Pattern.compile("(?i)(?:u?int|[us])(8|16|32)(?:_t)?");
  private static final Map<String, Integer> TYPE_BITS = Map.of("char", 8, "byte", 8, "short", 16);
  private static final Pattern NUMBER =
      Pattern.compile("(?i)([-+]?)(?:0x(\\p{XDigit}+)|0b([01]+)|(0[0-7]*)|([1-9]\\d*))[ul]{0,3}");
  private static final List<Integer> GROUP_RADIXES = List.of(16, 2, 8, 10);
  private static final int MAX_DIMENSIONS = 8;

  /** Past any ROM's bytes, and small enough to be squared. */
  private static final long HUGE = (1L << 31) + (1 << 10);

  private final Loader loader;
  private final Tokens tokens;
  private long elements;
  private int depth;
  private int elementBits = RomImage.MAX_WIDTH;

  /** As declared; 0 where one is left out or is no plain number. */
  private final List<Long> dimensions = new ArrayList<>();

  /** By depth, how many elements the first inner braces held. */
  private final Map<Integer, Long> rowLengths = new HashMap<>();

  private ArrayReader(Loader loader) {
    this.loader = loader;
    this.tokens = new Tokens(loader.source(), SYNTAX, this::refuseDirective);
  }

  static RomFile read(Loader loader) {
    ArrayReader reader = new ArrayReader(loader);
    try (Tokens tokens = reader.tokens) {
      for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
        reader.readDeclaration(token);
      }
    }
    return loader.finish(RomFormat.C_HEADER);
  }

  private void readDeclaration(String token) {
    Matcher sized = SIZED_TYPE.matcher(token);
    if (token.equals(";")) {
      elementBits = RomImage.MAX_WIDTH;
      dimensions.clear();
    } else if (token.equals("[") && !tokens.accept("[")) {
      String size = tokens.next();
      boolean plain = NUMBER.matcher(size).matches() && tokens.accept("]");
      dimensions.add(plain ? number(size).abs().min(BigInteger.valueOf(HUGE)).longValue() : 0);
    } else if (token.equals("=") && tokens.accept("{")) {
      readArray();
    } else if (sized.matches()) {
      elementBits = Integer.parseInt(sized.group(1));
    } else {
      elementBits = TYPE_BITS.getOrDefault(Words.fold(token), elementBits);
    }
  }

  /** How many elements the braces at this depth are declared to hold; 0 if that is not known. */
  private long declared(int braces) {
    return braces > dimensions.size()
        ? 0
        : dimensions.stream().skip(braces - 1).reduce(1L, (a, b) -> Math.min(a * b, HUGE));
  }

  private void readArray() {
    if (elements > 0) {
      throw tokens.error("a second array; keep one in a file");
    }
    int perWord = elementBits == Byte.SIZE ? Patterns.bytes(loader.width()) : 1;
    if (declared(1) > 0) {
      loader.declareDepth((declared(1) + perWord - 1) / perWord, tokens.line());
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
    long due =
        declared(depth) > 0 ? declared(depth) : rowLengths.computeIfAbsent(depth, unseen -> length);
    if (depth > 1 && length != due) {
      throw tokens.error(
          "this row has %s, not %s; write each row in full"
              .formatted(Words.count(length, "value"), due));
    }
    depth--;
  }

  private void readElement(byte[] word, ByteOrder order) {
    String token = tokens.next();
    BigInteger value = number(token);
    if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > elementBits) {
      throw tokens.error(
          Words.quote(token) + " does not fit the array's type of " + elementBits + " bits");
    }
    word[(int) (elements % word.length)] = value.byteValue();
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
