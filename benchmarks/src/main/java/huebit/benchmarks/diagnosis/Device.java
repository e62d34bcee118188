package huebit.benchmarks.diagnosis;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.memory.Memory;
import huebit.model.Design;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.DesignFile;
import huebit.vectors.DumpReport.Edit;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Ports;
import huebit.vectors.DumpReport.Word;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A faulty device, built from a description alone and run on the interpreter, so that it shares
 * neither the search nor the batch simulator with {@code compare}.
 */
record Device(Circuit circuit, Ports ports) {
  static Device of(Design design, Explanation fault) {
    Circuit own = design.circuit();
    DesignFile file = own.chain().file();
    for (Edit edit : fault.edits()) {
      Object value = edit.value();
      file =
          file.edit(
              edit.stage(),
              keys -> value == null ? keys.without(edit.key()) : keys.with(edit.key(), value));
    }
    Circuit circuit = own.edited(file);
    if (fault.sameEntries()) {
      String prefix = own.chain().links().get(fault.edits().get(0).stage()).prefix();
      circuit = circuit.with(own.flatGraph().memory(prefix + "lut"));
    }
    Word word = fault.word();
    if (word != null) {
      Memory memory = own.flatGraph().memory(word.memory());
      circuit = circuit.with(memory.with(word.address(), word.field(), word.found()));
    }
    Ports straight = new Ports(natural(3), false, natural(design.outputNames().size()), false);
    return new Device(circuit, fault.ports() == null ? straight : fault.ports());
  }

  static List<Integer> natural(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  long[] run(long[] pixel) {
    long[] given =
        wired(pixel, ports.inputOrder(), ports.complementInput(), circuit.chain().input());
    long[] made = circuit.interpreter().run(given);
    return wired(made, ports.outputOrder(), ports.complementOutput(), circuit.chain().output());
  }

  private static long[] wired(
      long[] codes, List<Integer> order, boolean complement, Format format) {
    return order.stream()
        .mapToLong(
            from -> complement ? format.minCode() + format.maxCode() - codes[from] : codes[from])
        .toArray();
  }
}
