package org.upstate.engine.fuzzy;

/**
 * Doubt about a number, as shares of its size: 0.15 is 15% to either side. A number never changes
 * its sign, so a share above 1 stops at zero on that side.
 *
 * @param core the share that is fully plausible
 * @param support the share that is possible at all
 */
public record Spread(double core, double support) {
  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the core is from 0 to the support
   */
  public Spread {
    if (!(0 <= core && core <= support)) {
      throw new IllegalArgumentException("Not a spread: " + core + ", " + support);
    }
  }

  public FuzzyNumber around(double value) {
    Interval inner = within(value, core);
    Interval outer = within(value, support);
    return new FuzzyNumber(outer.low(), inner.low(), inner.high(), outer.high(), value);
  }

  private static Interval within(double value, double share) {
    // Adding 0.0 turns -0.0 into 0.0.
    return Interval.between(value * Math.max(0, 1 - share) + 0.0, value * (1 + share) + 0.0);
  }
}
