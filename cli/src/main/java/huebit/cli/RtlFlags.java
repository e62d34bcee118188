package huebit.cli;

import huebit.rtl.RtlOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The shape of the hardware, for the commands that write RTL. */
final class RtlFlags {
  @Option(
      names = "--pipeline-depth",
      paramLabel = "CYCLES",
      description = "The latency from s_axis to m_axis (default: enough for video rates).")
  @Nullable Integer pipelineDepth;

  @Option(
      names = "--pixels-per-clock",
      paramLabel = "N",
      description = "Pixels in a beat: 1, 2 or 4 (default: 1).")
  int pixelsPerClock = 1;

  @Option(
      names = "--channel-order",
      paramLabel = "ORDER",
      description =
          "The channels in tdata from the top bits down, on both streams: names (rbg), numbers"
              + " (0,2,1) or reversed.")
  String channelOrder = "";

  @Option(names = "--input-order", paramLabel = "ORDER", description = "The same, for s_axis only.")
  @Nullable String inputOrder;

  @Option(
      names = "--output-order",
      paramLabel = "ORDER",
      description = "The same, for m_axis only.")
  @Nullable String outputOrder;

  @Option(
      names = "--byte-padding",
      paramLabel = "UNIT",
      description = "What to pad to whole bytes: ${COMPLETION-CANDIDATES} (default: none).")
  RtlOptions.Padding padding = RtlOptions.Padding.NONE;

  @Option(
      names = "--axi-lite",
      description = "Make the coefficients writable over AXI4-Lite, switched as a frame starts.")
  boolean axiLite;

  RtlOptions options() {
    RtlOptions options =
        RtlOptions.DEFAULT
            .withPixelsPerClock(pixelsPerClock)
            .withInputOrder(inputOrder == null ? channelOrder : inputOrder)
            .withOutputOrder(outputOrder == null ? channelOrder : outputOrder)
            .withPadding(padding)
            .withAxiLite(axiLite);
    return pipelineDepth == null ? options : options.withPipelineDepth(pipelineDepth);
  }
}
