package org.upstate.engine.model;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** A {@link Law} with its figures. Both tails keep their relative accuracy. */
public final class RandomTime {
  private final double scale;

  /** Null for a fixed time. */
  private final @Nullable ContinuousDistribution distribution;

  private RandomTime(double scale, @Nullable ContinuousDistribution distribution) {
    this.scale = scale;
    this.distribution = distribution;
  }

  /**
   * The time with that law.
   *
   * @param shape not read where the law has none
   * @throws UpstateException unless the figures are finite and above 0
   */
  public static RandomTime of(Law law, double shape, double scale) {
    requirePositive(law, "scale", scale);
    requirePositive(law, "shape", law.hasShape() ? shape : 1);
    return new RandomTime(
        scale,
        switch (law) {
          case EXPONENTIAL -> ExponentialDistribution.of(scale);
          case WEIBULL -> WeibullDistribution.of(shape, scale);
          case LOGNORMAL -> LogNormalDistribution.of(Math.log(scale), shape);
          case FIXED -> null;
        });
  }

  private static void requirePositive(Law law, String what, double figure) {
    if (!(figure > 0 && Double.isFinite(figure))) {
      throw new UpstateException(
          "The "
              + what
              + " of the law "
              + law
              + " must be finite and above 0, but is "
              + Numbers.brief(figure)
              + ".");
    }
  }

  /** The probability that it has ended by the time. */
  public double cumulative(double time) {
    if (distribution == null) {
      return time >= scale ? 1 : 0;
    }
    return distribution.cumulativeProbability(time);
  }

  /** The probability that it lasts longer than the time. */
  public double survival(double time) {
    return distribution == null ? 1 - cumulative(time) : distribution.survivalProbability(time);
  }

  /** The density, which is 0 for a fixed time. */
  public double density(double time) {
    return distribution == null ? 0 : distribution.density(time);
  }

  public double scale() {
    return scale;
  }

  /**
   * The time by which it has ended with that probability.
   *
   * @throws IllegalArgumentException unless the probability is from 0 to 1
   */
  public double quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("A probability is from 0 to 1");
    }
    return distribution == null ? scale : distribution.inverseCumulativeProbability(probability);
  }

  public double mean() {
    return distribution == null ? scale : distribution.getMean();
  }
}
