package huebit.explore.report;

import huebit.io.html.Section;
import huebit.model.Design;
import huebit.model.keys.TomlWriter;
import huebit.model.stage.StageKind;
import huebit.rtl.hdl.Port;
import huebit.rtl.hdl.Rtl;
import huebit.rtl.hdl.Tdata;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The top module's ports, and the keys that made it. */
final class InterfacePart {
  private InterfacePart() {}

  static void addTo(Section section, Design design, Rtl rtl) {
    section.table(
        "Ports of " + rtl.name(),
        List.of("Port", "Direction", "Bits", "Holds"),
        rtl.ports().stream()
            .map(
                port ->
                    List.of(
                        port.name(),
                        port.input() ? "in" : "out",
                        Integer.toString(port.width()),
                        holds(port, design, rtl)))
            .toList());
    rtl.registers().ifPresent(map -> section.code("AXI4-Lite registers", map.header()));
    section.code("Every key of the design, with its defaults", keys(design));
  }

  private static String holds(Port port, Design design, Rtl rtl) {
    return switch (port.name()) {
      case "aresetn" -> "reset: synchronous, active low";
      case "s_axis_tdata" -> channels(rtl.input(), design.inputNames());
      case "m_axis_tdata" -> channels(rtl.output(), design.outputNames());
      case "s_axis_tuser", "m_axis_tuser" -> "start of frame";
      case "s_axis_tlast", "m_axis_tlast" -> "end of line";
      default -> "";
    };
  }

  private static String channels(Tdata tdata, List<String> names) {
    List<String> fields = new ArrayList<>();
    for (int pixel = 0; pixel < tdata.pixels(); pixel++) {
      for (int channel = 0; channel < names.size(); channel++) {
        String name = names.get(channel) + (tdata.pixels() > 1 ? " of pixel " + pixel : "");
        String bits = MemoryPart.bitRange(tdata.lowestBit(pixel, channel), tdata.channelWidth());
        fields.add(name + " " + bits);
      }
    }
    return String.join(", ", fields);
  }

  /** A table's file name is left out: a kit renames it, and must give the same page again. */
  private static String keys(Design design) {
    return design.circuit().chain().links().stream()
        .map(
            link ->
                new TreeMap<>(link.settings())
                    .entrySet().stream()
                        .filter(key -> !key.getKey().equals(StageKind.TABLE))
                        .map(key -> key.getKey() + " = " + TomlWriter.value(key.getValue()))
                        .collect(Collectors.joining("\n", "[[stage]]\n", "\n")))
        .collect(Collectors.joining("\n"));
  }
}
