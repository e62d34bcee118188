package huebit.rtl.hdl;

import java.util.List;

/** The ports of the top module's interfaces. */
final class Buses {
  private Buses() {}

  static List<Port> clockAndReset() {
    return List.of(port("aclk", true, 1), port("aresetn", true, 1));
  }

  static List<Port> stream(String bus, boolean incoming, int width) {
    return List.of(
        port(bus + "_tdata", incoming, width),
        port(bus + "_tvalid", incoming, 1),
        port(bus + "_tready", !incoming, 1),
        port(bus + "_tuser", incoming, 1),
        port(bus + "_tlast", incoming, 1));
  }

  static List<Port> axiLite(int addressWidth) {
    return List.of(
        port("s_axi_awaddr", true, addressWidth),
        port("s_axi_awvalid", true, 1),
        port("s_axi_awready", false, 1),
        port("s_axi_wdata", true, 32),
        port("s_axi_wstrb", true, 4),
        port("s_axi_wvalid", true, 1),
        port("s_axi_wready", false, 1),
        port("s_axi_bresp", false, 2),
        port("s_axi_bvalid", false, 1),
        port("s_axi_bready", true, 1),
        port("s_axi_araddr", true, addressWidth),
        port("s_axi_arvalid", true, 1),
        port("s_axi_arready", false, 1),
        port("s_axi_rdata", false, 32),
        port("s_axi_rresp", false, 2),
        port("s_axi_rvalid", false, 1),
        port("s_axi_rready", true, 1));
  }

  private static Port port(String name, boolean input, int width) {
    return new Port(name, input, width, false);
  }
}
