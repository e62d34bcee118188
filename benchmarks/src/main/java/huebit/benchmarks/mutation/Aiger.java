package huebit.benchmarks.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The gates and flip-flops of all the mutants, as Yosys writes them in ASCII AIGER with a map. */
final class Aiger {
  private static final int RESET_CYCLES = 2;

  private record Pin(String port, int bit, int literal) {}

  private final int nodes;
  private final List<Pin> inputs = new ArrayList<>();
  private final List<Pin> outputs = new ArrayList<>();

  /** A flip-flop's literal and that of its input. */
  private final int[][] latches;

  /** A gate's literal and those of its operands, each gate after its operands. */
  private final int[] ands;

  Aiger(Path netlist, Path map) throws IOException {
    List<String> lines = Files.readAllLines(netlist);
    int[] header = numbers(lines.get(0).substring("aag ".length()));
    nodes = header[0] + 1;
    int firstLatch = 1 + header[1];
    int firstOutput = firstLatch + header[2];
    int firstAnd = firstOutput + header[3];
    latches =
        lines.subList(firstLatch, firstOutput).stream().map(Aiger::numbers).toArray(int[][]::new);
    ands =
        lines.subList(firstAnd, firstAnd + header[4]).stream()
            .flatMapToInt(line -> Arrays.stream(numbers(line)))
            .toArray();
    for (String line : Files.readAllLines(map)) {
      String[] words = line.split(" ", -1);
      boolean input = words[0].equals("input");
      if (input || (words[0].equals("output") && words[3].equals("m_axis_tdata"))) {
        String literal = lines.get((input ? 1 : firstOutput) + Integer.parseInt(words[1]));
        (input ? inputs : outputs)
            .add(new Pin(words[3], Integer.parseInt(words[2]), Integer.parseInt(literal)));
      }
    }
  }

  /** The bits of a mutant's output, once one pixel has been on offer for so many cycles. */
  int[] settled(Gates gates, int mutant, int cycles) {
    int[] now = new int[nodes];
    int[] lastOperands = new int[ands.length];
    for (int cycle = -RESET_CYCLES; cycle <= cycles; cycle++) {
      int[] next = Arrays.stream(latches).mapToInt(latch -> of(now, latch[1])).toArray();
      for (int i = 0; i < latches.length; i++) {
        now[latches[i][0] / 2] = next[i];
      }
      for (Pin pin : inputs) {
        now[pin.literal() / 2] = drive(pin, mutant, cycle >= 0);
      }
      for (int i = 0; i < ands.length; i += 3) {
        int a = of(now, ands[i + 1]);
        int b = of(now, ands[i + 2]);
        if (a != lastOperands[i] || b != lastOperands[i + 1]) {
          now[ands[i] / 2] = gates.and(a, b);
          lastOperands[i] = a;
          lastOperands[i + 1] = b;
        }
      }
    }
    return outputs.stream().mapToInt(pin -> of(now, pin.literal())).toArray();
  }

  private static int drive(Pin pin, int mutant, boolean running) {
    return switch (pin.port()) {
      case "chosen" -> (mutant >> pin.bit()) & 1;
      case "s_axis_tdata" -> Gates.input(pin.bit());
      case "aresetn", "s_axis_tvalid", "m_axis_tready" -> running ? 1 : 0;
      default -> 0;
    };
  }

  private static int of(int[] now, int literal) {
    return now[literal / 2] ^ (literal & 1);
  }

  private static int[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
