package huebit.calibration.category;

import huebit.calibration.Gamut;
import huebit.calibration.NamingTable;
import huebit.colorimetry.Lab;
import huebit.io.BadInputException;
import huebit.io.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One medium's votes, sorted into categories. */
public final class Categories {
  private final String source;
  private final List<String> names;
  private final List<Sample> samples;
  private final List<Ellipsoid> ellipsoids = new ArrayList<>();

  /** Every category of the vocabulary must have a vote in the table. */
  public Categories(NamingTable table, Vocabulary vocabulary, Consumer<String> warn) {
    source = table.source();
    names = vocabulary.categories();
    samples = vocabulary.samples(table);
    for (String name : names) {
      List<Sample> own = samples.stream().filter(s -> s.category() == ellipsoids.size()).toList();
      Ellipsoid ellipsoid = new Ellipsoid(own);
      if (ellipsoid.regularised()) {
        long colors = own.stream().map(Sample::color).distinct().count();
        warn.accept(
            source
                + ": "
                + Words.quote(name)
                + (colors < 4
                    ? " has only " + Words.count(colors, "colour")
                    : " has coplanar colours")
                + ", so it is regularised with a spread of "
                + Ellipsoid.ADDED_SPREAD
                + " in every direction");
      }
      ellipsoids.add(ellipsoid);
    }
  }

  public List<Ellipsoid> ellipsoids() {
    return ellipsoids;
  }

  public List<Lab> centroids() {
    return ellipsoids.stream().map(Ellipsoid::centroid).toList();
  }

  /** The centroids, which must differ for a source: one colour cannot go to two places. */
  public List<Lab> distinctCentroids() {
    List<Lab> centroids = centroids();
    for (int i = 0; i < centroids.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (centroids.get(i).distance(centroids.get(j)) < 0.01) {
          throw BadInputException.in(
              source,
              Words.quote(names.get(j))
                  + " and "
                  + Words.quote(names.get(i))
                  + " have the same centroid; merge them with a + in --categories");
        }
      }
    }
    return centroids;
  }

  /** For each named colour, the sample with the most votes. */
  Collection<Sample> winners() {
    Map<Lab, Sample> winners = new LinkedHashMap<>();
    for (Sample sample : samples) {
      winners.merge(sample.color(), sample, (old, next) -> next.count() > old.count() ? next : old);
    }
    return winners.values();
  }

  /** The step that keeps these names on a medium that has the names of {@code other}. */
  public NameKeeper keeperInto(Categories other, Gamut gamut) {
    NameField own = new NameField(samples, names.size());
    return new NameKeeper(
        own, other.equals(this) ? own : new NameField(other.samples, names.size()), gamut);
  }
}
