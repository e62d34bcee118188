package huebit.benchmarks.speed;

import huebit.model.Design;
import huebit.model.sixhue.Coefficients;
import huebit.model.sixhue.Sector;
import huebit.model.sixhue.SixHue;
import huebit.model.sixhue.SixHue.Region;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The initialiser of the tables in six_hue.c, for an RGB synthesizer design. */
record SixHueTables(Coefficients k) {
  static String of(Design design) {
    return new SixHueTables(
            ((SixHue) design.circuit().chain().links().get(0).stage()).coefficients())
        .text();
  }

  private String text() {
    return String.join(
        ",\n",
        list(2, term -> ofRegion(term, Region::ap)),
        list(2, term -> ofRegion(term, Region::aq)),
        list(3, channel -> byOrder(sector -> ofU(sector, channel))),
        list(3, channel -> byOrder(sector -> ofV(sector, channel))),
        list(
            2,
            term ->
                list(3, channel -> ofRegion(term, region -> region.gain().get(channel).code()))));
  }

  private long ofU(Sector sector, int channel) {
    return k.matrix(channel, sector.primary().channel()).code()
        + k.hue(sector.primary(), channel).code();
  }

  private long ofV(Sector sector, int channel) {
    return k.hue(sector.secondary(), channel).code()
        + IntStream.range(0, 3)
            .filter(column -> column != sector.secondary().channel())
            .mapToLong(column -> k.matrix(channel, column).code())
            .sum();
  }

  private String ofRegion(int term, ToLongFunction<Region> value) {
    return byOrder(
        sector ->
            k.regions().stream()
                .filter(region -> region.term() == term && region.sector() == sector)
                .mapToLong(value)
                .sum());
  }

  private static String byOrder(ToLongFunction<Sector> value) {
    long[] table = new long[8];
    for (Sector sector : Sector.values()) {
      int[] rank = new int[3];
      Arrays.fill(rank, 1);
      rank[sector.primary().channel()] = 2;
      rank[sector.secondary().channel()] = 0;
      int order =
          (rank[1] > rank[0] ? 1 : 0) + (rank[2] > rank[0] ? 2 : 0) + (rank[2] > rank[1] ? 4 : 0);
      table[order] = value.applyAsLong(sector);
    }
    return list(table.length, order -> String.valueOf(table[order]));
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", ", "{", "}"));
  }
}
