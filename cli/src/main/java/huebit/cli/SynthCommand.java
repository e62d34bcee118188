package huebit.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.io.output.TextTable;
import huebit.io.text.Numbers;
import huebit.model.Design;
import huebit.rtl.RtlOptions;
import huebit.rtl.Synthesis;
import huebit.rtl.Synthesis.Area;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.Synthesis.Placement;
import huebit.rtl.hdl.Rtl;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "synth",
    description = "Report a design's area from Yosys, and its clock on an iCE40 HX8K from nextpnr.",
    footer = "  huebit synth examples/warm_yellow.toml --clock 74.25")
final class SynthCommand extends Action {
  @Mixin DesignOptions designFile;
  @Mixin RtlFlags rtlFlags;

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "${COMPLETION-CANDIDATES} (default: ice40). Only ice40 gives a clock.")
  Family family = Family.ICE40;

  @Option(names = "--area-only", description = "Do not place and route.")
  boolean areaOnly;

  @Option(
      names = "--clock",
      paramLabel = "MHZ",
      description = "Exit with 1 unless the design fits and runs at this clock.")
  @Nullable Double clock;

  @Option(names = "--seed", paramLabel = "S", description = "The placer's seed (default: 1).")
  int seed = 1;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Override
  int run() {
    boolean places = family == Family.ICE40 && !areaOnly;
    if (clock != null && !(clock > 0 && Double.isFinite(clock))) {
      throw new BadInputException("--clock " + clock + ": it must be above 0 MHz");
    }
    if (clock != null && !places) {
      throw new BadInputException(
          "--clock needs place and route, which is done for --family ice40 without --area-only");
    }
    RtlOptions options = rtlFlags.options();
    Design design = designFile.load(this::warn);
    int latency = Rtl.of(design, options).latency();
    Optional<Placement> placement =
        places ? Optional.of(Synthesis.place(design, options, seed)) : Optional.empty();
    Area area =
        placement.map(Placement::area).orElseGet(() -> Synthesis.area(design, options, family));
    boolean met = clock == null || placement.orElseThrow().megahertz().orElse(0) >= clock;
    if (json) {
      printJson(report(design, latency, area, placement, met));
    } else {
      print(design.name() + " on " + family + ", latency " + latency);
      TextTable.lines(rows(area)).forEach(line -> print("  " + line));
      placement.ifPresent(placed -> print(verdict(placed)));
      if (clock != null) {
        print((met ? "PASS" : "FAIL") + " at " + Numbers.exact(clock) + " MHz");
      }
    }
    return met ? Status.DONE : Status.DIFFERENT;
  }

  private ObjectNode report(
      Design design, int latency, Area area, Optional<Placement> placement, boolean met) {
    ObjectNode report = Json.object().put("design", design.name()).put("latency", latency);
    report.setAll((ObjectNode) Json.tree(area));
    report.put("family", family.toString());
    placement.ifPresent(
        placed -> {
          report
              .put("logic_cells", placed.logicCells())
              .put("fits", placed.megahertz().isPresent());
          placed.megahertz().ifPresent(megahertz -> report.put("megahertz", megahertz));
        });
    return clock == null ? report : report.put("passed", met);
  }

  private static List<List<String>> rows(Area area) {
    String ram = area.family() == Family.ICE40 ? "4" : "18";
    return List.of(
        List.of("resource", "count"),
        List.of("LUTs", Integer.toString(area.luts())),
        List.of("flip-flops", Integer.toString(area.flipFlops())),
        List.of("carry cells", Integer.toString(area.carries())),
        List.of("DSP blocks", Integer.toString(area.dsps())),
        List.of("block RAMs, " + ram + " kbit", Integer.toString(area.blockRams())));
  }

  private static String verdict(Placement placed) {
    String use =
        "%s of %s logic cells, %s of %s block RAMs"
            .formatted(
                placed.logicCells(),
                Synthesis.HX8K_LOGIC_CELLS,
                placed.area().blockRams(),
                Synthesis.HX8K_BLOCK_RAMS);
    return placed.megahertz().isPresent()
        ? "iCE40 HX8K: " + Numbers.fixed(placed.megahertz().getAsDouble(), 2) + " MHz; " + use
        : "iCE40 HX8K: does not fit; it needs " + use;
  }
}
