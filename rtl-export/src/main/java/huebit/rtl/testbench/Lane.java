package huebit.rtl.testbench;

import huebit.rtl.hdl.Pin;
import huebit.rtl.hdl.Port;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a port of a block lies in a word of its vector files.
 *
 * @param type the port's in VHDL
 */
public record Lane(String port, String format, int lowest, int width, String type) {
  /** The first pin goes in the top bits. */
  public static List<Lane> of(List<Pin> pins) {
    List<Lane> lanes = new ArrayList<>();
    int lowest = bits(pins);
    for (Pin pin : pins) {
      Port port = pin.port();
      lowest -= port.width();
      String type = port.signed() ? "signed" : port.width() == 1 ? "std_logic" : "unsigned";
      lanes.add(
          new Lane(port.name(), pin.signal().format().toString(), lowest, port.width(), type));
    }
    return lanes;
  }

  static int bits(List<Pin> pins) {
    return pins.stream().mapToInt(pin -> pin.port().width()).sum();
  }
}
