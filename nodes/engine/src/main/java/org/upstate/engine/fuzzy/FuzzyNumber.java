package org.upstate.engine.fuzzy;

import java.util.stream.DoubleStream;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * A trapezoidal fuzzy number with a nominal value. Crisp numbers, intervals and triangles are its
 * special cases.
 */
public record FuzzyNumber(double low, double coreLow, double coreHigh, double high, double value) {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless they are finite and in order, with the value in the core
   */
  public FuzzyNumber {
    if (!DoubleStream.of(low, coreLow, coreHigh, high, value).allMatch(Double::isFinite)) {
      throw new UpstateException("A parameter and its bounds must be finite numbers.");
    }
    requireOrder("low", low, "high", high);
    requireOrder("low", low, "value", value);
    requireOrder("value", value, "high", high);
    requireOrder("low", low, "core_low", coreLow);
    requireOrder("core_high", coreHigh, "high", high);
    requireOrder("core_low", coreLow, "value", value);
    requireOrder("value", value, "core_high", coreHigh);
  }

  public static FuzzyNumber crisp(double value) {
    return triangle(value, value, value);
  }

  public static FuzzyNumber interval(double low, double high) {
    return trapezoid(low, low, high, high);
  }

  public static FuzzyNumber triangle(double low, double peak, double high) {
    return new FuzzyNumber(low, peak, peak, high, peak);
  }

  /** A trapezoid whose nominal value is the middle of its core. */
  public static FuzzyNumber trapezoid(double low, double coreLow, double coreHigh, double high) {
    requireOrder("low", low, "high", high);
    requireOrder("core_low", coreLow, "core_high", coreHigh);
    return new FuzzyNumber(low, coreLow, coreHigh, high, coreLow / 2 + coreHigh / 2);
  }

  public boolean isCrisp() {
    return low == high;
  }

  /** Whether every alpha-cut is the same, as for a crisp number or an interval. */
  public boolean isFlat() {
    return low == coreLow && coreHigh == high;
  }

  /** The values with a membership of at least alpha; at 0, the whole support. */
  public Interval cut(double alpha) {
    return new Interval(
        new Interval(low, coreLow).at(alpha), new Interval(coreHigh, high).at(1 - alpha));
  }

  private static void requireOrder(String lesser, double a, String greater, double b) {
    if (a > b) {
      throw new UpstateException(
          lesser
              + " ("
              + Numbers.brief(a)
              + ") is above "
              + greater
              + " ("
              + Numbers.brief(b)
              + ").");
    }
  }
}
