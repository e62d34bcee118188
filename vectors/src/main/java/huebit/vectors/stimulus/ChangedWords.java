package huebit.vectors.stimulus;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.Overflow;
import huebit.fixedpoint.fault.Dice;
import huebit.fixedpoint.fault.Pixels;
import huebit.fixedpoint.fault.Work;
import huebit.fixedpoint.memory.Memory;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.Link;
import huebit.model.curve.Curve;
import huebit.model.lut.Lut3d;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Input pixels that read the table words which another circuit has changed. */
public final class ChangedWords {
  private static final int MOST_WORDS = 256;
  private static final int TRIES = 16;

  private ChangedWords() {}

  /** Behind other stages a word may be read by so few inputs that random ones never meet it. */
  public static Pixels readers(Circuit own, Circuit other) {
    Dice dice = new Dice(1);
    Preimage preimage = new Preimage(own.chain(), dice, new Work());
    Pixels pixels = new Pixels();
    List<Link> links = own.chain().links();
    for (Memory theirs : other.flatGraph().memories()) {
      Memory memory = own.flatGraph().memory(theirs.name());
      for (int stage = 0; stage < links.size(); stage++) {
        Link link = links.get(stage);
        if (link.stage() instanceof Lut3d table && memory.name().equals(link.prefix() + "lut")) {
          pixels.addAll(preimage.of(stage, atNodes(table, changed(memory, theirs), dice)));
        } else if (link.stage() instanceof Curve curve && memory.name().startsWith(link.prefix())) {
          pixels.addAll(
              preimage.of(
                  stage, atCodes(curve.input(), memory.depth(), changed(memory, theirs), dice)));
        }
      }
    }
    return pixels;
  }

  /** The addresses that differ most. */
  private static List<Integer> changed(Memory own, Memory other) {
    double[] distances =
        IntStream.range(0, own.depth())
            .mapToDouble(
                address ->
                    IntStream.range(0, own.fields().size())
                        .mapToDouble(
                            field ->
                                Math.abs(
                                    (double)
                                        (own.code(address, field) - other.code(address, field))))
                        .max()
                        .orElseThrow())
            .toArray();
    return IntStream.range(0, own.depth())
        .filter(address -> distances[address] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(address -> -distances[address]))
        .limit(MOST_WORDS)
        .toList();
  }

  /** Each node, then codes ever farther from it. */
  private static Pixels atNodes(Lut3d table, List<Integer> addresses, Dice dice) {
    Pixels targets = new Pixels();
    for (int address : addresses) {
      for (int reach = 0; reach < TRIES; reach++) {
        int[] node = table.entries().node(address);
        for (int axis = 0; axis < node.length; axis++) {
          long code = Math.round(table.axes().get(axis).code(node[axis])) + dice.around(reach / 4);
          node[axis] = (int) Overflow.SATURATE.apply(code, table.input());
        }
        targets.add(node);
      }
    }
    return targets;
  }

  /** One channel at a time, then a grey. */
  private static Pixels atCodes(Format input, int depth, List<Integer> addresses, Dice dice) {
    int step = (1 << input.width()) / depth;
    Pixels targets = new Pixels();
    for (int address : addresses) {
      for (int turn = TRIES - 1; turn >= 0; turn--) {
        int code = (int) Overflow.WRAP.apply((long) address * step + dice.below(step), input);
        int other = turn == 0 ? code : Preimage.FREE;
        int[] target = {other, other, other};
        target[turn % Pixels.CHANNELS] = code;
        targets.add(target);
      }
    }
    return targets;
  }
}
