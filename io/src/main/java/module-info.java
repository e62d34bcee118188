/** Errors and progress. Only the root package is public API. */
// The modules it exports to are built later; some libraries have no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module huebit.io {
  requires com.fasterxml.jackson.databind;
  requires freemarker;
  requires org.apache.commons.csv;
  requires static transitive org.jspecify;

  exports huebit.io;
  exports huebit.io.html to
      huebit.calibration,
      huebit.explore,
      huebit.model;
  exports huebit.io.output to
      huebit.calibration,
      huebit.explore,
      huebit.model,
      huebit.rtl,
      huebit.vectors;
  exports huebit.io.text to
      huebit.calibration,
      huebit.colorimetry,
      huebit.explore,
      huebit.model,
      huebit.rtl,
      huebit.vectors;
}
