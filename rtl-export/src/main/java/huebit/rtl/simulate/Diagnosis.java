package huebit.rtl.simulate;

import huebit.io.BadInputException;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.rtl.SimulationReport.Failure;
import huebit.rtl.SimulationReport.Test;
import huebit.rtl.kit.StoredKit;
import huebit.rtl.testbench.Layout;
import huebit.vectors.DumpReport;
import huebit.vectors.Dumps;
import huebit.vectors.pixels.Packing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Asks the model about a test's wrong outputs. */
record Diagnosis(StoredKit kit) {
  static final Dumps.Options BRIEFLY =
      new Dumps.Options(OptionalLong.of(0), 0, 1, Dumps.Radix.HEX, List.of());

  /** With the device's outputs for the kit's vectors, if it got that far. */
  Test explain(Test test, Optional<Path> dump) {
    List<String> lines = new ArrayList<>();
    Failure first = test.failures().get(0);
    if (first.input() == null || first.expected() == null || first.actual() == null) {
      return test;
    }
    try {
      Design design = kit.design();
      Packing outputs = Packing.of(design.output(), design.outputNames().size());
      long[] in = Packing.of(design.input(), design.inputNames().size()).codes(first.input());
      long[] right = design.circuit().interpreter().run(in);
      String expected = text(outputs.codes(first.expected()));
      String got =
          first.kind().equals("wrong") ? ", got " + text(outputs.codes(first.actual())) : "";
      lines.add("As codes: input " + text(in) + ", expected " + expected + got);
      if ("lanes".equals(test.phase())) {
        lines.add("This vector passed in another lane: look at how the lanes differ.");
      } else if (test.phase() != null) {
        lines.add("The vectors passed: look at back-pressure, reset or the registers.");
      } else if (!outputs.hex(right).equals(first.expected())) {
        String end = outputs.hex(right).equals(first.actual()) ? ", as the device does." : ".";
        lines.add(
            "The expected value is not the design's: %s gives %s%s"
                .formatted(Layout.DESIGN, text(right), end));
      } else if (dump.isPresent()) {
        Path input = kit.folder().resolve(Layout.VECTORS + Layout.INPUT);
        DumpReport report = Dumps.compare(design, input, dump.get(), BRIEFLY);
        if (!report.passed()) {
          lines.add("Against the model:");
          report
              .lines()
              .forEach(line -> lines.add("  " + line.replace(dump.get().toString(), "the device")));
        }
      }
    } catch (BadInputException | IllegalArgumentException e) {
      lines.add("The model cannot explain it: " + e.getMessage());
    }
    return new Test(
        test.name(),
        false,
        test.pixels(),
        test.latency(),
        test.phase(),
        test.errors(),
        test.failures(),
        lines);
  }

  private static String text(long[] codes) {
    return Numbers.spaced(Arrays.stream(codes).boxed().toList());
  }
}
