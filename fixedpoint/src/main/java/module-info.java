/** Fixed-point formats, values and rounding. Only the root package is public API. */
// The modules it exports to are built later.
@SuppressWarnings("module")
module huebit.fixedpoint {
  requires org.objectweb.asm;
  requires static transitive org.jspecify;

  exports huebit.fixedpoint;
  exports huebit.fixedpoint.fault to
      huebit.explore,
      huebit.vectors;
  exports huebit.fixedpoint.graph to
      huebit.explore,
      huebit.model,
      huebit.rtl,
      huebit.vectors;
  exports huebit.fixedpoint.memory to
      huebit.explore,
      huebit.model,
      huebit.rtl,
      huebit.vectors;
  exports huebit.fixedpoint.sim to
      huebit.calibration,
      huebit.explore,
      huebit.model,
      huebit.rtl,
      huebit.vectors;
}
