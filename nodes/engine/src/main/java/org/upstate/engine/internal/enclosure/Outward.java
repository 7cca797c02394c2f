package org.upstate.engine.internal.enclosure;

import java.math.BigDecimal;

/** Which bound is sought, and so which way is the safe one to round. */
public enum Outward {
  LOWER(-1),
  UPPER(1);

  final int sign;

  Outward(int sign) {
    this.sign = sign;
  }

  /** The nearest double that is not on the wrong side of the number. */
  double round(BigDecimal number) {
    double near = number.doubleValue();
    while (sign * new BigDecimal(near).compareTo(number) < 0) {
      near = this == UPPER ? Math.nextUp(near) : Math.nextDown(near);
    }
    return near;
  }

  /** The better of two bounds. */
  double tighter(double first, double second) {
    return this == UPPER ? Math.min(first, second) : Math.max(first, second);
  }

  /** Moves a value that is not negative outwards, by a share of itself and then by an amount. */
  double widen(double value, double share, double amount) {
    return Math.max(0, value * (1 + sign * share) + sign * amount);
  }
}
