package huebit.model.curve;

import huebit.fixedpoint.Format;
import huebit.model.stage.Reference;
import java.util.List;
import java.util.stream.IntStream;

/** The curve stage in double precision. */
final class CurveReference implements Reference {
  private final Format input;
  private final Format output;
  private final List<Tone> tones;
  private final double inputScale;
  private final double outputScale;
  private final double min;
  private final double max;

  CurveReference(Format input, Format output, List<Tone> tones) {
    this.input = input;
    this.output = output;
    this.tones = tones;
    inputScale = (double) input.fullScale();
    outputScale = (double) output.fullScale();
    min = (double) output.minCode();
    max = (double) output.maxCode();
  }

  @Override
  public double[] apply(double[] codes) {
    return new double[] {at(0, codes[0]), at(1, codes[1]), at(2, codes[2])};
  }

  @Override
  public Batch batch() {
    List<CurveTable> tables =
        IntStream.range(0, tones.size())
            .mapToObj(i -> new CurveTable(input, output, code -> at(i, code), joins(i)))
            .toList();
    return (channels, count) -> {
      for (int channel = 0; channel < 3; channel++) {
        tables.get(channel % tables.size()).apply(channels[channel], count);
      }
    };
  }

  /** One channel's output code, not rounded. */
  double at(int channel, double code) {
    return Math.max(min, Math.min(max, tone(channel).at(code / inputScale) * outputScale));
  }

  /** The rising input codes between which a channel's curve is monotonic. */
  double[] joins(int channel) {
    return tone(channel).joins().stream().mapToDouble(join -> join * inputScale).toArray();
  }

  private Tone tone(int channel) {
    return tones.get(channel % tones.size());
  }
}
