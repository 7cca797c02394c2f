package org.upstate.engine.maintenance;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Law;

/**
 * Replacement at an age or on failure, for one law and one pair of costs. Ages are in units of the
 * law's scale. With M the integral of R, the cost rate is (planned R + failure F) / M. It falls
 * while h M - F is below planned / (failure - planned), and h M - F rises only with the hazard h.
 * So the one local minimum lies before the hazard's peak, and takes one root to find. See R. Barlow
 * and L. Hunter, Optimum preventive maintenance policies, Operations Research 8 (1960), 90-100.
 */
final class AgePolicy {
  /** A smaller share of the cost is no saving. It is at most the share of units that survive. */
  private static final double LEAST_SAVING = 1e-12;

  /** Fewer than that outlive this cumulative hazard, or this normal score. */
  private static final double LAST_HAZARD = 30;

  private static final double LAST_SCORE = 7.5;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final Law law;
  private final double shape;
  private final double mean;
  private final double scale;
  private final double planned;
  private final double failure;

  /** The size is the scale or the mean. It is infinite for a unit that never fails. */
  AgePolicy(
      Law law, double shape, double size, boolean sizeIsMean, double planned, double failure) {
    this.law = law;
    this.shape = law.hasShape() ? shape : 1;
    this.planned = planned;
    this.failure = failure;
    mean =
        switch (law) {
          case WEIBULL -> Gamma.value(1 + 1 / shape);
          case LOGNORMAL -> Math.exp(shape * shape / 2);
          case EXPONENTIAL, FIXED -> 1;
        };
    if (!Double.isFinite(mean)) {
      throw new UpstateException(
          "With the shape " + Numbers.brief(shape) + ", the mean life is too large to compute.");
    }
    scale = sizeIsMean ? size / mean : size;
  }

  double scale() {
    return scale;
  }

  double meanLife() {
    return mean * scale;
  }

  boolean isFailureDearer() {
    return failure > planned;
  }

  /** Whether the hazard rises at any age. */
  boolean wears() {
    return law == Law.FIXED || law == Law.LOGNORMAL || shape > 1;
  }

  double runToFailure() {
    return failure / meanLife();
  }

  /** The cost for each unit of time. A fixed life is replaced just before it ends. */
  double costRate(double age) {
    if (age == Double.POSITIVE_INFINITY) {
      return runToFailure();
    }
    return (planned + (failure - planned) * failed(age)) / service(age) / scale;
  }

  /** The same for an age in the user's unit of time. */
  double costRateAtTime(double time) {
    return scale == Double.POSITIVE_INFINITY ? planned / time : costRate(time / scale);
  }

  /** The share of the cost of running to failure that the age saves. */
  double saving(double age) {
    return age == Double.POSITIVE_INFINITY ? 0 : 1 - costRate(age) / runToFailure();
  }

  /** The cheapest age, which is infinite where running to failure is best. */
  double cheapestAge() {
    if (!isFailureDearer() || !wears()) {
      return Double.POSITIVE_INFINITY;
    }
    double age = law == Law.FIXED ? 1 : localMinimum();
    return saving(age) > LEAST_SAVING ? age : Double.POSITIVE_INFINITY;
  }

  /** The cheapest age to first order, from that of a nearby policy: one step of Newton's method. */
  double cheapestAgeNear(double age) {
    if (law == Law.FIXED || age == Double.POSITIVE_INFINITY) {
      return age;
    }
    return age * (1 - excess(age) / (hazardElasticity(age) * hazard(age) * service(age)));
  }

  private double localMinimum() {
    // Before the first of these ages, planned replacements alone cost more than running to failure.
    double first = Math.log(Math.max(Double.MIN_NORMAL, mean * (planned / failure)));
    double last = law == Law.WEIBULL ? Math.log(LAST_HAZARD) / shape : shape * peakScore();
    UnivariateFunction excess = logAge -> excess(Math.exp(logAge));
    return first < last && excess.value(first) < 0 && excess.value(last) > 0
        ? Math.exp(root(excess, first, last))
        : Double.POSITIVE_INFINITY;
  }

  /** Where a lognormal hazard is highest, or else the last score that matters. */
  private double peakScore() {
    UnivariateFunction rise = score -> normalHazard(score) - score - shape;
    return rise.value(LAST_SCORE) >= 0 ? LAST_SCORE : root(rise, -shape - 1, LAST_SCORE);
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-15, 1e-15, 0).solve(10_000, function, from, to);
  }

  /** It has the sign of the cost rate's slope. */
  private double excess(double age) {
    return hazard(age) * service(age) - failed(age) - planned / (failure - planned);
  }

  private double failed(double age) {
    return switch (law) {
      case EXPONENTIAL, WEIBULL -> -Math.expm1(-Math.pow(age, shape));
      case LOGNORMAL -> NORMAL.cumulativeProbability(score(age));
      case FIXED -> age > 1 ? 1 : 0;
    };
  }

  /** The mean time in service: the integral of R up to the age. */
  private double service(double age) {
    return switch (law) {
      case EXPONENTIAL, WEIBULL -> weibullService(age);
      case LOGNORMAL ->
          age * NORMAL.survivalProbability(score(age))
              + mean * NORMAL.cumulativeProbability(score(age) - shape);
      case FIXED -> Math.min(age, 1);
    };
  }

  private double weibullService(double age) {
    double hazard = Math.pow(age, shape);
    if (hazard < 1e-17) {
      return age;
    }
    return Double.isInfinite(hazard)
        ? mean
        : IncompleteGamma.Lower.value(1 / shape, hazard) / shape;
  }

  private double hazard(double age) {
    return law == Law.WEIBULL
        ? shape * Math.pow(age, shape - 1)
        : normalHazard(score(age)) / (shape * age);
  }

  /** The derivative of ln h by the logarithm of the age. */
  private double hazardElasticity(double age) {
    return law == Law.WEIBULL ? shape - 1 : (normalHazard(score(age)) - score(age)) / shape - 1;
  }

  private double score(double age) {
    return Math.log(age) / shape;
  }

  private static double normalHazard(double score) {
    return NORMAL.density(score) / NORMAL.survivalProbability(score);
  }
}
