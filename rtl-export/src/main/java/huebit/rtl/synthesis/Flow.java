package huebit.rtl.synthesis;

import huebit.fixedpoint.memory.Memory;
import huebit.io.BadInputException;
import huebit.io.output.Templates;
import huebit.io.output.WholeFile;
import huebit.rtl.Synthesis;
import huebit.rtl.Synthesis.Area;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.Synthesis.Placement;
import huebit.rtl.hdl.Port;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.tools.Outcome;
import huebit.rtl.tools.Tool;
import huebit.rtl.tools.WorkFolder;
import huebit.vectors.RomFile;
import huebit.vectors.RomImage;
import huebit.vectors.RomOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** One design in a temporary folder, and the tools that are run on it there. */
public final class Flow implements AutoCloseable {
  /** What the placer aims for: the pixel clock of 720p60 and 1080i60. */
  private static final String TARGET_MEGAHERTZ = "74.25";

  private static final int PLACEMENTS = 4;
  private static final int SEED_STEP = 1000;

  private final Rtl rtl;
  private final WorkFolder folder;

  private Flow(Rtl rtl, WorkFolder folder) {
    this.rtl = rtl;
    this.folder = folder;
  }

  public static Flow open(Rtl rtl) {
    Tool.YOSYS.require();
    return new Flow(rtl, WorkFolder.create());
  }

  /** Writes rtl/NAME.v and the ROM files that it loads, as they lie in a kit. */
  public static void writeSources(Rtl rtl, Path folder) {
    WholeFile.write(folder.resolve("rtl/" + rtl.name() + ".v"), rtl.verilog());
    for (Memory memory : rtl.graph().memories()) {
      RomImage image = RomImage.of(memory.width(), memory.depth(), memory::word);
      RomFile.write(
          image,
          folder.resolve("rom/" + memory.name() + ".hex"),
          RomOptions.DEFAULT,
          warning -> {});
    }
  }

  public Area synthesize(Family family) {
    return synthesize(family, "");
  }

  public Placement place(int seed) {
    Tool.NEXTPNR_ICE40.require();
    List<Port> ports = rtl.ports().stream().filter(port -> !port.name().equals("aclk")).toList();
    Templates templates = new Templates(Flow.class);
    for (String file : List.of("harness.v", "twin_inputs.v")) {
      String text = templates.fill(file + ".ftl", Map.of("name", rtl.name(), "ports", ports));
      WholeFile.write(folder.path().resolve(file), text);
    }
    Area area =
        synthesize(
            Family.ICE40,
            ("; read_verilog harness.v; hierarchy -top " + rtl.name() + "_harness")
                + "; flatten; techmap -map twin_inputs.v t:SB_*; opt_clean; write_json netlist.json");
    Outcome outcome = placeAndRoute(seed);
    int cells = Reports.logicCells(outcome);
    // The harness takes one logic cell for each bit of a port.
    int own = cells - ports.stream().mapToInt(Port::width).sum();
    if (cells > Synthesis.HX8K_LOGIC_CELLS
        || area.blockRams() > Synthesis.HX8K_BLOCK_RAMS
        || Reports.ranOutOfRoom(outcome)) {
      return new Placement(area, own, OptionalDouble.empty());
    }
    return new Placement(area, own, OptionalDouble.of(Reports.megahertz(outcome)));
  }

  @Override
  public void close() {
    folder.close();
  }

  /** Where the router goes round on a placement, another is drawn from the seed. */
  private Outcome placeAndRoute(int seed) {
    for (int attempt = 0; attempt < PLACEMENTS; attempt++) {
      try {
        return Tool.NEXTPNR_ICE40
            .with(
                "--hx8k",
                "--package=ct256",
                "--json=netlist.json",
                "--freq=" + TARGET_MEGAHERTZ,
                "--timing-allow-fail",
                "--seed=" + ((seed + attempt * SEED_STEP) & Integer.MAX_VALUE))
            .in(folder.path())
            .onLine(new RouterWatch())
            .run();
      } catch (RouterWatch.NoHeadwayException e) {
        // The next placement takes its place.
      }
    }
    throw new BadInputException(
        "nextpnr-ice40 made no headway in routing " + PLACEMENTS + " placements; try another seed");
  }

  private Area synthesize(Family family, String afterwards) {
    writeSources(rtl, folder.path());
    String synth =
        switch (family) {
          case ICE40 -> "synth_ice40";
          case XILINX7 -> "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf";
        };
    String script =
        ("read_verilog -defer rtl/" + rtl.name() + ".v; " + synth + " -top " + rtl.name())
            + ("; tee -q -o cells.json stat -json" + afterwards);
    Tool.YOSYS.with("-q", "-p", script).in(folder.path()).run().orThrow();
    return Reports.area(family, folder.path().resolve("cells.json"));
  }
}
