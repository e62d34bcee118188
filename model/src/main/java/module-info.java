/** Designs, their bit-exact outputs and their references. Only the root package is public API. */
// The modules it exports to are built later; some libraries have no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module huebit.model {
  requires transitive huebit.colorimetry;
  requires transitive huebit.fixedpoint;
  requires commons.math3;
  requires java.desktop;
  requires org.tomlj;
  requires static transitive org.jspecify;

  exports huebit.model;
  exports huebit.model.circuit to
      huebit.calibration,
      huebit.explore,
      huebit.rtl,
      huebit.vectors;
  exports huebit.model.curve to
      huebit.explore,
      huebit.vectors;
  exports huebit.model.image to
      huebit.calibration,
      huebit.explore,
      huebit.vectors;
  exports huebit.model.keys to
      huebit.explore,
      huebit.vectors;
  exports huebit.model.lut to
      huebit.calibration,
      huebit.explore,
      huebit.vectors;
  exports huebit.model.matrix to
      huebit.explore,
      huebit.vectors;
  exports huebit.model.sixhue to
      huebit.calibration,
      huebit.explore,
      huebit.vectors;
  exports huebit.model.stage to
      huebit.calibration,
      huebit.explore,
      huebit.rtl,
      huebit.vectors;
  exports huebit.model.view to
      huebit.calibration,
      huebit.explore;
}
