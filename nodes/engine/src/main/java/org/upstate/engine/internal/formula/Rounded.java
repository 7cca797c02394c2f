package org.upstate.engine.internal.formula;

/**
 * A computed number.
 *
 * @param magnitude the size of the terms that were added up, which sets the rounding error
 */
public record Rounded(double value, double magnitude) {
  static Rounded of(double value) {
    return new Rounded(value, Math.abs(value));
  }

  /**
   * A sum that cancels down to its rounding error is zero. Left as a rate, it would open a path
   * that does not exist, and in the long run every path is taken.
   */
  Rounded apply(Operator operator, Rounded other) {
    double result = operator.apply(value, other.value);
    return switch (operator) {
      case ADD, SUBTRACT -> {
        double size = magnitude + other.magnitude;
        boolean noise = Math.abs(result) < Math.ulp(size) && Double.isFinite(size);
        yield noise ? of(0) : new Rounded(result, size);
      }
      case MULTIPLY -> new Rounded(result, magnitude * other.magnitude);
      case DIVIDE -> new Rounded(result, magnitude / Math.abs(other.value));
      case POWER, EXP, LN -> of(result);
    };
  }

  /** The value, or zero where it is below that only by rounding, as 1 - 0.7 - 0.3 is. */
  public double cleaned() {
    return value <= 0 && Double.isFinite(value) && -value <= 1e-14 * magnitude ? 0 : value;
  }
}
