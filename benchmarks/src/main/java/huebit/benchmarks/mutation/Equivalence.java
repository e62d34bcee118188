package huebit.benchmarks.mutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compares mutants with the unchanged circuit on every input. It runs Yosys's gates on 4,096 pixels
 * at once, and of a mutant only the gates that are its own; Verilator would need an hour.
 */
final class Equivalence {
  private static final int LANE_BITS = 12;
  private static final int WORDS = (1 << LANE_BITS) / Long.SIZE;

  /** Odd, so each block comes once; in this order a difference turns up early. */
  private static final int STRIDE = 0x9e3779b9;

  /** The gates that one literal needs, each as its node and its two operands. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Cone(int mutant, int[] gates, int literal) {}

  private final Aiger circuit;
  private final int inputBits;
  private final int cycles;
  private final Gates sound;
  private final int[] expected;

  /** The cycles are enough for a pixel to come through. */
  Equivalence(Aiger circuit, int inputBits, int cycles) {
    this.circuit = circuit;
    this.inputBits = inputBits;
    this.cycles = cycles;
    sound = new Gates(inputBits);
    expected = circuit.settled(sound, 0, cycles);
  }

  /** Those of some mutants that give another output for some pixel. */
  BitSet differing(BitSet mutants) {
    List<Cone> open = new ArrayList<>(mutants.stream().mapToObj(this::difference).toList());
    BitSet all = new BitSet();
    all.set(sound.first(), sound.end());
    int[] soundGates = list(sound, all);
    int highest = open.stream().mapToInt(cone -> cone.literal() / 2).reduce(sound.end(), Math::max);
    long[][] rows = new long[highest + 1][WORDS];
    BitSet differing = new BitSet();
    for (int block = 0;
        block < 1 << Math.max(0, inputBits - LANE_BITS) && !open.isEmpty();
        block++) {
      load(rows, block * STRIDE);
      run(soundGates, rows);
      for (Cone cone : open) {
        run(cone.gates(), rows);
        for (long word : rows[cone.literal() / 2]) {
          if (word != -(cone.literal() & 1)) {
            differing.set(cone.mutant());
          }
        }
      }
      open.removeIf(cone -> differing.get(cone.mutant()));
    }
    return differing;
  }

  private Cone difference(int mutant) {
    Gates own = new Gates(sound);
    int literal = own.differ(circuit.settled(own, mutant, cycles), expected);
    BitSet needed = new BitSet();
    needed.set(literal / 2);
    for (int node = literal / 2; node >= own.first(); node = needed.previousSetBit(node - 1)) {
      needed.set(own.gate(node).a() / 2);
      needed.set(own.gate(node).b() / 2);
    }
    needed.clear(0, own.first());
    return new Cone(mutant, list(own, needed), literal);
  }

  private static int[] list(Gates gates, BitSet nodes) {
    return nodes.stream()
        .flatMap(node -> IntStream.of(node, gates.gate(node).a(), gates.gate(node).b()))
        .toArray();
  }

  private void load(long[][] rows, int block) {
    for (int bit = 0; bit < inputBits; bit++) {
      long[] row = rows[Gates.input(bit) / 2];
      for (int lane = 0; lane < 1 << LANE_BITS; lane++) {
        long level = ((((long) block << LANE_BITS) | lane) >> bit) & 1;
        row[lane / Long.SIZE] = (row[lane / Long.SIZE] << 1) | level;
      }
    }
  }

  private static void run(int[] gates, long[][] rows) {
    for (int i = 0; i < gates.length; i += 3) {
      int a = gates[i + 1];
      int b = gates[i + 2];
      and(rows[a / 2], -(a & 1), rows[b / 2], -(b & 1), rows[gates[i]]);
    }
  }

  private static void and(long[] a, long flipA, long[] b, long flipB, long[] out) {
    for (int word = 0; word < WORDS; word++) {
      out[word] = (a[word] ^ flipA) & (b[word] ^ flipB);
    }
  }
}
