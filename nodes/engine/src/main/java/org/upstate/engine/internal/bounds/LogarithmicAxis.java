package org.upstate.engine.internal.bounds;

import org.upstate.engine.fuzzy.Interval;

/**
 * Maps [0, 1] onto a parameter's interval. The scale is logarithmic, as suits rates, so that a
 * search sees every order of magnitude of a wide interval.
 *
 * @param bend the logarithm of the ratio of the slopes at both ends; 0 for a linear scale
 */
public record LogarithmicAxis(Interval span, double bend) {
  private static final double BEND_FROM_ZERO = 7;
  private static final double GREATEST_BEND = 60;

  public static LogarithmicAxis of(Interval span) {
    if (span.low() < 0 || span.isPoint()) {
      return new LogarithmicAxis(span, 0);
    }
    return new LogarithmicAxis(
        span,
        span.low() == 0
            ? BEND_FROM_ZERO
            : Math.min(GREATEST_BEND, Math.log1p(span.width() / span.low())));
  }

  public double value(double unit) {
    return span.at(bend == 0 ? unit : Math.expm1(bend * unit) / Math.expm1(bend));
  }

  double unit(double value) {
    if (value <= span.low() || value >= span.high()) {
      return value <= span.low() ? 0 : 1;
    }
    double share = (value - span.low()) / span.width();
    return bend == 0 ? share : Math.min(1, Math.log1p(share * Math.expm1(bend)) / bend);
  }

  /** The derivative of the value by the unit coordinate. */
  public double slope(double unit) {
    return span.width() * (bend == 0 ? 1 : bend * Math.exp(bend * unit) / Math.expm1(bend));
  }
}
