package org.upstate.engine.bounds;

import java.util.Locale;

/** How the range of a result over an alpha-cut is found. */
public enum Bounds {
  /** The extremes that admissible parameters attain, found by following derivatives. */
  EXACT,
  /**
   * An enclosure, often a wide one, by the interval equations of Renu, S. Bisht and S. B. Singh,
   * Reliability evaluation of repairable parallel-series multi-state system implementing interval
   * valued universal generating function, Journal of Reliability and Statistical Studies 14 (2021),
   * 81-120.
   */
  INTERVAL,
  /** All parameters at their left ends, then all at their right ends. Not the range. */
  ENDPOINTS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
