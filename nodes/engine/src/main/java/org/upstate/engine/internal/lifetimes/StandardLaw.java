package org.upstate.engine.internal.lifetimes;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The law of the score z = slope ln(t / scale). A Weibull life has a score of the smallest extreme
 * value, and a lognormal life a normal one.
 *
 * <p>W. Q. Meeker and L. A. Escobar, <i>Statistical Methods for Reliability Data</i>, Wiley, 1998,
 * chapter 4.
 */
public enum StandardLaw {
  EXTREME_VALUE,
  NORMAL;

  private static final double ROOT_2 = Math.sqrt(2);
  private static final double LOG_ROOT_2_PI = Math.log(2 * Math.PI) / 2;

  /** The score below which this share of the lives lies. */
  public double quantile(double share) {
    return this == NORMAL ? -ROOT_2 * InverseErfc.value(2 * share) : Math.log(-Math.log1p(-share));
  }

  /** The share of the lives below the score. */
  public double cumulative(double z) {
    return -Math.expm1(logSurvival(z));
  }

  double logSurvival(double z) {
    if (this == EXTREME_VALUE) {
      return -Math.exp(z);
    }
    return z < 0
        ? Math.log1p(-Erfc.value(-z / ROOT_2) / 2)
        : Math.log(Erfcx.value(z / ROOT_2) / 2) - z * z / 2;
  }

  double logDensity(double z) {
    return this == NORMAL ? -z * z / 2 - LOG_ROOT_2_PI : z - Math.exp(z);
  }

  /** The first derivative of {@link #logDensity}. */
  double logDensitySlope(double z) {
    return this == NORMAL ? -z : 1 - Math.exp(z);
  }

  /** Its second derivative. */
  double logDensityCurvature(double z) {
    return this == NORMAL ? -1 : -Math.exp(z);
  }

  /** The logarithm of the mean life over the scale. */
  double logMean(double slope) {
    return this == NORMAL ? 0.5 / (slope * slope) : LogGamma.value(1 + 1 / slope);
  }
}
