package huebit.rtl.kit;

import huebit.io.Progress;
import huebit.model.Design;
import huebit.rtl.folder.FileSink;
import huebit.rtl.testbench.Layout;
import huebit.vectors.Stimulus;
import java.io.IOException;
import java.io.OutputStream;

/** Streams pixels and the model's outputs for them as lines of hex, a batch at a time. */
public final class VectorFiles {
  private static final int BATCH = 1 << 12;

  private final Design design;
  private final int[][] inputs;
  private final int[][] outputs;
  private final HexLines inputLines;
  private final HexLines outputLines;

  private VectorFiles(Design design) {
    this.design = design;
    inputs = new int[design.inputNames().size()][BATCH];
    outputs = new int[design.outputNames().size()][BATCH];
    inputLines = new HexLines(design.input().width(), inputs.length, BATCH);
    outputLines = new HexLines(design.output().width(), outputs.length, BATCH);
  }

  static void write(Design design, Stimulus stimulus, FileSink files, Progress progress)
      throws IOException {
    VectorFiles batch = new VectorFiles(design);
    try (OutputStream in = files.open(Layout.VECTORS + Layout.INPUT);
        OutputStream expected = files.open(Layout.VECTORS + Layout.EXPECTED)) {
      for (long first = 0; first < stimulus.count(); first += BATCH) {
        int length = (int) Math.min(BATCH, stimulus.count() - first);
        stimulus.read(first, length, batch.inputs);
        batch.inputLines.write(batch.inputs, length, in);
        batch.convert(length, expected);
        progress.report("vectors", first + length, stimulus.count());
      }
    }
  }

  /** The outputs for the inputs whose packed words count up from {@code first}. */
  public static void writeCounted(Design design, long first, long count, OutputStream expected)
      throws IOException {
    VectorFiles batch = new VectorFiles(design);
    int width = design.input().width();
    int unused = Integer.SIZE - width;
    boolean signed = design.input().signed();
    for (long done = 0; done < count; done += BATCH) {
      int length = (int) Math.min(BATCH, count - done);
      for (int channel = 0; channel < batch.inputs.length; channel++) {
        int lowest = (batch.inputs.length - 1 - channel) * width;
        for (int i = 0; i < length; i++) {
          int top = (int) ((first + done + i) >> lowest) << unused;
          batch.inputs[channel][i] = signed ? top >> unused : top >>> unused;
        }
      }
      batch.convert(length, expected);
    }
  }

  private void convert(int length, OutputStream expected) throws IOException {
    design.circuit().simulator().run(inputs, outputs, length);
    outputLines.write(outputs, length, expected);
  }
}
