package huebit.rtl.netlist;

import java.util.HashSet;
import java.util.Set;

/** Hands out the identifiers of one module, each once. */
public final class Names {
  private final Set<String> taken = new HashSet<>(Set.of("clk", "ce", "unused_bits"));

  /** A name like the wanted one. VHDL allows no doubled underscore, and none at the end. */
  public String claim(String wanted) {
    String stem = wanted.contains("__") ? wanted.replaceAll("_+", "_") : wanted;
    stem = stem.endsWith("_") ? stem.substring(0, stem.length() - 1) : stem;
    String name = stem;
    for (int count = 2; !taken.add(name); count++) {
      name = stem + "_" + count;
    }
    return name;
  }
}
