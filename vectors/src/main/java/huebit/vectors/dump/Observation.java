package huebit.vectors.dump;

/** What the device put out for one input pixel. */
@SuppressWarnings("ArrayRecordComponent")
public record Observation(long index, long[] input, long[] actual) {}
