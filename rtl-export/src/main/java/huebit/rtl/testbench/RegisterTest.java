package huebit.rtl.testbench;

/**
 * The size of the files that drive a testbench's AXI4-Lite phases.
 *
 * @param steps the accesses in the script; the last one waits until the switch is over
 * @param commitStep the one that asks for the switch
 * @param samples the pixels that are sent, over and over, meanwhile
 */
public record RegisterTest(String folder, int steps, int commitStep, int samples, int addressBits) {
  /** The bits in a line of the script: write or read, offset, data. */
  public static final int STEP_BITS = 1 + Short.SIZE + Integer.SIZE;
}
