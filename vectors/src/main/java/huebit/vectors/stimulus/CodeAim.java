package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.EntryFaults;
import huebit.fixedpoint.fault.Findings;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.graph.Op;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Aims at the words of a stage's tables that one channel addresses: curves and axes. */
final class CodeAim implements Aim {
  /**
   * One table.
   *
   * @param channels those that read it
   * @param lowest the bit of the channel at which the address starts
   * @param fields the open faults of each
   */
  private record Table(List<Integer> channels, int lowest, List<EntryFaults.Column> fields) {}

  /** The channel whose bits, from {@code lowest} up, are an address; -1 if there is none. */
  private record Tap(int channel, int lowest) {}

  private final Format input;
  private final boolean firstStage;
  private final Dice dice;
  private final Map<String, Table> tables = new LinkedHashMap<>();

  CodeAim(List<Signal> inputs, boolean firstStage, EntryFaults open, Dice dice) {
    this.input = inputs.get(0).format();
    this.firstStage = firstStage;
    this.dice = dice;
    for (EntryFaults.Column column : open.columns()) {
      List<Tap> taps =
          column.ports().stream()
              .map(port -> tap(((Op.Read) port.op()).address(), inputs))
              .toList();
      List<Integer> channels = taps.stream().map(Tap::channel).toList();
      int lowest = taps.get(0).lowest();
      if (!channels.contains(-1) && taps.stream().allMatch(tap -> tap.lowest() == lowest)) {
        tables
            .computeIfAbsent(
                column.slips().memory().name(),
                name -> new Table(channels, lowest, new ArrayList<>()))
            .fields()
            .add(column);
      }
    }
  }

  /**
   * A target carries a word for each channel: at first neighbours, which make a near grey, and then
   * any. Behind other stages few such triples can be reached, so most rounds there aim at one word.
   */
  @Override
  public Pixels targets(int round, int most) {
    List<List<Integer>> codes = openCodes();
    Pixels targets = new Pixels();
    if (round > 0 && !firstStage) {
      for (int channel = 0; channel < Pixels.CHANNELS; channel++) {
        for (int code :
            codes.get(channel).subList(0, Math.min(codes.get(channel).size(), most / 3))) {
          int[] target = {Preimage.FREE, Preimage.FREE, Preimage.FREE};
          target[channel] = code;
          targets.add(target);
        }
      }
      return targets;
    }
    int longest = codes.stream().mapToInt(List::size).max().orElseThrow();
    int[] turns =
        IntStream.range(0, Pixels.CHANNELS)
            .map(channel -> round == 0 ? 0 : dice.below(longest))
            .toArray();
    for (int i = 0; i < Math.min(longest, most); i++) {
      int[] target = new int[Pixels.CHANNELS];
      for (int channel = 0; channel < target.length; channel++) {
        int place = (i + turns[channel]) % longest;
        boolean filled = place < codes.get(channel).size() && (round < 2 || dice.below(3) > 0);
        target[channel] = filled ? codes.get(channel).get(place) : dice.within(input);
      }
      targets.add(target);
    }
    return targets;
  }

  /** Proves undetectable the faults of the words whose codes never arrive. */
  void settleUnread(Reach reach, Findings findings) {
    for (Table table : tables.values()) {
      for (int address = 0; address < table.fields().get(0).masks().length; address++) {
        if (isOpen(table, address) && !mayRead(table, address, reach)) {
          for (EntryFaults.Column field : table.fields()) {
            findings.proveWord(field, address);
          }
        }
      }
    }
  }

  private boolean mayRead(Table table, int address, Reach reach) {
    long first = Overflow.WRAP.apply((long) address << table.lowest(), input);
    for (int channel : table.channels()) {
      List<Range> box = new ArrayList<>(Collections.nCopies(Pixels.CHANNELS, Range.of(input)));
      box.set(channel, new Range(first, first + (1L << table.lowest()) - 1));
      if (reach.allows(box)) {
        return true;
      }
    }
    return false;
  }

  /** By channel. The words of a shared table are dealt out in turn. */
  private List<List<Integer>> openCodes() {
    List<List<Integer>> codes = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Table table : tables.values()) {
      int turn = dice.below(table.channels().size());
      for (int address = 0; address < table.fields().get(0).masks().length; address++) {
        if (isOpen(table, address)) {
          long pattern = ((long) address << table.lowest()) + dice.below(1 << table.lowest());
          int channel = table.channels().get(turn++ % table.channels().size());
          codes.get(channel).add((int) Overflow.WRAP.apply(pattern, input));
        }
      }
    }
    return codes;
  }

  private static boolean isOpen(Table table, int address) {
    for (EntryFaults.Column field : table.fields()) {
      if (field.masks()[address] != 0) {
        return true;
      }
    }
    return false;
  }

  private static Tap tap(Signal address, List<Signal> inputs) {
    if (inputs.contains(address)) {
      return new Tap(inputs.indexOf(address), 0);
    }
    if (address.op() instanceof Op.Slice slice
        && inputs.contains(slice.value())
        && slice.lowest() + slice.width() == slice.value().width()) {
      return new Tap(inputs.indexOf(slice.value()), slice.lowest());
    }
    return address.op() instanceof Op.Shift wire && wire.bits() == 0
        ? tap(wire.value(), inputs)
        : new Tap(-1, 0);
  }
}
