package huebit.vectors.pixels;

import java.util.Locale;

/** What input files and dumps of hex words have in common. */
public final class HexLines {
  private HexLines() {}

  public static boolean isNamedHex(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".hex");
  }

  /** A line up to its {@code //} or {@code #}, stripped. */
  public static String withoutComment(String line) {
    int slashes = line.indexOf("//");
    int hash = line.indexOf('#');
    int end = Math.min(slashes < 0 ? line.length() : slashes, hash < 0 ? line.length() : hash);
    return line.substring(0, end).strip();
  }

  public static boolean hasPrefix(String word) {
    return word.length() > 2 && word.regionMatches(true, 0, "0x", 0, 2);
  }
}
