package org.upstate.engine.internal.bounds;

/** Why the true extreme may lie beyond the one that a search attained. */
public enum Doubt {
  NONE,
  /** Descents kept ending in new peaks. */
  SEVERAL_PEAKS,
  /** A descent was still gaining when its steps ran out. */
  NOT_CONVERGED
}
