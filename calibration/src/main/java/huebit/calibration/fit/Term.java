package huebit.calibration.fit;

import static huebit.calibration.fit.Features.SECTORS;

import huebit.model.sixhue.Hue;
import huebit.model.sixhue.Sector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What one coefficient multiplies, as a sum of features. Terms are compared by identity. */
final class Term {
  /** In the order in which coefficients are rounded: those that move an output most go first. */
  enum Kind {
    SLOT,
    MATRIX,
    ALPHA,
    HUE
  }

  record Part(int sector, int feature) {}

  static final Term ALPHA =
      new Term(
          Kind.ALPHA,
          0,
          IntStream.range(0, SECTORS).mapToObj(s -> new Part(s, Features.ALPHA)).toList());

  private static final List<Hue> HUE_ORDER = List.of(Hue.values());

  static final List<Term> HUES =
      IntStream.range(0, Hue.values().length).mapToObj(Term::ofHue).toList();

  /** For each sector, every slot that it could have. */
  static final List<List<Term>> SLOTS =
      IntStream.range(0, SECTORS)
          .mapToObj(
              sector ->
                  IntStream.rangeClosed(1, Knot.ALL.size())
                      .mapToObj(
                          knot -> new Term(Kind.SLOT, sector, List.of(new Part(sector, knot))))
                      .toList())
          .toList();

  private final Kind kind;
  private final int index;
  private final double stiffness;

  /** An array, as the slot search spends most of its time going through these. */
  final Part[] parts;

  private Term(Kind kind, int index, List<Part> parts) {
    this.kind = kind;
    this.index = index;
    this.parts = parts.toArray(Part[]::new);
    stiffness = isSlot() ? knot().peak() * knot().peak() : 1;
  }

  /** The matrix's three inputs: X, or X less alpha, for an RGB or a CMY datapath. */
  static List<Term> columns(boolean cmy, boolean withAlpha) {
    List<Term> columns = new ArrayList<>();
    for (int channel = 0; channel < 3; channel++) {
      List<Part> parts = new ArrayList<>(withAlpha ? List.of(ALPHA.parts) : List.of());
      for (int s = 0; s < SECTORS; s++) {
        if ((Features.sector(s).primary().channel() == channel) != cmy) {
          parts.add(new Part(s, Features.T1));
        }
        if ((Features.sector(s).secondary().channel() == channel) == cmy) {
          parts.add(new Part(s, Features.T2));
        }
      }
      columns.add(new Term(Kind.MATRIX, channel, List.copyOf(parts)));
    }
    return columns;
  }

  Kind kind() {
    return kind;
  }

  /** The hue, the matrix column or a slot's sector, from 0. */
  int index() {
    return index;
  }

  boolean isSlot() {
    return kind == Kind.SLOT;
  }

  Hue hue() {
    return HUE_ORDER.get(index);
  }

  Knot knot() {
    return Knot.ALL.get(parts[0].feature() - 1);
  }

  /** The square of the term's size, so that one ridge pulls on all terms alike. */
  double stiffness() {
    return stiffness;
  }

  private static Term ofHue(int index) {
    List<Part> parts = new ArrayList<>();
    for (int s = 0; s < SECTORS; s++) {
      Sector sector = Features.sector(s);
      Hue hue = HUE_ORDER.get(index);
      if (sector.primary() == hue || sector.secondary() == hue) {
        parts.add(new Part(s, sector.primary() == hue ? Features.T1 : Features.T2));
      }
    }
    return new Term(Kind.HUE, index, List.copyOf(parts));
  }
}
