package huebit.rtl.simulate;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points a testbench's text at another device, as the kit's Makefile does with sed. */
final class Retarget {
  private static final int ANY_CONSTANT_LATENCY = -1;
  private static final int ANY_RATE = -2;

  private static final Pattern INSTANCE =
      Pattern.compile("(?m)(?<=^  )\\w+(?= dut \\()|(?<=dut : entity work\\.)\\w+");

  private Retarget() {}

  static String apply(String testbench, Request.Device device, boolean block) {
    String text = testbench;
    if (device.top().isPresent()) {
      String top = device.top().get();
      Matcher instance = INSTANCE.matcher(text);
      Request.refuse(
          !instance.find(),
          "--top: the testbench has lost its instance 'dut'; generate the kit again");
      text = instance.replaceFirst(top);
    }
    OptionalInt latency = latency(device, block);
    if (latency.isEmpty()) {
      return text;
    }
    String clock = latency.getAsInt() > 0 ? "$2" : "";
    return text.replaceFirst("(LATENCY[ :a-z]*= )\\d+;", "$1" + latency.getAsInt() + ";")
        .replaceFirst("(// |-- )?(\\.clk\\(clk\\).*|clk => clk.*)", clock);
  }

  private static OptionalInt latency(Request.Device device, boolean block) {
    if (device.anyRate()) {
      return OptionalInt.of(ANY_RATE);
    }
    return device.latency().isEmpty() && device.isOwn() && !block
        ? OptionalInt.of(ANY_CONSTANT_LATENCY)
        : device.latency();
  }
}
