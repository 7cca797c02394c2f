package org.upstate.engine.measure;

/**
 * The value of a quantity.
 *
 * @param complement for a probability, that of the opposite event, summed on its own; otherwise NaN
 */
public record Reading(double value, double complement) {
  public static Reading of(double value) {
    return new Reading(value, Double.NaN);
  }

  /** Rounding, or the error of Runge-Kutta, can carry a sum just outside [0, 1]. */
  static Reading ofProbability(double value, double complement) {
    return new Reading(Math.max(0, Math.min(1, value)), Math.max(0, Math.min(1, complement)));
  }

  public boolean hasComplement() {
    return !Double.isNaN(complement);
  }

  Reading plus(Reading other) {
    return new Reading(value + other.value, complement + other.complement);
  }

  Reading times(double factor) {
    return new Reading(factor * value, factor * complement);
  }

  /** What a search compares. For a probability it is the log odds, which resolve both tails. */
  public double score() {
    return hasComplement() ? Math.log(value) - Math.log(complement) : value;
  }

  /** The derivative of the score by the value, or 1 where that is infinite. */
  public double scoreSlope() {
    double slope = hasComplement() ? 1 / value + 1 / complement : 1;
    return Double.isFinite(slope) ? slope : 1;
  }

  /** The value that a score of this quantity stands for. */
  public double valueOf(double score) {
    return hasComplement() ? 1 / (1 + Math.exp(-score)) : score;
  }
}
