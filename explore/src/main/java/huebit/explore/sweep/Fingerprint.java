package huebit.explore.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import huebit.fixedpoint.graph.Graph;
import huebit.fixedpoint.graph.Signal;
import huebit.fixedpoint.memory.Memory;
import huebit.io.output.Sha256;
import huebit.model.Design;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Tells designs apart that can give different figures. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * Of the circuit and of each stored and unrounded value; comments and file names do not count.
   */
  public static String of(Design design) {
    MessageDigest digest = Sha256.start();
    Graph graph = design.circuit().flatGraph();
    for (Signal signal : graph.signals()) {
      digest.update((signal + " = " + signal.op() + "\n").getBytes(UTF_8));
    }
    ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + Double.BYTES);
    for (Memory memory : graph.memories()) {
      for (int address = 0; address < memory.depth(); address++) {
        for (int field = 0; field < memory.fields().size(); field++) {
          entry.clear().putLong(memory.code(address, field));
          digest.update(entry.putDouble(memory.meaning(address, field).ideal()).array());
        }
      }
    }
    return Sha256.finish(digest);
  }
}
