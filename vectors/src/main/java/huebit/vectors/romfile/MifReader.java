package huebit.vectors.romfile;

import huebit.io.text.Words;
import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import java.util.ArrayList;
import java.util.List;

/** Reads an Intel (Altera) .mif file. */
final class MifReader {
  private static final Tokens.Syntax SYNTAX = new Tokens.Syntax(List.of("--"), "%", "%", "=;:[].,");
  private static final int MAX_REPEATED = 1 << 16;

  private final Loader loader;
  private final Tokens tokens;
  private int addressRadix = 16;
  private int dataRadix = 16;

  private MifReader(Loader loader, Tokens tokens) {
    this.loader = loader;
    this.tokens = tokens;
  }

  static RomFile read(Loader loader) {
    loader.allowOverwriting();
    try (Tokens tokens = new Tokens(loader.source(), SYNTAX)) {
      MifReader reader = new MifReader(loader, tokens);
      while (!tokens.accept("content")) {
        reader.readSetting();
      }
      tokens.expect("begin");
      reader.readEntries();
    }
    return loader.finish(RomFormat.INTEL_MIF);
  }

  private void readSetting() {
    String key = tokens.next();
    switch (Words.fold(key)) {
      case "depth" -> loader.declareDepth(Literal.count(value(), 10, tokens), tokens.line());
      case "width" -> loader.declareWidth(Literal.count(value(), 10, tokens), tokens.line());
      case "address-radix" -> addressRadix = radix(value());
      case "data-radix" -> dataRadix = radix(value());
      default -> throw tokens.unexpected(key, "DEPTH, WIDTH, ADDRESS_RADIX, DATA_RADIX or CONTENT");
    }
    tokens.expect(";");
  }

  private String value() {
    tokens.expect("=");
    return tokens.next();
  }

  private int radix(String name) {
    return switch (Words.fold(name)) {
      case "bin" -> 2;
      case "oct" -> 8;
      case "dec", "uns" -> 10;
      case "hex" -> 16;
      default -> throw tokens.unexpected(name, "BIN, OCT, HEX, DEC or UNS");
    };
  }

  private void readEntries() {
    while (!tokens.accept("end")) {
      if (tokens.peek().equals(Tokens.END)) {
        loader.warn(tokens.line(), "END; is missing; the file may be cut short");
        return;
      }
      if (tokens.accept("[")) {
        readRange();
      } else {
        readRun();
      }
    }
    tokens.accept(";");
    if (!tokens.peek().equals(Tokens.END)) {
      throw tokens.error(Words.quote(tokens.peek()) + " follows END");
    }
  }

  private void readRun() {
    long address = address();
    tokens.expect(":");
    do {
      loader.put(address++, word(), tokens.line());
    } while (hasMoreWords());
  }

  private void readRange() {
    long first = address();
    tokens.expect(".");
    tokens.expect(".");
    long last = address();
    tokens.expect("]");
    tokens.expect(":");
    if (last < first) {
      throw tokens.error("the range runs backwards, from " + first + " to " + last);
    }
    long room = Math.min(last - first + 1, MAX_REPEATED);
    List<Literal> words = new ArrayList<>();
    do {
      words.add(word());
      if (words.size() > room) {
        throw tokens.error("the range has room for " + Words.count(room, "value"));
      }
    } while (hasMoreWords());
    loader.checkWork(last - first + 1, tokens.line());
    for (long address = first; address <= last; address++) {
      loader.put(address, words.get((int) ((address - first) % words.size())), tokens.line());
    }
  }

  private long address() {
    long address = Literal.count(tokens.next(), addressRadix, tokens);
    loader.checkAddress(address, tokens.line());
    return address;
  }

  private Literal word() {
    return Literal.of(tokens.next(), dataRadix, tokens);
  }

  private boolean hasMoreWords() {
    tokens.accept(",");
    if (tokens.peek().equals(":") || tokens.peek().equals(Tokens.END)) {
      throw tokens.error("a semicolon is missing after the last entry's values");
    }
    return !tokens.accept(";");
  }
}
