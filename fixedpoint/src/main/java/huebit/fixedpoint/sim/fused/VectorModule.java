package huebit.fixedpoint.sim.fused;

import java.util.Optional;

/**
 * The JDK's vector module. Naming it on the command line makes Java print a warning, so huebit's
 * jar asks in its manifest for the right to load it later, and does so only when a job is long.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final Optional<Module> MODULE =
      ModuleLayer.boot().findModule(NAME).or(VectorModule::load).map(VectorModule::read);

  private VectorModule() {}

  static boolean isPresent() {
    return MODULE.isPresent();
  }

  /** How many ints this processor's vectors hold. */
  static int lanes() {
    try {
      Object species = type("IntVector").getField("SPECIES_PREFERRED").get(null);
      return (Integer) type("VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the vector module has changed", e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName(NAME + "." + name);
  }

  private static Optional<Module> load() {
    try {
      Class<?> modules = Class.forName("jdk.internal.module.Modules");
      return Optional.of((Module) modules.getMethod("loadModule", String.class).invoke(null, NAME));
    } catch (ReflectiveOperationException notAllowedOrNotInstalled) {
      return Optional.empty();
    }
  }

  private static Module read(Module module) {
    VectorModule.class.getModule().addReads(module);
    return module;
  }
}
