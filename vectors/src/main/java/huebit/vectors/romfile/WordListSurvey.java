package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A first pass over a list of words: its headers, and whether its digits are hex or binary. */
final class WordListSurvey {
  private static final Pattern HEADER = Pattern.compile("#\\s*(\\w+)\\s*=\\s*(\\w+)\\s*");
  private static final Pattern MODELSIM =
      Pattern.compile("//\\s*format=\\w+ addressradix=(\\w+) dataradix=(\\w+)");
  private static final String FLAG = "--from readmemh or --from readmemb settles it";

  private final Loader loader;
  private Optional<RomFormat> vendor = Optional.empty();
  private int declaredRadix;
  private int addressRadix = 16;
  private boolean atAddresses;
  private long words;
  private boolean allPrefixed = true;
  private boolean onlyBits = true;
  private int shortest = Integer.MAX_VALUE;
  private int longest;
  private int mostSignificant;

  private WordListSurvey(Loader loader) {
    this.loader = loader;
  }

  static WordListSurvey of(Loader loader) {
    WordListSurvey survey = new WordListSurvey(loader);
    try (Tokens tokens = new Tokens(loader.source(), WordListReader.SYNTAX, survey::readHeader)) {
      for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
        if (token.startsWith("@")) {
          survey.atAddresses = true;
        } else if (tokens.lineGoesOnWith(':')) {
          survey.vendor = survey.vendor.or(() -> Optional.of(RomFormat.LATTICE_MEM));
          survey.declaredRadix = survey.declaredRadix == 0 ? 16 : survey.declaredRadix;
          tokens.expect(":");
        } else {
          survey.count(token);
          if (!survey.onlyBits && !survey.allPrefixed) {
            break; // Nothing later can change the answer.
          }
        }
      }
    }
    return survey;
  }

  /** Whether every word starts with 0x, which is then no unknown digit. */
  boolean prefixed() {
    // 0x5 in a list of three-digit words is what a simulator writes for an unknown middle digit.
    boolean padded =
        shortest == longest
            && (longest == Patterns.hexDigits(loader.width())
                || (onlyBits && longest == loader.width()));
    return allPrefixed && words > 1 && !padded;
  }

  /** Of an address that a colon follows. */
  int addressRadix() {
    return addressRadix;
  }

  int radix() {
    Optional<RomFormat> given = loader.options().format();
    if (given.filter(WordListSurvey::isBinary).isPresent()) {
      return 2;
    }
    if (given.filter(f -> f == RomFormat.READMEMH || f == RomFormat.XILINX_MEM).isPresent()) {
      return 16;
    }
    if (declaredRadix != 0) {
      return declaredRadix;
    }
    return !onlyBits || words == 0 || prefixed() ? 16 : radixOfBits(loader.width());
  }

  RomFormat format(int radix) {
    boolean namedMif = loader.source().name().toLowerCase(Locale.ROOT).endsWith(".mif");
    RomFormat binary = namedMif ? RomFormat.XILINX_MIF : RomFormat.READMEMB;
    RomFormat hex = atAddresses ? RomFormat.XILINX_MEM : RomFormat.READMEMH;
    return loader.options().format().or(() -> vendor).orElse(radix == 2 ? binary : hex);
  }

  /** Only 0 and 1 occur, so either radix could be meant. */
  private int radixOfBits(int width) {
    Optional<RomFormat> named = loader.source().suggested();
    boolean namedHex = named.equals(Optional.of(RomFormat.READMEMH));
    boolean namedBinary = named.filter(f -> isBinary(f) || f == RomFormat.INTEL_MIF).isPresent();
    if (namedBinary || (shortest == width && longest == width && width > 1)) {
      if (namedHex) {
        loader.warn(
            Loader.NO_LINE, "read as binary, though its name is that of a $readmemh file; " + FLAG);
      }
      return 2;
    }
    if (mostSignificant <= 1) {
      return 16; // Both readings agree.
    }
    boolean fitsAsHex = 4 * mostSignificant - 3 <= width;
    if (namedHex && longest <= Patterns.hexDigits(width)) {
      return 16;
    }
    if (!fitsAsHex && !namedHex) {
      loader.warn(
          Loader.NO_LINE,
          "read as binary: only 0 and 1 occur, and as hex the words are too wide; " + FLAG);
      return 2;
    }
    if (shortest == longest && longest == Patterns.hexDigits(width)) {
      loader.warn(Loader.NO_LINE, "read as hex, though only 0 and 1 occur; " + FLAG);
      return 16;
    }
    throw loader.error(
        Loader.NO_LINE, "only 0 and 1 occur, so the words may be hex or binary; " + FLAG);
  }

  private void count(String token) {
    words++;
    allPrefixed &= token.length() > 2 && token.regionMatches(true, 0, "0x", 0, 2);
    int digits = 0;
    int significant = 0;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (c != '_') {
        onlyBits &= c == '0' || c == '1' || Literal.isUnknownDigit(c);
        digits++;
        significant += significant > 0 || c == '1' ? 1 : 0;
      }
    }
    shortest = Math.min(shortest, digits);
    longest = Math.max(longest, digits);
    mostSignificant = Math.max(mostSignificant, significant);
  }

  private void readHeader(Tokens.Comment comment) {
    Matcher saved = MODELSIM.matcher(comment.text());
    if (words == 0 && saved.lookingAt()) {
      addressRadix = modelSimRadix(saved.group(1), comment.line());
      declaredRadix = modelSimRadix(saved.group(2), comment.line());
    }
    Matcher header = HEADER.matcher(comment.text());
    if (words > 0 || !header.matches()) {
      return;
    }
    String key = Words.fold(header.group(1));
    String value = header.group(2);
    switch (key) {
      case "format", "file-format" -> declaredRadix = radixOf(value, comment.line());
      case "depth", "address-depth" -> loader.declareDepth(size(value, comment), comment.line());
      case "width", "data-width" -> loader.declareWidth(size(value, comment), comment.line());
      case "addrradix", "dataradix" -> {} // They set only how Lattice's editor shows the words.
      default -> {
        return;
      }
    }
    vendor = Optional.of(key.contains("-") ? RomFormat.GOWIN_MI : RomFormat.LATTICE_MEM);
  }

  private int radixOf(String format, long line) {
    return switch (Words.fold(format)) {
      case "bin" -> 2;
      case "hex", "addrhex" -> 16;
      default ->
          throw loader.error(
              line, "the format " + Words.quote(format) + " is not Bin, Hex or AddrHex");
    };
  }

  /** ModelSim's and Questa's "mem save" names its radixes in a comment. */
  private int modelSimRadix(String name, long line) {
    return switch (name.charAt(0)) {
      case 'b', 's' -> 2;
      case 'o' -> 8;
      case 'd', 'u' -> 10;
      case 'h' -> 16;
      default ->
          throw loader.error(line, "the radix " + Words.quote(name) + " is not b, s, o, d, u or h");
    };
  }

  private long size(String value, Tokens.Comment comment) {
    if (!value.matches("\\d{1,18}")) {
      throw loader.error(
          comment.line(), Words.quote(value) + " is not a decimal number of at most 18 digits");
    }
    return Long.parseLong(value);
  }

  private static boolean isBinary(RomFormat format) {
    return format == RomFormat.READMEMB || format == RomFormat.XILINX_MIF;
  }
}
