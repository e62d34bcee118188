package huebit.vectors.stimulus;

import huebit.fixedpoint.fault.Pixels;

/** Gives codes at a stage's input that read the table entries whose faults are still open. */
interface Aim {
  /** At most so many targets. Each round tries others; the first tries the plainest. */
  Pixels targets(int round, int most);
}
