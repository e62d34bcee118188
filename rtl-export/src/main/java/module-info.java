/** Kits, simulation and synthesis. Only the root package is public API. */
// The modules it exports to are built later.
@SuppressWarnings("module")
open module huebit.rtl {
  requires transitive huebit.vectors;
  requires com.fasterxml.jackson.databind;
  requires static transitive org.jspecify;

  exports huebit.rtl;
  exports huebit.rtl.hdl to
      huebit.explore;
  exports huebit.rtl.kit to
      huebit.explore;
  exports huebit.rtl.tools to
      huebit.explore;

  uses huebit.rtl.kit.ReportWriter;
}
