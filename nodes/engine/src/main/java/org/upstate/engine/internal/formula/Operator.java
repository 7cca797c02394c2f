package org.upstate.engine.internal.formula;

import org.upstate.engine.fuzzy.Interval;

/**
 * The operations of a formula, on numbers and on intervals. Functions ignore the second operand.
 */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  EXP,
  LN;

  /** Stands for a range in which the operation is somewhere undefined. */
  static final Interval ANYTHING = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case EXP -> Math.exp(a);
      case LN -> Math.log(a);
    };
  }

  /** Away from zero every operation is monotone in each operand, so the corners give its range. */
  Interval apply(Interval a, Interval b) {
    if (a.equals(ANYTHING) || b.equals(ANYTHING) || (this == DIVIDE && b.contains(0))) {
      return ANYTHING;
    }
    if (this == POWER && a.low() < 0 && !b.isPoint()) {
      return ANYTHING;
    }
    double inner = this == POWER ? a.clamp(0) : a.low();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double x : new double[] {a.low(), inner, a.high()}) {
      low = Math.min(low, Math.min(apply(x, b.low()), apply(x, b.high())));
      high = Math.max(high, Math.max(apply(x, b.low()), apply(x, b.high())));
    }
    return Double.isFinite(low) && Double.isFinite(high) ? new Interval(low, high) : ANYTHING;
  }
}
