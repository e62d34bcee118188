package huebit.rtl.hdl;

import huebit.fixedpoint.graph.Signal;

/** A port of a block's module, and the signal of the graph that it carries. */
public record Pin(Port port, Signal signal) {}
