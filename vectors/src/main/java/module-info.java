/** Stimulus, ROM files and dump comparison. Only the root package is public API. */
// The modules it exports to are built later; some libraries have no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module huebit.vectors {
  requires transitive huebit.model;
  requires commons.math3;
  requires static transitive org.jspecify;

  exports huebit.vectors;
  exports huebit.vectors.pixels to
      huebit.rtl;
  exports huebit.vectors.romfile to
      huebit.rtl;
}
