package org.upstate.engine.ugf;

import java.util.Arrays;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.Sums;

/**
 * Demands, each with a duration. For given performance levels it yields the weights whose
 * expectations are availability, unavailability and shortfall. Each is a sum of non-negative terms,
 * at a cost of levels plus demands.
 */
public final class LoadCurve {
  /** Rising, without repeats. */
  private final double[] demands;

  private final double[] shares;
  private final double duration;

  /** The share of the duration that lies before demand j, and from it on. */
  private final double[] before;

  private final double[] from;

  /** The mean shortfall of a performance equal to demand j. */
  private final double[] lacking;

  private LoadCurve(double[] demands, double[] durations) {
    this.demands = demands;
    before = Sums.before(durations);
    from = Sums.from(durations);
    duration = from[0];
    if (!(duration > 0 && Double.isFinite(duration))) {
      throw new UpstateException("The durations must add up to a finite number above zero.");
    }
    shares = divide(durations, duration);
    divide(before, before[demands.length]);
    divide(from, duration);
    lacking = new double[demands.length];
    for (int j = demands.length - 2; j >= 0; j--) {
      lacking[j] = lacking[j + 1] + (demands[j + 1] - demands[j]) * from[j + 1];
    }
  }

  private static double[] divide(double[] values, double total) {
    for (int j = 0; j < values.length; j++) {
      values[j] /= total;
    }
    return values;
  }

  /** One demand, for a duration of 1. */
  public static LoadCurve constant(double demand) {
    return of(new double[] {demand}, new double[] {1});
  }

  /**
   * Finite demands in any order, with durations that are not negative.
   *
   * @throws UpstateException if they are not, or the durations do not add up to a finite number
   *     above zero
   */
  public static LoadCurve of(double[] demands, double[] durations) {
    if (demands.length != durations.length) {
      throw new IllegalArgumentException("Each demand needs a duration");
    }
    boolean even = true;
    for (int i = 0; i < demands.length; i++) {
      if (!Double.isFinite(demands[i]) || !(durations[i] >= 0)) {
        throw new UpstateException("A demand must be finite, and a duration not negative.");
      }
      even &= durations[i] == durations[0];
    }
    double[] sorted = demands.clone();
    Arrays.sort(sorted);
    double[] distinct = Levels.distinct(sorted);
    double[] merged = new double[distinct.length];
    // Rows of equal duration, as in any long log, can be taken in rising order with no search.
    int at = 0;
    for (int i = 0; i < demands.length; i++) {
      if (!even) {
        at = Levels.indexOf(distinct, demands[i]);
      } else if (!Levels.same(distinct[at], sorted[i])) {
        at++;
      }
      merged[at] += durations[i];
    }
    return new LoadCurve(distinct, merged);
  }

  /** The distinct demands, rising. */
  public double[] demands() {
    return demands.clone();
  }

  /** The share of the whole duration that each of the {@link #demands} takes. */
  public double[] shares() {
    return shares.clone();
  }

  /** The sum of all durations. */
  public double duration() {
    return duration;
  }

  /** For each level, the share of the duration in which it meets the demand. */
  public double[] met(double[] levels) {
    return weights(levels, (level, j) -> before[j]);
  }

  /** For each level, the share of the duration in which it falls short. */
  public double[] missed(double[] levels) {
    return weights(levels, (level, j) -> from[j]);
  }

  /** For each level, by how much it falls short, on average over the whole duration. */
  public double[] shortfall(double[] levels) {
    return weights(
        levels,
        (level, j) -> j == demands.length ? 0 : lacking[j] + (demands[j] - level) * from[j]);
  }

  private interface Weight {
    double of(double level, int demandsMet);
  }

  /** Levels may come in any order. Rising ones mostly need no search. */
  private double[] weights(double[] levels, Weight weight) {
    double[] weights = new double[levels.length];
    int met = 0;
    for (int i = 0; i < levels.length; i++) {
      double level = levels[i];
      if ((met > 0 && level < demands[met - 1])
          || (met < demands.length && Levels.meets(level, demands[met]))) {
        int found = Arrays.binarySearch(demands, level);
        met = found < 0 ? -found - 1 : found;
        while (met < demands.length && Levels.meets(level, demands[met])) {
          met++;
        }
      }
      weights[i] = weight.of(level, met);
    }
    return weights;
  }
}
