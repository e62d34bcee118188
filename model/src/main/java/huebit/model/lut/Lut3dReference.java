package huebit.model.lut;

import huebit.model.stage.Reference;

/** The table stage in double precision, as weights on the corners of a cell. */
final class Lut3dReference implements Reference {
  private final Lut3d stage;
  private final double scale;
  private final double min;
  private final double max;

  Lut3dReference(Lut3d stage) {
    this.stage = stage;
    scale = Math.scalb(1.0, stage.output().fractionBits());
    min = (double) stage.output().minCode();
    max = (double) stage.output().maxCode();
  }

  @Override
  public double[] apply(double[] codes) {
    double[] out = stage.values().interpolate(codes, stage.interpolation());
    for (int channel = 0; channel < out.length; channel++) {
      out[channel] = Math.max(min, Math.min(max, out[channel] * scale));
    }
    return out;
  }

  @Override
  public Batch batch() {
    return new Lut3dBatch(stage);
  }
}
