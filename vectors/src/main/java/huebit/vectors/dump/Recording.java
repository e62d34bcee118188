package huebit.vectors.dump;

import huebit.io.BadInputException;
import huebit.io.text.Words;
import huebit.model.circuit.Chain;
import huebit.vectors.Dumps;
import huebit.vectors.pixels.PixelReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An input file and the dump made from it, which can be walked side by side again and again. */
final class Recording {
  /** How many pixels each file has. */
  record Lengths(long input, long dump) {}

  private final Chain chain;
  private final Path input;
  private final Path actual;
  private final List<Integer> columns;
  private final DumpSyntax syntax;
  private final int channels;

  Recording(Chain chain, Path input, Path actual, Dumps.Options options) {
    this.chain = chain;
    this.input = input;
    this.actual = actual;
    this.columns = options.columns();
    this.channels = chain.outputNames().size();
    if (columns.size() > 1 && columns.size() != channels) {
      throw new BadInputException(
          "--columns names %s, but the design has %s"
              .formatted(Words.count(columns.size(), "column"), Words.count(channels, "output")));
    }
    this.syntax = DumpSyntax.of(actual, chain.output(), channels, options);
    if (columns.size() == 1 && channels > 1 && !syntax.hex()) {
      throw new BadInputException("--columns names one column, whose packed pixels must be in hex");
    }
  }

  DumpSyntax syntax() {
    return syntax;
  }

  DumpReader openDump() {
    return new DumpReader(actual, syntax, chain.output(), chain.outputNames(), columns);
  }

  /**
   * Pairs input pixel i with the dump's pixel i + offset, for as long as the visitor says true.
   *
   * @return the lengths, which are whole only if it never said false
   */
  Lengths walk(long offset, Predicate<Batch> visitor) {
    try (PixelReader pixels = PixelReader.open(input, chain);
        DumpReader dump = openDump()) {
      Batch batch = new Batch(channels, Batch.SIZE);
      long dumped = 0;
      while (dumped < offset && dump.next() != null) {
        dumped++;
      }
      long given = 0;
      for (int[][] one = new int[3][1]; given < -offset && pixels.read(one) > 0; ) {
        given++;
      }
      for (int count; (count = pixels.read(batch.input)) > 0; given += count) {
        batch.first = given;
        fill(batch, dump, count);
        dumped += batch.count;
        if (batch.count > 0 && !visitor.test(batch)) {
          return new Lengths(given, dumped);
        }
      }
      while (dump.next() != null) {
        dumped++;
      }
      return new Lengths(given, dumped);
    }
  }

  /** Up to {@code count} input pixels, from index {@code from} on. */
  List<long[]> inputs(long from, int count) {
    List<long[]> taken = new ArrayList<>();
    try (PixelReader pixels = PixelReader.open(input, chain)) {
      int[][] one = new int[3][1];
      for (long at = 0; taken.size() < count && pixels.read(one) > 0; at++) {
        if (at >= from) {
          taken.add(new long[] {one[0][0], one[1][0], one[2][0]});
        }
      }
    }
    return taken;
  }

  private void fill(Batch batch, DumpReader dump, int most) {
    batch.count = 0;
    for (long[] pixel; batch.count < most && (pixel = dump.next()) != null; batch.count++) {
      for (int channel = 0; channel < channels; channel++) {
        batch.actual[channel][batch.count] = (int) pixel[channel];
      }
    }
  }
}
