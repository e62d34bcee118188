package huebit.calibration.fit;

import huebit.calibration.fit.Wish.Kind;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.model.view.Hexagon;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A look stated in words, as colours to fit. */
public final class Wishes {

  /** Room on both sides of the samples, so that no wish is clipped while it is fitted. */
  private static final double GREY = 0.3;

  private static final double CHROMA = 0.4;
  private static final double NAMED_HUE_WEIGHT = 300;

  private final List<Wish> wishes;

  private Wishes(List<Wish> wishes) {
    this.wishes = wishes;
  }

  public static Wishes of(List<String> sentences) {
    return new Wishes(WishReader.of(sentences));
  }

  public static Wishes read(Path file) {
    return new Wishes(WishReader.read(file));
  }

  /** Colours of every hue with what the wishes make of them; the named hues count most. */
  public Samples samples(int fullScale) {
    Samples samples = new Samples(fullScale);
    for (int hue = 0; hue < 360; hue++) {
      int at = hue;
      boolean named = hue % 60 == 0 || wishes.stream().anyMatch(wish -> wish.hue() == at);
      double[] input = probe(hue, fullScale);
      samples.add(input, wanted(Hexagon.of(input)), named ? NAMED_HUE_WEIGHT : 1);
    }
    return samples;
  }

  /** Each wish, with what the design makes of its hue where nothing is clipped. */
  public List<String> outcomes(Design design) {
    return wishes.stream().map(wish -> wish.text() + ": " + outcome(wish, design)).toList();
  }

  private static String outcome(Wish wish, Design design) {
    double[] from = probe(wish.hue(), (int) design.input().fullScale());
    double[] to = design.reference((int) from[0], (int) from[1], (int) from[2]);
    Hexagon before = Hexagon.of(from);
    Hexagon after = Hexagon.of(to);
    double luma = (Hexagon.luma(to) - Hexagon.luma(from)) / (Hexagon.luma(from) - before.grey());
    return switch (wish.kind()) {
      case TURN ->
          Numbers.fixed(Math.signum(wish.amount()) * Hexagon.turn(before.hue(), after.hue()), 1)
              + " degrees";
      case SATURATION ->
          "chroma changes by "
              + Numbers.fixed(100 * (after.chroma() / before.chroma() - 1), 1)
              + "%";
      case LUMINANCE, HOLD -> "luminance changes by " + Numbers.fixed(100 * luma, 1) + "%";
    };
  }

  private static double[] probe(int hue, int fullScale) {
    double chroma = 2 * Math.rint(CHROMA * fullScale / 2);
    return Arrays.stream(new Hexagon(hue, chroma, Math.rint(GREY * fullScale)).rgb())
        .map(Math::rint)
        .toArray();
  }

  private double[] wanted(Hexagon colour) {
    double hue = colour.hue();
    double[] turned = new Hexagon(hue + sum(Kind.TURN, hue), colour.chroma(), 0).rgb();
    double pure = Hexagon.luma(new Hexagon(hue, colour.chroma(), 0).rgb());
    boolean held = wishes.stream().anyMatch(w -> w.kind() == Kind.HOLD && w.strength(hue) > 0);
    double centre = Hexagon.luma(turned);
    double luma = (held ? pure : centre) + pure * sum(Kind.LUMINANCE, hue);
    double gain = 1 + sum(Kind.SATURATION, hue);
    return Arrays.stream(turned).map(v -> colour.grey() + luma + gain * (v - centre)).toArray();
  }

  private double sum(Kind kind, double hue) {
    return wishes.stream()
        .filter(w -> w.kind() == kind)
        .mapToDouble(w -> w.amount() * w.strength(hue))
        .sum();
  }
}
