/** Tables from measurements, gamut mapping and fitting. Only the root package is public API. */
// Some libraries have no module descriptor.
@SuppressWarnings("requires-automatic")
open module huebit.calibration {
  requires transitive huebit.model;
  requires commons.math3;
  requires static transitive org.jspecify;

  exports huebit.calibration;
}
