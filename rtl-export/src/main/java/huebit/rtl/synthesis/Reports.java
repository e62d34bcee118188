package huebit.rtl.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import huebit.io.BadInputException;
import huebit.io.output.Json;
import huebit.rtl.Synthesis.Area;
import huebit.rtl.Synthesis.Family;
import huebit.rtl.tools.Outcome;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads what Yosys and nextpnr report. */
final class Reports {
  private static final Pattern LOGIC_CELLS = Pattern.compile("ICESTORM_LC: *(\\d+)/");
  private static final Pattern CLOCK =
      Pattern.compile("Max frequency for clock .*: (\\d+\\.\\d+) MHz");
  private static final Pattern NO_ROOM =
      Pattern.compile("ERROR: (Unable to (place|find legal placement)|Failed to expand region)");

  private Reports() {}

  /** From the output of Yosys's {@code stat -json}. */
  static Area area(Family family, Path statistics) {
    JsonNode counts =
        Json.read(statistics, JsonNode.class).path("design").path("num_cells_by_type");
    if (counts.isEmpty()) {
      throw new BadInputException("yosys reported no cells; huebit needs version 0.23 or newer");
    }
    Map<String, Integer> cells = new TreeMap<>();
    counts.properties().forEach(cell -> cells.put(cell.getKey(), cell.getValue().asInt()));
    return switch (family) {
      case ICE40 ->
          new Area(
              family,
              count(cells, "SB_LUT4"),
              count(cells, "SB_DFF.*"),
              count(cells, "SB_CARRY"),
              count(cells, "SB_MAC16"),
              count(cells, "SB_RAM40_4K.*"),
              cells);
      case XILINX7 ->
          new Area(
              family,
              count(cells, "LUT[1-6]|INV|SRL.*") + 4 * count(cells, "RAM(32|64)M"),
              count(cells, "FD[RSCP]E"),
              count(cells, "CARRY4"),
              count(cells, "DSP48E1"),
              count(cells, "RAMB18E1") + 2 * count(cells, "RAMB36E1"),
              cells);
    };
  }

  /** Packing comes first, so nextpnr gives this even for a design that it cannot place. */
  static int logicCells(Outcome nextpnr) {
    return Integer.parseInt(last(LOGIC_CELLS, nextpnr));
  }

  static boolean ranOutOfRoom(Outcome nextpnr) {
    return NO_ROOM.matcher(nextpnr.output()).find();
  }

  /** The last figure is the one after routing. */
  static double megahertz(Outcome nextpnr) {
    nextpnr.orThrow();
    return Double.parseDouble(last(CLOCK, nextpnr));
  }

  private static String last(Pattern figure, Outcome nextpnr) {
    return figure
        .matcher(nextpnr.output())
        .results()
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new BadInputException(nextpnr.complaint()))
        .group(1);
  }

  private static int count(Map<String, Integer> cells, String names) {
    return cells.entrySet().stream()
        .filter(cell -> cell.getKey().matches(names))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }
}
