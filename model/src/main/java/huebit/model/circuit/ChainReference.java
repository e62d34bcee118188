package huebit.model.circuit;

import huebit.model.stage.Reference;
import java.util.List;

/** The references of a design's stages, one after another. */
record ChainReference(List<Reference> stages) implements Reference {
  @Override
  public double[] apply(double[] codes) {
    double[] result = codes;
    for (Reference stage : stages) {
      result = stage.apply(result);
    }
    return result;
  }

  @Override
  public Batch batch() {
    List<Batch> batches = stages.stream().map(Reference::batch).toList();
    return (channels, count) -> {
      for (Batch stage : batches) {
        stage.apply(channels, count);
      }
    };
  }
}
