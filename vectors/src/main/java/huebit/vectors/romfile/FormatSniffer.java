package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.vectors.RomFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells formats apart by content. {@code READMEMH} stands for every plain list of words. */
final class FormatSniffer {
  private static final int HEAD = 1 << 12;
  private static final Pattern INTEL_HEX = Pattern.compile(":\\p{XDigit}{2}");
  private static final Pattern SREC = Pattern.compile("[Ss]\\d\\p{XDigit}{2}");
  private static final Pattern MIF =
      Pattern.compile("(?i)%|(depth|width|address_radix|data_radix)\\s*(=|$)|content\\b");
  private static final Pattern COE = Pattern.compile("(?i)\\w++\\s*=|memory_initialization");
  private static final Pattern C =
      Pattern.compile(
          "(typedef|namespace|static|const\\w*|extern|unsigned|signed|char|short|long|u?int\\w*)\\b");
  private static final Pattern ARRAY = Pattern.compile("[^/#\\[]*+\\[");
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1b-\\x1f]");
  private static final Pattern WORD_LINES = Pattern.compile("(?:[\\p{XDigit} ]++\n++){4}");

  private FormatSniffer() {}

  static RomFormat formatOf(Loader loader) {
    RomSource source = loader.source();
    Optional<RomFormat> suggested = source.suggested();
    boolean namedRaw = suggested.equals(Optional.of(RomFormat.BINARY));
    Optional<String> head = headAsText(source);
    if (head.isEmpty()) {
      if (suggested.isPresent() && !namedRaw) {
        throw loader.error(
            Loader.NO_LINE,
            "this is not a text file, as its name suggests; --from binary reads it as raw bytes");
      }
      if (!namedRaw) {
        loader.warn(Loader.NO_LINE, "read as raw bytes, since it is not text; --from settles it");
      }
      return RomFormat.BINARY;
    }
    if (!namedRaw) {
      return ofText(source);
    }
    // A few raw bytes can look like anything; several lines of text do not come by chance.
    if (head.get().lines().count() < 2 || head.get().length() < 12) {
      return RomFormat.BINARY;
    }
    RomFormat format = ofText(source);
    if (format == RomFormat.READMEMH && !WORD_LINES.matcher(head.get()).find()) {
      loader.warn(Loader.NO_LINE, "read as raw bytes, though it may be text; --from settles it");
      return RomFormat.BINARY;
    }
    loader.warn(Loader.NO_LINE, "read as text, which it is; --from binary reads it as raw bytes");
    return format;
  }

  private static Optional<String> headAsText(RomSource source) {
    byte[] head;
    try (InputStream in = source.bytes()) {
      head = in.readNBytes(HEAD);
    } catch (IOException e) {
      throw BadInputException.unreadable(source.name(), e);
    }
    try (TextReader reader = TextReader.of(source.name(), new ByteArrayInputStream(head))) {
      String text = reader.readAll(2 * HEAD, "the head");
      boolean mostlyAscii = 2 * text.chars().filter(c -> c > 126).count() <= text.length();
      return Optional.of(text).filter(all -> mostlyAscii && !CONTROL.matcher(all).find());
    } catch (BadInputException notText) {
      return Optional.empty();
    }
  }

  private static RomFormat ofText(RomSource source) {
    boolean semicolonComments = false;
    boolean inBlock = false;
    try (TextReader reader = source.text()) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        String text = line.strip();
        while (!text.isEmpty() && (inBlock || text.startsWith("/*"))) {
          int close = text.indexOf("*/");
          inBlock = close < 0;
          text = inBlock ? "" : text.substring(close + 2).strip();
        }
        semicolonComments |= text.startsWith(";");
        if (!text.isEmpty() && !isComment(text)) {
          return ofFirstLine(text, semicolonComments);
        }
      }
    }
    return RomFormat.READMEMH;
  }

  private static boolean isComment(String text) {
    return text.startsWith("//") || text.startsWith("--") || "#;".indexOf(text.charAt(0)) >= 0;
  }

  private static RomFormat ofFirstLine(String text, boolean semicolonComments) {
    if (INTEL_HEX.matcher(text).lookingAt()) {
      return RomFormat.INTEL_HEX;
    }
    if (SREC.matcher(text).lookingAt()) {
      return RomFormat.SREC;
    }
    if (!semicolonComments && MIF.matcher(text).lookingAt()) {
      return RomFormat.INTEL_MIF;
    }
    if (COE.matcher(text).lookingAt()) {
      return RomFormat.COE;
    }
    return C.matcher(text).lookingAt() || ARRAY.matcher(text).lookingAt()
        ? RomFormat.C_HEADER
        : RomFormat.READMEMH;
  }
}
