package huebit.colorimetry.measurement;

/** One row's numbers as the file has them, before their scales are known. */
@SuppressWarnings("ArrayRecordComponent")
record Reading(String name, long line, double[] device, double[] color) {}
