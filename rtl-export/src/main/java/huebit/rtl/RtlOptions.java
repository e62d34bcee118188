package huebit.rtl;

import huebit.io.BadInputException;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;

/** The shape of the generated hardware. No option changes what it computes. Immutable. */
public final class RtlOptions {
  /**
   * How {@code tdata} is filled up to whole bytes. Padding is ignored going in and zero going out.
   */
  public enum Padding {
    /** Packed like a word of a {@code .hex} pixel file. */
    NONE,
    /** Channels and pixels stay packed; the top of {@code tdata} is padded. */
    WORD,
    /** Each channel lies in the low bits of bytes of its own. */
    CHANNEL;

    /** The name on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The deepest pipeline that can be asked for. */
  public static final int MAX_PIPELINE_DEPTH = 1000;

  /** One pixel a clock, packed like a {@code .hex} word, coefficients in ROM, automatic depth. */
  public static final RtlOptions DEFAULT =
      new RtlOptions(OptionalInt.empty(), 1, "", "", Padding.NONE, false);

  private final OptionalInt pipelineDepth;
  private final int pixelsPerClock;
  private final String inputOrder;
  private final String outputOrder;
  private final Padding padding;
  private final boolean axiLite;

  private RtlOptions(
      OptionalInt pipelineDepth,
      int pixelsPerClock,
      String inputOrder,
      String outputOrder,
      Padding padding,
      boolean axiLite) {
    this.pipelineDepth = pipelineDepth;
    this.pixelsPerClock = pixelsPerClock;
    this.inputOrder = inputOrder;
    this.outputOrder = outputOrder;
    this.padding = padding;
    this.axiLite = axiLite;
  }

  /**
   * Sets the latency, in clock cycles from {@code s_axis} to {@code m_axis}.
   *
   * @throws BadInputException unless it is from 1 to {@link #MAX_PIPELINE_DEPTH}
   */
  public RtlOptions withPipelineDepth(int cycles) {
    if (cycles < 1 || cycles > MAX_PIPELINE_DEPTH) {
      throw new BadInputException(
          "pipeline depth " + cycles + ": it must be from 1 to " + MAX_PIPELINE_DEPTH);
    }
    return new RtlOptions(
        OptionalInt.of(cycles), pixelsPerClock, inputOrder, outputOrder, padding, axiLite);
  }

  /**
   * Sets how many pixels a beat carries. The earliest lies in the low bits.
   *
   * @throws BadInputException unless it is 1, 2 or 4
   */
  public RtlOptions withPixelsPerClock(int pixels) {
    if (pixels != 1 && pixels != 2 && pixels != 4) {
      throw new BadInputException(pixels + " pixels a clock: it must be 1, 2 or 4");
    }
    return new RtlOptions(pipelineDepth, pixels, inputOrder, outputOrder, padding, axiLite);
  }

  /**
   * Orders the channels of {@code s_axis_tdata}, from the top bits down: by number ({@code
   * "0,2,1"}), by name ({@code "r,b,g"} or {@code "rbg"}), or {@code "reversed"}. The empty text
   * keeps the design's order. It is checked when it meets a design.
   */
  public RtlOptions withInputOrder(String order) {
    return new RtlOptions(pipelineDepth, pixelsPerClock, order, outputOrder, padding, axiLite);
  }

  /** Orders the channels of {@code m_axis_tdata}, as {@link #withInputOrder} does the input's. */
  public RtlOptions withOutputOrder(String order) {
    return new RtlOptions(pipelineDepth, pixelsPerClock, inputOrder, order, padding, axiLite);
  }

  /** Pads {@code tdata} to whole bytes, as strict AXI4-Stream requires. */
  public RtlOptions withPadding(Padding bytes) {
    return new RtlOptions(pipelineDepth, pixelsPerClock, inputOrder, outputOrder, bytes, axiLite);
  }

  /** Makes the coefficients writable over AXI4-Lite; a new set starts with a frame. */
  public RtlOptions withAxiLite(boolean writable) {
    return new RtlOptions(
        pipelineDepth, pixelsPerClock, inputOrder, outputOrder, padding, writable);
  }

  /** The latency asked for; empty if huebit chooses it. */
  public OptionalInt pipelineDepth() {
    return pipelineDepth;
  }

  /** 1, 2 or 4. */
  public int pixelsPerClock() {
    return pixelsPerClock;
  }

  /** As given to {@link #withInputOrder}. */
  public String inputOrder() {
    return inputOrder;
  }

  /** As given to {@link #withOutputOrder}. */
  public String outputOrder() {
    return outputOrder;
  }

  /** How {@code tdata} is padded. */
  public Padding padding() {
    return padding;
  }

  /** Whether the coefficients are writable. */
  public boolean axiLite() {
    return axiLite;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RtlOptions that
        && pipelineDepth.equals(that.pipelineDepth)
        && pixelsPerClock == that.pixelsPerClock
        && inputOrder.equals(that.inputOrder)
        && outputOrder.equals(that.outputOrder)
        && padding == that.padding
        && axiLite == that.axiLite;
  }

  @Override
  public int hashCode() {
    return Objects.hash(pipelineDepth, pixelsPerClock, inputOrder, outputOrder, padding, axiLite);
  }

  /** The command-line flags that give these options; empty for the defaults. */
  @Override
  public String toString() {
    String flags =
        (pipelineDepth.isPresent() ? " --pipeline-depth " + pipelineDepth.getAsInt() : "")
            + (pixelsPerClock == 1 ? "" : " --pixels-per-clock " + pixelsPerClock)
            + (inputOrder.isEmpty() ? "" : " --input-order " + inputOrder)
            + (outputOrder.isEmpty() ? "" : " --output-order " + outputOrder)
            + (padding == Padding.NONE ? "" : " --byte-padding " + padding)
            + (axiLite ? " --axi-lite" : "");
    return flags.strip();
  }
}
