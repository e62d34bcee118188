package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a Xilinx .coe file. A semicolon ends a statement, and the rest of its line is comment. */
final class CoeReader {
  private static final Tokens.Syntax SYNTAX = new Tokens.Syntax(List.of("//"), "/*", "*/", "=;,");
  private static final Set<String> RADIX_KEYS = Set.of("memory-initialization-radix", "radix");
  private static final Set<String> DATA_KEYS = Set.of("memory-initialization-vector", "coefdata");
  private static final Pattern DATA_STATEMENT =
      Pattern.compile("(?i)\\s*(memory_initialization_vector|coefdata)\\s*=");

  private final Loader loader;
  private final Tokens tokens;
  private int radix;
  private long address;

  private CoeReader(Loader loader, Tokens tokens) {
    this.loader = loader;
    this.tokens = tokens;
  }

  static RomFile read(Loader loader) {
    try (Tokens tokens = new Tokens(loader.source(), SYNTAX)) {
      new CoeReader(loader, tokens).readStatements();
    }
    return loader.finish(RomFormat.COE);
  }

  private void readStatements() {
    for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
      if (!token.equals(";")) {
        readStatement(token);
      } else if (tokens.startsLine() || !DATA_STATEMENT.matcher(tokens.ahead(80)).lookingAt()) {
        tokens.skipLine();
      }
    }
  }

  private void readStatement(String keyword) {
    long line = tokens.line();
    if (!tokens.accept("=")) {
      String after = address > 0 ? "; a semicolon above has ended the vector" : "";
      throw loader.error(line, Words.quote(keyword) + " is no keyword = value statement" + after);
    }
    String key = Words.fold(keyword);
    if (DATA_KEYS.contains(key)) {
      readVector();
    } else if (RADIX_KEYS.contains(key)) {
      String value = tokens.next();
      if (!Set.of("2", "8", "10", "16").contains(value)) {
        throw tokens.unexpected(value, "a radix of 2, 8, 10 or 16");
      }
      radix = Integer.parseInt(value);
    } else {
      while (!tokens.peek().equals(";") && !tokens.peek().equals(Tokens.END)) {
        tokens.next(); // Other cores' keywords say nothing about the words.
      }
    }
  }

  private void readVector() {
    if (radix == 0 || address > 0) {
      throw tokens.error(
          radix == 0
              ? "the vector comes before any memory_initialization_radix"
              : "a second vector; a file holds one");
    }
    boolean closed = false;
    boolean comma = true;
    long bareSemicolon = Loader.NO_LINE;
    for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
      if (token.equals(";")) {
        // First on its line, it may as well open a comment between the values.
        boolean maybeComment = tokens.startsLine();
        if (tokens.ahead(80).isBlank()) {
          bareSemicolon = tokens.line();
        }
        tokens.skipLine();
        if (!maybeComment) {
          return;
        }
        closed = true;
      } else if (token.equals(",")) {
        if (comma) {
          throw tokens.error("no value comes before this comma (address " + address + ")");
        }
        comma = true;
      } else if (closed && tokens.lineGoesOnWith('=')) {
        readStatement(token);
        return;
      } else {
        boolean prefixed = radix == 16 && token.regionMatches(true, 0, "0x", 0, 2);
        if (prefixed) {
          throw tokens.error(Words.quote(token) + " has a 0x prefix, which .coe does not allow");
        }
        if (bareSemicolon != Loader.NO_LINE && address > 0) {
          loader.warn(
              bareSemicolon,
              "this semicolon could end the vector, but the values after it are read too");
        }
        bareSemicolon = Loader.NO_LINE;
        loader.put(address++, Literal.of(token, radix, tokens), tokens.line());
        closed = false;
        comma = false;
      }
    }
    if (!closed) {
      loader.warn(tokens.line(), "no semicolon ends the vector; the file may be cut short");
    }
  }
}
