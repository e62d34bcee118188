package huebit.vectors.diagnosis;

import huebit.fixedpoint.Format;
import huebit.fixedpoint.sim.Simulator;
import huebit.model.circuit.Circuit;
import huebit.model.circuit.Link;
import huebit.model.sixhue.SixHue;
import huebit.vectors.DumpReport.Explanation;
import huebit.vectors.DumpReport.Ports;
import huebit.vectors.dump.Batch;
import huebit.vectors.dump.Observation;
import huebit.vectors.romcheck.Orders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Channels in another order, or complemented, at the ports of a circuit that is itself right. */
final class PortSuspects {
  private PortSuspects() {}

  /** For each wiring of the inputs, the order of the outputs is read off the evidence. */
  static List<Suspect> of(Circuit circuit, Evidence evidence) {
    List<Observation> pixels = evidence.all();
    Batch batch = Batch.of(pixels);
    List<Integer> natural = natural(circuit.flatGraph().outputs().size());
    List<Suspect> suspects = new ArrayList<>();
    for (List<Integer> inputOrder : Orders.of(3)) {
      for (int complements = 0; complements < 4; complements++) {
        boolean in = complements % 2 == 1;
        boolean out = complements / 2 == 1;
        int[][] outputs = batch.newOutputs();
        wired(circuit, new Ports(inputOrder, in, natural, out))
            .run(batch.input(), outputs, batch.count());
        outputOrder(outputs, pixels)
            .map(order -> new Ports(inputOrder, in, order, out))
            .filter(ports -> !isKey(circuit, ports))
            .ifPresent(ports -> suspects.add(suspect(circuit, ports)));
      }
    }
    // A symmetric design matches under several wirings; only the simplest say anything.
    int fewest = suspects.stream().mapToInt(PortSuspects::changes).min().orElse(0);
    suspects.removeIf(suspect -> changes(suspect) > fewest);
    return suspects;
  }

  static Simulator wired(Circuit circuit, Ports ports) {
    Format input = circuit.chain().input();
    Format output = circuit.chain().output();
    return (inputs, outputs, count) -> {
      int[][] given = new int[inputs.length][count];
      copy(inputs, ports.inputOrder(), ports.complementInput(), input, given, count);
      int[][] made = new int[outputs.length][count];
      circuit.simulator().run(given, made, count);
      copy(made, ports.outputOrder(), ports.complementOutput(), output, outputs, count);
    };
  }

  private static void copy(
      int[][] from, List<Integer> order, boolean complement, Format format, int[][] to, int count) {
    int allOnes = complement ? (int) (format.minCode() + format.maxCode()) : 0;
    for (int channel = 0; channel < to.length; channel++) {
      int[] source = from[order.get(channel)];
      for (int i = 0; i < count; i++) {
        to[channel][i] = source[i] ^ allOnes;
      }
    }
  }

  private static Optional<List<Integer>> outputOrder(int[][] model, List<Observation> pixels) {
    List<Integer> order = new ArrayList<>();
    for (int channel = 0; channel < model.length; channel++) {
      int own = channel;
      int[] dumped = pixels.stream().mapToInt(pixel -> (int) pixel.actual()[own]).toArray();
      IntStream.concat(IntStream.of(own), IntStream.range(0, model.length))
          .filter(source -> !order.contains(source) && Arrays.equals(model[source], dumped))
          .findFirst()
          .ifPresent(order::add);
    }
    return Optional.of(order).filter(found -> found.size() == model.length);
  }

  /** Whether a six-hue stage's own complement keys say the same. */
  private static boolean isKey(Circuit circuit, Ports ports) {
    List<Link> links = circuit.chain().links();
    boolean first = links.get(0).stage() instanceof SixHue;
    boolean last = links.get(links.size() - 1).stage() instanceof SixHue;
    return isNatural(ports.inputOrder())
        && isNatural(ports.outputOrder())
        && (first || !ports.complementInput())
        && (last || !ports.complementOutput())
        && (links.size() == 1 || !(ports.complementInput() && ports.complementOutput()));
  }

  private static Suspect suspect(Circuit circuit, Ports ports) {
    List<String> parts = new ArrayList<>();
    if (!isNatural(ports.inputOrder())) {
      List<String> names = circuit.chain().inputSpace().names();
      List<Integer> taken = natural(3).stream().map(ports.inputOrder()::indexOf).toList();
      parts.add("the input channel order " + named(taken, names));
    }
    if (ports.complementInput()) {
      parts.add("the complement of the input");
    }
    if (!isNatural(ports.outputOrder())) {
      parts.add(
          "the output channel order " + named(ports.outputOrder(), circuit.chain().outputNames()));
    }
    if (ports.complementOutput()) {
      parts.add("the complement of the output");
    }
    return new Suspect(
        new Explanation("ports", String.join(" and ", parts), List.of(), false, ports, null),
        () -> circuit);
  }

  private static int changes(Suspect suspect) {
    Ports ports = Objects.requireNonNull(suspect.explanation().ports());
    boolean reordered = !isNatural(ports.inputOrder()) || !isNatural(ports.outputOrder());
    return (reordered ? 1 : 0) + (ports.complementInput() || ports.complementOutput() ? 1 : 0);
  }

  private static String named(List<Integer> order, List<String> names) {
    return String.join(", ", order.stream().map(names::get).toList());
  }

  private static boolean isNatural(List<Integer> order) {
    return order.equals(natural(order.size()));
  }

  private static List<Integer> natural(int size) {
    return IntStream.range(0, size).boxed().toList();
  }
}
