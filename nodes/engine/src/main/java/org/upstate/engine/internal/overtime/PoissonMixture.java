package org.upstate.engine.internal.overtime;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Turns results after 0, 1, 2, ... jumps into results at times, by weighting them with the Poisson
 * probability of so many jumps. Both tails are cut where Chernoff's bound allows. A time takes
 * O(sqrt(rate x time)) terms.
 *
 * <p>H. Chernoff, "A measure of asymptotic efficiency for tests of a hypothesis based on the sum of
 * observations", <i>Annals of Mathematical Statistics</i> 23(4), 493-507, 1952.
 */
final class PoissonMixture {
  /** The most jumps: each may add 1e-16 to the relative error. */
  static final int MOST_JUMPS = 1_000_000;

  private static final int NEVER = Integer.MAX_VALUE;

  private final double[] mean;
  private final int[] first;
  private final int[] last;
  private final double[] weight;
  private final double[] total;
  private final double[][] sums;

  /** The times from {@code closed} up to {@code opened} take part in the present jump. */
  private int closed;

  private int opened;
  private int admitted;

  /** Prepares results of the given width; a time's two tails each weigh less than its tail. */
  PoissonMixture(double[] times, double q, IntToDoubleFunction tail, int width) {
    int count = times.length;
    mean = new double[count];
    first = new int[count];
    last = new int[count];
    weight = new double[count];
    total = new double[count];
    sums = new double[count][width];
    admitted = count;
    for (int time = 0; time < count; time++) {
      mean[time] = q * times[time];
      boolean far = mean[time] > 2 * MOST_JUMPS;
      double least = tail.applyAsDouble(time);
      first[time] = far ? NEVER : outermost(mean[time], -1, least);
      last[time] = far ? NEVER : lastJump(mean[time], least);
      last[time] = Math.max(last[time], last[Math.max(0, time - 1)]);
    }
    for (int time = count - 2; time >= 0; time--) {
      first[time] = Math.min(first[time], first[time + 1]);
    }
  }

  /** A number of jumps that is passed with less than the given probability. */
  static int lastJump(double mean, double tail) {
    return outermost(mean, 4 * MOST_JUMPS, tail) + 1;
  }

  /** Bisects from the mean towards a count that is too unlikely, for the last one that is not. */
  private static int outermost(double mean, int beyond, double tail) {
    int inside = (int) mean;
    int outside = beyond;
    double least = Math.log(tail);
    while (Math.abs(outside - inside) > 1) {
      int middle = (inside + outside) / 2;
      if (logChernoff(mean, middle) >= least) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static double logChernoff(double mean, int jumps) {
    return jumps == 0 ? -mean : jumps - mean - jumps * Math.log(jumps / mean);
  }

  /** The last jump that matters to the time. */
  int last(int time) {
    return last[time];
  }

  /** The first time that still needs jumps. */
  int unfinished() {
    return closed;
  }

  boolean isFinished() {
    return closed == admitted;
  }

  /** Leaves the times that no jump has mattered to so far to the caller, and returns the first. */
  int admitNoMore() {
    admitted = opened;
    return opened;
  }

  /** Takes the jumps in order. The result is asked for only if a time needs it. */
  void add(int jump, Supplier<double[]> result) {
    for (; opened < admitted && first[opened] <= jump; opened++) {
      // Any positive start would do, since weights are divided by their total in the end.
      weight[opened] = Math.exp(logChernoff(mean[opened], jump));
    }
    if (closed == opened) {
      return;
    }
    double[] terms = result.get();
    for (int time = closed; time < opened; time++) {
      double share = weight[time];
      double[] sum = sums[time];
      for (int i = 0; share > 0 && i < sum.length; i++) {
        sum[i] += share * terms[i];
      }
      total[time] += share;
      weight[time] = share < KolmogorovEquations.NEGLIGIBLE ? 0 : share * (mean[time] / (jump + 1));
    }
    for (; closed < opened && last[closed] <= jump; closed++) {
      double[] sum = sums[closed];
      for (int i = 0; i < sum.length; i++) {
        sum[i] = Double.isNaN(sum[i]) ? Double.POSITIVE_INFINITY : sum[i] / total[closed];
      }
    }
  }

  double[][] sums() {
    return sums;
  }
}
