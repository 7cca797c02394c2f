package org.upstate.engine.measure;

/**
 * What is known of every quantity of a {@link Response} without solving it. Bounds rely on it, so
 * each claim must be a theorem.
 *
 * @param trend 1 if it never falls when a unit performs better at any time, -1 if it never rises,
 *     and 0 if neither is known
 * @param longRunOfOneChain whether it is a long-run mean or a total over all time of one Markov
 *     chain, or the ratio of two such
 * @param longRunOfSingleUnits whether it is a long-run mean of units without copies, and so linear
 *     in the probabilities and flows of each, or the ratio of two such
 */
public record Shape(int trend, boolean longRunOfOneChain, boolean longRunOfSingleUnits) {
  /** Claims nothing. */
  public static final Shape UNKNOWN = new Shape(0, false);

  /**
   * Checks the trend.
   *
   * @throws IllegalArgumentException unless it is -1, 0 or 1
   */
  public Shape {
    if (trend < -1 || trend > 1) {
      throw new IllegalArgumentException("A trend is -1, 0 or 1, but not " + trend);
    }
  }

  /** Claims nothing of single units. */
  public Shape(int trend, boolean longRunOfOneChain) {
    this(trend, longRunOfOneChain, false);
  }

  /** The trend of a measure. A better unit can make failures more frequent or less. */
  static int trend(Metric metric) {
    if (!(metric instanceof Measure measure)) {
      return metric == DerivedMeasure.B10_LIFE ? 1 : -1;
    }
    return switch (measure) {
      case AVAILABILITY,
          EXPECTED_PERFORMANCE,
          RELIABILITY,
          MEAN_AVAILABILITY,
          MTTF,
          AVAILABILITY_INTEGRAL ->
          1;
      case UNAVAILABILITY, EXPECTED_SHORTFALL, LOSS_DURATION, UNSERVED, UNRELIABILITY -> -1;
      case FAILURE_FREQUENCY, MEAN_UP_TIME, MEAN_DOWN_TIME -> 0;
    };
  }
}
