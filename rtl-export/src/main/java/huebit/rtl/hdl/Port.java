package huebit.rtl.hdl;

/** A port of a generated module. */
public record Port(String name, boolean input, int width, boolean signed) {}
