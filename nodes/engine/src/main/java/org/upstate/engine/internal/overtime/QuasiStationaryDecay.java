package org.upstate.engine.internal.overtime;

import org.upstate.engine.Monitor;

/**
 * A chain after {@link SteadyStateDetection}: its living states keep their shares, and together
 * lose the same share at each jump. Numbers carry their derivatives. A later time costs O(groups)
 * for each part.
 *
 * <p>J. N. Darroch and E. Seneta, "On quasi-stationary distributions in absorbing discrete-time
 * finite Markov chains", <i>Journal of Applied Probability</i> 2(1), 88-100, 1965.
 *
 * @param living each group's probability in living states
 * @param flow what each group's absorbing states receive at the next jump
 * @param absorbed what they hold, by part and group
 * @param hazard the share that is lost at each jump
 */
record QuasiStationaryDecay(Dual[] living, Dual[] flow, double[] absorbed, Dual hazard) {
  /** Below this, a few terms of a series take the place of a quotient near 0 / 0. */
  private static final double SMALL = 1e-3;

  private static final int TERMS = 6;

  /** Completes the mixture, from the jump at which the chain settled. */
  double[][] finish(PoissonMixture mixture, int settled, double q, TimeGrid grid, Monitor monitor) {
    Dual stretch = stretch();
    int firstLate = mixture.admitNoMore();
    for (int jump = settled; !mixture.isFinished(); jump++) {
      monitor.checkCancelled();
      int since = jump - settled;
      mixture.add(jump, () -> after(stretch.times(since)));
    }
    double[][] sums = mixture.sums();
    // For N Poisson with mean m, the mean of (1 - hazard)^N is exp(-m hazard).
    for (int time = firstLate; time < sums.length; time++) {
      monitor.checkCancelled();
      sums[time] = after(stretch.times(-settled).plus(q * grid.times()[time]));
    }
    return sums;
  }

  /** -log(1 - hazard) / hazard: so long a continuous decay equals that of one jump. */
  private Dual stretch() {
    if (Math.abs(hazard.value()) > SMALL) {
      return hazard.times(-1).log1p().times(-1).over(hazard);
    }
    Dual sum = hazard.constant(0);
    for (int k = TERMS; k > 0; k--) {
      sum = sum.times(hazard).plus(1.0 / k);
    }
    return sum;
  }

  /** The results after a continuous decay of the given length. */
  private double[] after(Dual length) {
    Dual exponent = hazard.times(length).times(-1);
    Dual survival = exponent.exp();
    Dual exposure = hazard.constant(1);
    if (Math.abs(exponent.value()) > SMALL) {
      exposure = exponent.expm1().times(-1).over(hazard);
    } else {
      for (int k = TERMS; k > 1; k--) {
        exposure = exposure.times(exponent).over(k).plus(1);
      }
      exposure = exposure.times(length);
    }
    double[] sums = absorbed.clone();
    for (int group = 0; group < living.length; group++) {
      double[] parts = times(living[group], survival).plus(times(flow[group], exposure)).parts();
      for (int part = 0; part < parts.length; part++) {
        sums[part * living.length + group] +=
            Double.isNaN(parts[part]) ? Double.POSITIVE_INFINITY : parts[part];
      }
    }
    return sums;
  }

  /** A product in which 0 times an overflow is 0. */
  private static Dual times(Dual a, Dual b) {
    return a.value() == 0 && !Double.isFinite(b.value()) ? a : a.times(b);
  }
}
