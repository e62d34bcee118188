package huebit.rtl.tools;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** A program's output in bounded memory: its start and its end. */
final class Transcript {
  private static final int KEPT = 1 << 21;
  private static final int LONGEST_LINE = 1 << 16;

  private final Consumer<String> listener;
  private final StringBuilder head = new StringBuilder();
  private final Deque<String> tail = new ArrayDeque<>();
  private int tailLength;
  private long dropped;

  Transcript(Consumer<String> listener) {
    this.listener = listener;
  }

  void follow(Reader output) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          add(line.toString());
          line.setLength(0);
        } else if (buffer[i] != '\r' && line.length() < LONGEST_LINE) {
          line.append(buffer[i]);
        }
      }
    }
    if (!line.isEmpty()) {
      add(line.toString());
    }
  }

  synchronized String text() {
    StringBuilder text = new StringBuilder(head);
    if (dropped > 0) {
      text.append("(").append(dropped).append(" lines left out)\n");
    }
    tail.forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  private synchronized void add(String line) {

    listener.accept(line);
    if (head.length() < KEPT) {
      head.append(line).append('\n');
      return;
    }
    tail.addLast(line);
    tailLength += line.length() + 1;
    while (tailLength > KEPT) {
      tailLength -= tail.removeFirst().length() + 1;
      dropped++;
    }
  }
}
