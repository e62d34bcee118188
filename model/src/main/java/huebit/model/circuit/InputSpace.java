package huebit.model.circuit;

import huebit.model.matrix.Matrix;
import huebit.model.matrix.MatrixKeys;
import huebit.model.sixhue.SixHue;
import java.util.List;

/** What a design's input codes mean. The circuit does not care; images and reports do. */
public enum InputSpace {
  RGB,
  CMY,
  /** Media-relative, with the virtual monitor's white at Y = full scale. */
  XYZ;

  public List<String> names() {
    return this == XYZ ? List.of("X", "Y", "Z") : SixHue.Space.RGB.names(this == CMY);
  }

  /** The space that a chain implies when the design does not name one. */
  static InputSpace impliedBy(List<Link> links) {
    Link first = links.get(0);
    if (first.stage() instanceof Matrix) {
      boolean toeFollows = links.size() > 1 && links.get(1).stage().breakpoint(0).isPresent();
      return toeFollows || MatrixKeys.FROM_XYZ.equals(first.settings().get("matrix")) ? XYZ : RGB;
    }
    Link firstMixing =
        links.stream().filter(link -> !link.kind().equals("curve")).findFirst().orElse(first);
    return firstMixing.stage() instanceof SixHue hue
            && (hue.space() == SixHue.Space.CMY) != hue.complementInput()
        ? CMY
        : RGB;
  }
}
