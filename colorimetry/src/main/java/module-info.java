/** Colour spaces, differences and measurements. Only the root package is public API. */
// The modules it exports to are built later; some libraries have no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module huebit.colorimetry {
  requires transitive huebit.io;
  requires commons.math3;
  requires java.xml;
  requires static transitive org.jspecify;

  exports huebit.colorimetry;
  exports huebit.colorimetry.icc to
      huebit.model;
  exports huebit.colorimetry.ink to
      huebit.model;
  exports huebit.colorimetry.lut to
      huebit.calibration,
      huebit.model;
  exports huebit.colorimetry.math to
      huebit.calibration,
      huebit.model;
  exports huebit.colorimetry.notation to
      huebit.calibration;
}
