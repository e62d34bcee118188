package huebit.vectors.romfile;

import huebit.io.BadInputException;
import huebit.io.text.TextReader;
import huebit.io.text.Words;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a text format into words and punctuation marks, passing over its comments. */
final class Tokens implements AutoCloseable {
  /** What {@link #next} gives at the end of the file. */
  static final String END = "";

  private static final int MAX_LENGTH = 4096;

  /** A format's comments and its one-character tokens. */
  record Syntax(List<String> lineComments, String blockOpen, String blockClose, String marks) {}

  /**
   * A comment's opening line.
   *
   * @param text from the opening mark to the end of the line
   * @param touches whether a word comes before it with no space between
   */
  record Comment(long line, String text, boolean touches) {}

  private final TextReader reader;
  private final Syntax syntax;
  private final Consumer<Comment> comments;
  private final boolean[] special = new boolean[128];
  private String line = "";
  private int position;
  private int wordEnd = -1;
  private long tokenLine = 1;
  private boolean endsFile;
  private @Nullable String pushedBack;

  Tokens(RomSource source, Syntax syntax) {
    this(source, syntax, comment -> {});
  }

  Tokens(RomSource source, Syntax syntax, Consumer<Comment> comments) {
    this.reader = source.text();
    this.syntax = syntax;
    this.comments = comments;
    syntax.marks().chars().forEach(mark -> special[mark] = true);
    syntax.lineComments().forEach(mark -> special[mark.charAt(0)] = true);
    special[syntax.blockOpen().charAt(0)] = true;
  }

  String next() {
    if (pushedBack != null) {
      String token = pushedBack;
      pushedBack = null;
      return token;
    }
    if (!skipToToken()) {
      return END;
    }
    tokenLine = reader.lineNumber();
    int start = position++;
    if (!isMark(start)) {
      while (position < line.length() && !endsWord(position)) {
        position++;
      }
      wordEnd = position;
    }
    if (position - start > MAX_LENGTH) {
      throw error("a word is longer than the limit of " + MAX_LENGTH + " characters");
    }
    endsFile = position == line.length() && !reader.lineWasTerminated();
    return line.substring(start, position);
  }

  String peek() {
    String token = next();
    pushedBack = token;
    return token;
  }

  /** Takes the next token if it is this one, in any letter case. */
  boolean accept(String token) {
    boolean found = peek().equalsIgnoreCase(token);
    if (found) {
      pushedBack = null;
    }
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw unexpected(peek(), Words.quote(token));
    }
  }

  /** The line of the token last read. */
  long line() {
    return tokenLine;
  }

  /** Whether the token last read ends the file, with not even a line end after it. */
  boolean endsFile() {
    return endsFile;
  }

  /** Whether the token last read, a mark, is the first thing on its line. */
  boolean startsLine() {
    for (int i = position - 2; i >= 0; i--) {
      if (line.charAt(i) > ' ') {
        return false;
      }
    }
    return true;
  }

  /** Whether the next thing on the line is this mark. */
  boolean lineGoesOnWith(char mark) {
    int at = position;
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length() && line.charAt(at) == mark;
  }

  /** The next few characters of the line. */
  String ahead(int length) {
    return line.substring(position, Math.min(line.length(), position + length));
  }

  void skipLine() {
    position = line.length();
  }

  BadInputException error(String problem) {
    return BadInputException.at(reader.name(), tokenLine, problem);
  }

  BadInputException unexpected(String token, String due) {
    String found = token.equals(END) ? "the file ends" : Words.quote(token) + " stands";
    return error(found + " where " + due + " is due");
  }

  @Override
  public void close() {
    reader.close();
  }

  private boolean skipToToken() {
    while (true) {
      if (position >= line.length()) {
        if (!nextLine()) {
          return false;
        }
      } else if (line.charAt(position) <= ' ') {
        position++;
      } else if (!opensComment(position)) {
        return true;
      } else {
        skipComment();
      }
    }
  }

  private void skipComment() {
    long opened = reader.lineNumber();
    comments.accept(new Comment(opened, ahead(200), position == wordEnd));
    if (!line.startsWith(syntax.blockOpen(), position)) {
      skipLine();
      return;
    }
    int close = line.indexOf(syntax.blockClose(), position + syntax.blockOpen().length());
    while (close < 0) {
      if (!nextLine()) {
        throw BadInputException.at(
            reader.name(), opened, "the comment is never closed by " + syntax.blockClose());
      }
      close = line.indexOf(syntax.blockClose());
    }
    position = close + syntax.blockClose().length();
  }

  private boolean nextLine() {
    String next = reader.readLine();
    line = next == null ? "" : next;
    position = 0;
    wordEnd = -1;
    return next != null;
  }

  private boolean endsWord(int at) {
    return line.charAt(at) <= ' ' || isMark(at) || opensComment(at);
  }

  private boolean isMark(int at) {
    return isSpecial(at) && syntax.marks().indexOf(line.charAt(at)) >= 0;
  }

  private boolean opensComment(int at) {
    return isSpecial(at)
        && (line.startsWith(syntax.blockOpen(), at)
            || syntax.lineComments().stream().anyMatch(mark -> line.startsWith(mark, at)));
  }

  private boolean isSpecial(int at) {
    char c = line.charAt(at);
    return c < special.length && special[c];
  }
}
