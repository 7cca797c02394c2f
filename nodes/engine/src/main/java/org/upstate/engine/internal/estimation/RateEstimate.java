package org.upstate.engine.internal.estimation;

/**
 * An estimated rate with its confidence interval.
 *
 * @param high infinite where the data set no upper bound
 * @param events counted, or from inspections expected under the fit; so is the exposure
 * @param unique false where other values fit the data equally well
 */
public record RateEstimate(
    double value, double low, double high, double events, double exposure, boolean unique) {
  /** The estimate of a rate out of states in which nothing was ever seen. */
  static final RateEstimate UNEXPOSED =
      new RateEstimate(0, 0, Double.POSITIVE_INFINITY, 0, 0, false);

  public boolean isDetermined() {
    return unique && Double.isFinite(high);
  }
}
