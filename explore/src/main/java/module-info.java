/** Error sweeps and the word-length search. Only the root package is public API. */
// Some libraries have no module descriptor.
@SuppressWarnings("requires-automatic")
open module huebit.explore {
  requires transitive huebit.rtl;
  requires com.fasterxml.jackson.databind;
  requires commons.math3;
  requires static transitive org.jspecify;

  exports huebit.explore;

  provides huebit.rtl.kit.ReportWriter with
      huebit.explore.report.KitReport;
}
