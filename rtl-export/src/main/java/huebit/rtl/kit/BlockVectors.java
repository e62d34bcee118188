package huebit.rtl.kit;

import huebit.fixedpoint.sim.Interpreter;
import huebit.fixedpoint.sim.Trace;
import huebit.model.Design;
import huebit.rtl.folder.FileSink;
import huebit.rtl.hdl.BlockModule;
import huebit.rtl.hdl.Pin;
import huebit.rtl.testbench.Layout;
import huebit.vectors.Stimulus;
import huebit.vectors.pixels.Packing;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What one block sees and gives while the kit's directed vectors, and a few after them, pass. */
final class BlockVectors {
  private static final int MOST = 1 << 16;
  private static final int AFTER_DIRECTED = 256;

  /** So many different cases of a block are kept in mind, to leave out their repeats. */
  private static final int REMEMBERED = 1 << 12;

  private final BlockModule block;
  private final Packing inputs;
  private final Packing outputs;
  private final Writer inputFile;
  private final Writer expectedFile;
  private final Set<String> seen = new HashSet<>();
  private long count;

  private BlockVectors(BlockModule block, FileSink files) throws IOException {
    this.block = block;
    inputs = packing(block.inputs());
    outputs = packing(block.outputs());
    String folder = Layout.blockVectors(block.block().name());
    inputFile = files.openText(folder + Layout.INPUT);
    expectedFile = files.openText(folder + Layout.EXPECTED);
  }

  /** Returns how many vectors each block got, in the blocks' order. */
  static Map<BlockModule, Long> write(
      Design design,
      List<BlockModule> modules,
      Stimulus stimulus,
      FileSink files,
      Consumer<String> warn)
      throws IOException {
    long directed = stimulus.coverage().directed();
    if (directed > MOST) {
      warn.accept(
          "the blocks' own vectors come from the first "
              + MOST
              + " of the "
              + directed
              + " directed ones");
    }
    int count = (int) Math.min(stimulus.count(), Math.min(MOST, directed + AFTER_DIRECTED));
    int[][] pixels = new int[design.inputNames().size()][count];
    stimulus.read(0, count, pixels);
    List<BlockVectors> blocks = new ArrayList<>();
    for (BlockModule module : modules) {
      if (!module.outputs().isEmpty()) {
        blocks.add(new BlockVectors(module, files));
      }
    }
    Interpreter interpreter = new Interpreter(design.circuit().graph());
    for (int i = 0; i < count; i++) {
      Trace trace = interpreter.trace(pixels[0][i], pixels[1][i], pixels[2][i]);
      for (BlockVectors vectors : blocks) {
        vectors.add(trace);
      }
    }
    Map<BlockModule, Long> counts = new LinkedHashMap<>();
    for (BlockVectors vectors : blocks) {
      vectors.inputFile.close();
      vectors.expectedFile.close();
      counts.put(vectors.block, vectors.count);
    }
    return counts;
  }

  private void add(Trace trace) throws IOException {
    String given = block.inputs().isEmpty() ? "0" : inputs.hex(codes(block.inputs(), trace));
    if (seen.size() < REMEMBERED ? seen.add(given) : !seen.contains(given)) {
      inputFile.append(given).append('\n');
      expectedFile.append(outputs.hex(codes(block.outputs(), trace))).append('\n');
      count++;
    }
  }

  private static long[] codes(List<Pin> pins, Trace trace) {
    return pins.stream().mapToLong(pin -> trace.code(pin.signal())).toArray();
  }

  private static Packing packing(List<Pin> pins) {
    return new Packing(pins.stream().map(pin -> pin.signal().format()).toList());
  }
}
