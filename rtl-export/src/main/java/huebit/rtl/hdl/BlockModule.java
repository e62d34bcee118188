package huebit.rtl.hdl;

import huebit.fixedpoint.graph.Block;
import java.util.List;

/**
 * The module of one block. It has no reset, and takes all its inputs in one cycle, but for writable
 * coefficients: the stage that needs one reads it.
 *
 * @param latency enabled clock edges from inputs to outputs; with none, it has no {@code clk} and
 *     {@code ce} ports
 * @param readsRom whether it has the parameter {@code ROM_DIR}
 * @param inputs the block's inputs, then any coefficients that are writable
 */
public record BlockModule(
    Block block,
    String module,
    int latency,
    boolean readsRom,
    List<Pin> inputs,
    List<Pin> outputs) {}
