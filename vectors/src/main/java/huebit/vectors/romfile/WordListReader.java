package huebit.vectors.romfile;

import huebit.vectors.RomFile;
import huebit.vectors.RomFormat;
import java.util.List;

/**
 * Reads the formats that are a list of words: {@code $readmemh} and {@code $readmemb}, Xilinx .mem
 * and .mif, and Lattice and Gowin files, whose headers are comments to the others.
 */
final class WordListReader {
  static final Tokens.Syntax SYNTAX = new Tokens.Syntax(List.of("//", "#"), "/*", "*/", ":");

  private WordListReader() {}

  static RomFile read(Loader loader) {
    WordListSurvey survey = WordListSurvey.of(loader);
    int radix = survey.radix();
    RomFormat format = survey.format(radix);
    boolean forSimulators = format != RomFormat.LATTICE_MEM && format != RomFormat.GOWIN_MI;
    try (Tokens tokens =
        new Tokens(
            loader.source(),
            SYNTAX,
            comment -> {
              if (forSimulators) {
                warnAbout(comment, loader);
              }
            })) {
      long address = 0;
      for (String token = tokens.next(); !token.equals(Tokens.END); token = tokens.next()) {
        long line = tokens.line();
        if (token.startsWith("@")) {
          address = Literal.count(token.substring(token.length() > 1 ? 1 : 0), 16, tokens);
          if (token.contains("_")) {
            loader.warn(line, "Yosys 0.23 refuses an underscore in an address");
          }
        } else if (tokens.lineGoesOnWith(':')) {
          address = Literal.count(token, survey.addressRadix(), tokens);
          tokens.expect(":");
        } else {
          if (survey.prefixed()) {
            loader.warn(line, "0x is read as a prefix; to $readmemh, the x is an unknown digit");
          }
          if (tokens.endsFile() && forSimulators) {
            loader.warn(line, "no newline follows the last word, so Verilator 5.006 drops it");
          }
          String digits = survey.prefixed() ? token.substring(2) : token;
          loader.put(address++, Literal.of(digits, radix, tokens), line);
        }
      }
    }
    return loader.finish(format);
  }

  private static void warnAbout(Tokens.Comment comment, Loader loader) {
    if (comment.text().startsWith("#")) {
      loader.warn(
          comment.line(),
          "# starts no comment in Verilog: Yosys 0.23 reads words there, and Icarus stops");
    } else if (comment.touches() && comment.text().startsWith("//")) {
      loader.warn(
          comment.line(),
          "a comment touches a word, which Yosys 0.23 misreads (1//c as 0x1c); put a space between");
    } else if (comment.text().startsWith("//") && comment.text().contains("/*")) {
      loader.warn(comment.line(), "Yosys 0.23 takes /* inside a // comment as opening a comment");
    }
  }
}
