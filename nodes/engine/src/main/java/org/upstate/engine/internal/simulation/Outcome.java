package org.upstate.engine.internal.simulation;

/** What one run shows at a time, or on average over a stretch of the long run. */
public enum Outcome {
  MET,
  MISSED,
  PERFORMANCE,
  SHORTFALL,
  MEAN_MET,
  MEAN_MISSED,
  SURVIVED,
  FAILED,
  FREQUENCY,
  /** The mean performance in the second half of the stretch, less that in the first. */
  DRIFT;

  static final int COUNT = values().length;

  /** Its place in an array of all outcomes. */
  @SuppressWarnings("EnumOrdinal") // Such arrays are never stored.
  int place() {
    return ordinal();
  }
}
