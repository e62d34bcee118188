package huebit.rtl.kit;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Memory;
import huebit.fixedpoint.memory.Range;
import huebit.model.Design;
import huebit.model.circuit.Circuit;
import huebit.rtl.folder.FileSink;
import huebit.rtl.hdl.RegisterMap;
import huebit.rtl.hdl.RegisterMap.Register;
import huebit.rtl.testbench.Layout;
import huebit.rtl.testbench.RegisterTest;
import huebit.vectors.pixels.Packing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A script that gives every writable coefficient another value, and pixels that show it. */
final class RegisterVectors {
  private static final String FOLDER = Layout.VECTORS + "/registers";
  private static final int SAMPLES = 256;
  private static final int CONTROL = 0;
  private static final int LAYOUT = 4;
  private static final int COMMIT = 1;
  private static final Packing STEP =
      new Packing(
          List.of(
              Format.unsigned(1, 0),
              Format.unsigned(Short.SIZE, 0),
              Format.unsigned(Integer.SIZE, 0)));

  private final List<String> script = new ArrayList<>();

  /** Unlike its successors, this generator's sequence is part of the Java specification. */
  private final Random random;

  private RegisterVectors(long seed) {
    random = new Random(seed);
  }

  static RegisterTest write(Design design, RegisterMap map, long seed, FileSink files)
      throws IOException {
    RegisterVectors vectors = new RegisterVectors(seed);
    vectors.read(LAYOUT, map.layout());
    Design after = Design.of(vectors.rewrite(design.circuit(), map));
    int commitStep = vectors.script.size();
    vectors.writeAndRead(CONTROL, COMMIT);
    vectors.read(CONTROL, 0);
    files.write(FOLDER + "/script.hex", String.join("\n", vectors.script) + "\n");
    int[][] pixels = vectors.pixels(design);
    writePixels(files, Layout.INPUT, design.input(), pixels);
    writePixels(files, "/before.hex", design.output(), design.convert(pixels));
    writePixels(files, "/after.hex", design.output(), after.convert(pixels));
    return new RegisterTest(FOLDER, vectors.script.size(), commitStep, SAMPLES, map.addressWidth());
  }

  private Circuit rewrite(Circuit before, RegisterMap map) {
    Circuit circuit = before;
    for (Register register : map.registers()) {
      Memory memory = circuit.flatGraph().memory(register.memory().name());
      Range range = memory.fields().get(register.field()).range();
      long code = near(register.resetValue(), range);
      read(register.offset(), register.resetValue());
      // Its mirror image first, so that each bit is written both ways.
      writeAndRead(register.offset(), range.max() - (code - range.min()));
      writeAndRead(register.offset(), code);
      circuit = circuit.with(memory.with(register.address(), register.field(), code));
    }
    return circuit;
  }

  /** Another code, close enough that most outputs stay out of saturation. */
  private long near(long code, Range range) {
    long step = 1L + random.nextInt(1 + (int) ((range.max() - range.min()) >> 5));
    long other = random.nextBoolean() ? code + step : code - step;
    long opposite = 2 * code - other;
    return range.contains(other) ? other : range.contains(opposite) ? opposite : code;
  }

  private int[][] pixels(Design design) {
    int[][] pixels = new int[design.inputNames().size()][SAMPLES];
    for (int[] channel : pixels) {
      for (int i = 0; i < SAMPLES; i++) {
        channel[i] = (int) design.input().minCode() + random.nextInt(1 << design.input().width());
      }
    }
    return pixels;
  }

  private void read(int offset, long data) {
    script.add(STEP.hex(0, offset, data));
  }

  private void writeAndRead(int offset, long data) {
    script.add(STEP.hex(1, offset, data));
    read(offset, data);
  }

  private static void writePixels(FileSink files, String name, Format format, int[][] channels)
      throws IOException {
    HexLines lines = new HexLines(format.width(), channels.length, SAMPLES);
    files.writeBytes(FOLDER + name, out -> lines.write(channels, SAMPLES, out));
  }
}
