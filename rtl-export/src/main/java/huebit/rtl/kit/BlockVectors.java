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
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one block sees and gives while the kit's first vectors pass, each case once. */
final class BlockVectors {
  /** The directed vectors are taken, and a few after them, up to this many. */
  private static final int MOST = 1 << 13;

  private static final int AFTER_DIRECTED = 256;

  private final BlockModule block;
  private final Packing inputs;
  private final Packing outputs;
  private final Map<String, String> cases = new LinkedHashMap<>();

  private BlockVectors(BlockModule block) {
    this.block = block;
    inputs = packing(block.inputs());
    outputs = packing(block.outputs());
  }

  /** Returns how many vectors each block got, in the blocks' order. */
  static Map<BlockModule, Long> write(
      Design design, List<BlockModule> modules, Stimulus stimulus, FileSink files)
      throws IOException {
    List<BlockVectors> blocks =
        modules.stream()
            .filter(block -> !block.outputs().isEmpty())
            .map(BlockVectors::new)
            .toList();
    long wanted = Math.min(MOST, stimulus.coverage().directed() + AFTER_DIRECTED);
    int count = (int) Math.min(stimulus.count(), wanted);
    int[][] pixels = new int[design.inputNames().size()][count];
    stimulus.read(0, count, pixels);
    Interpreter interpreter = new Interpreter(design.circuit().graph());
    for (int i = 0; i < count; i++) {
      Trace trace = interpreter.trace(pixels[0][i], pixels[1][i], pixels[2][i]);
      blocks.forEach(block -> block.add(trace));
    }
    Map<BlockModule, Long> counts = new LinkedHashMap<>();
    for (BlockVectors vectors : blocks) {
      String folder = Layout.blockVectors(vectors.block.block().name());
      writeLines(files, folder + Layout.INPUT, vectors.cases.keySet());
      writeLines(files, folder + Layout.EXPECTED, vectors.cases.values());
      counts.put(vectors.block, (long) vectors.cases.size());
    }
    return counts;
  }

  private void add(Trace trace) {
    String given = block.inputs().isEmpty() ? "0" : inputs.hex(codes(block.inputs(), trace));
    cases.computeIfAbsent(given, unseen -> outputs.hex(codes(block.outputs(), trace)));
  }

  private static long[] codes(List<Pin> pins, Trace trace) {
    return pins.stream().mapToLong(pin -> trace.code(pin.signal())).toArray();
  }

  private static Packing packing(List<Pin> pins) {
    return new Packing(pins.stream().map(pin -> pin.signal().format()).toList());
  }

  private static void writeLines(FileSink files, String path, Collection<String> lines)
      throws IOException {
    files.write(path, String.join("\n", lines) + "\n");
  }
}
