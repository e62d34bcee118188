package huebit.explore.sweep;

import huebit.colorimetry.ColorDifference;
import huebit.fixedpoint.sim.Simulator;
import huebit.model.image.Appearance;
import huebit.model.stage.Reference;
import java.util.Optional;

/**
 * One thread's place to run model and reference on a block. Each measure is a model's codes less a
 * reference's values: the output channels, then the colour difference, negated and taken from zero.
 */
final class Bench {
  final Block block;

  private final Simulator simulator;
  private final Reference.Batch reference;
  private final Optional<Appearance> appearance;
  private final int channels;
  private final int[][] outputs;
  private final int[] zeros = new int[Block.SIZE];
  private final double[] differences = new double[Block.SIZE];

  /** With an appearance, the colour difference is measured. */
  Bench(
      Simulator simulator,
      Reference.Batch reference,
      int channels,
      Optional<Appearance> appearance) {
    this.simulator = simulator;
    this.reference = reference;
    this.appearance = appearance;
    this.channels = channels;
    this.block = new Block(channels);
    this.outputs = new int[channels + 1][Block.SIZE];
  }

  int measures() {
    return channels + (appearance.isPresent() ? 1 : 0);
  }

  void run() {
    simulator.run(block.codes, outputs, block.count);
    reference.apply(block.values, block.count);
    appearance.ifPresent(this::compareColours);
  }

  int[] model(int measure) {
    return measure < channels ? outputs[measure] : zeros;
  }

  double[] reference(int measure) {
    return measure < channels ? block.values[measure] : differences;
  }

  /** The words of {@link Alarms}, if the simulator gives them. */
  int[] alarms() {
    return outputs[channels];
  }

  private void compareColours(Appearance colours) {
    double[] model = new double[channels];
    double[] ideal = new double[channels];
    for (int i = 0; i < block.count; i++) {
      for (int channel = 0; channel < channels; channel++) {
        model[channel] = outputs[channel][i];
        ideal[channel] = block.values[channel][i];
      }
      differences[i] = -ColorDifference.CIEDE2000.between(colours.lab(ideal), colours.lab(model));
    }
  }
}
