package org.upstate.engine.fuzzy;

/** A closed interval. Its ends may be infinite. */
public record Interval(double low, double high) {
  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException if low is above high, or either is NaN
   */
  public Interval {
    if (!(low <= high)) {
      throw new IllegalArgumentException("Not an interval: [" + low + ", " + high + "]");
    }
  }

  public static Interval point(double value) {
    return new Interval(value, value);
  }

  /** The interval between two numbers in either order. */
  public static Interval between(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  public boolean isPoint() {
    return low == high;
  }

  public double width() {
    return high - low;
  }

  public double middle() {
    return low / 2 + high / 2;
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** The member nearest to the value. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The point at a share of the way from low to high: exact at both ends, never outside. */
  public double at(double share) {
    return clamp((1 - share) * low + share * high);
  }
}
