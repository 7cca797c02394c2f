package org.upstate.engine.bounds;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.upstate.engine.measure.Measure;

/**
 * The measures of a tiny chain that starts in state 0, against a demand of 1, on dense matrices. It
 * shares no code with Upstate's solvers.
 */
final class PlainSolver {
  private PlainSolver() {}

  /** The rates may be changed. A time of NaN is the long run. */
  static double measure(Measure measure, double time, double[][] rates, double[] level) {
    if (measure.stopsAtFailure()) {
      for (int s = 0; s < level.length; s++) {
        if (level[s] < 1) {
          Arrays.fill(rates[s], 0);
        }
      }
    }
    if (measure == Measure.MTTF || measure == Measure.AVAILABILITY_INTEGRAL) {
      return totalUptime(rates, level);
    }
    double[] p =
        Double.isNaN(time) || !measure.isTimed()
            ? longRun(rates)
            : overTime(rates, time, measure == Measure.MEAN_AVAILABILITY);
    double up = sum(p, s -> level[s] >= 1 ? 1 : 0);
    double down = sum(p, s -> level[s] >= 1 ? 0 : 1);
    double frequency = sum(p, s -> level[s] >= 1 ? sum(rates[s], to -> level[to] < 1 ? 1 : 0) : 0);
    return switch (measure) {
      case AVAILABILITY, RELIABILITY, MEAN_AVAILABILITY -> up;
      case UNAVAILABILITY, UNRELIABILITY -> down;
      case EXPECTED_PERFORMANCE -> sum(p, s -> level[s]);
      case EXPECTED_SHORTFALL -> sum(p, s -> Math.max(0, 1 - level[s]));
      case FAILURE_FREQUENCY -> frequency;
      case MEAN_UP_TIME -> up / frequency;
      case MEAN_DOWN_TIME -> down / frequency;
      default -> throw new IllegalArgumentException(measure.toString());
    };
  }

  private static double sum(double[] values, IntToDoubleFunction weight) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * weight.applyAsDouble(i);
    }
    return sum;
  }

  /** For each state, the bits of those that it leads to, and its own. */
  private static long[] reach(double[][] rates) {
    int n = rates.length;
    long[] reach = new long[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        reach[i] |= i == j || rates[i][j] > 0 ? 1L << j : 0;
      }
    }
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        reach[i] |= (reach[i] >> k & 1) == 1 ? reach[k] : 0;
      }
    }
    return reach;
  }

  private static boolean isRecurrent(long[] reach, int state) {
    for (int j = 0; j < reach.length; j++) {
      if ((reach[state] >> j & 1) == 1 && reach[j] != reach[state]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Removes the transient states. The last row then holds where the start ends up, and in its last
   * column the time that it spends up on the way.
   */
  private static double[] absorb(double[][] rates, long[] reach, double[] level) {
    int n = rates.length;
    double[][] a = new double[n + 1][];
    Arrays.setAll(a, i -> i < n ? Arrays.copyOf(rates[i], n + 1) : new double[n + 1]);
    a[n][0] = 1;
    for (int k = 0; k < n; k++) {
      a[k][n] = level[k] >= 1 ? 1 : 0;
    }
    for (int k = 0; k < n; k++) {
      if (!isRecurrent(reach, k)) {
        a[k][k] = 0;
        double exit = sum(a[k], j -> j < n ? 1 : 0);
        for (int i = k + 1; i <= n; i++) {
          double share = a[i][k] / exit;
          a[i][k] = 0;
          for (int j = 0; j <= n; j++) {
            a[i][j] += share * a[k][j];
          }
        }
      }
    }
    return a[n];
  }

  private static double totalUptime(double[][] rates, double[] level) {
    long[] reach = reach(rates);
    for (int s = 0; s < level.length; s++) {
      if (level[s] >= 1 && (reach[0] >> s & 1) == 1 && isRecurrent(reach, s)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return absorb(rates, reach, level)[level.length];
  }

  private static double[] longRun(double[][] rates) {
    int n = rates.length;
    long[] reach = reach(rates);
    double[] arrival = absorb(rates, reach, new double[n]);
    double[] limit = new double[n];
    for (int s = 0; s < n; s++) {
      long members = reach[s];
      if (Long.numberOfTrailingZeros(members) == s && isRecurrent(reach, s)) {
        double weight = sum(arrival, j -> members >> j & 1);
        double[] within = stationary(rates, members);
        Arrays.setAll(limit, j -> limit[j] + weight * within[j]);
      }
    }
    return limit;
  }

  /** Grassmann, Taksar and Heyman's elimination on one closed class. */
  private static double[] stationary(double[][] rates, long members) {
    int n = rates.length;
    int first = Long.numberOfTrailingZeros(members);
    double[][] a = new double[n][];
    Arrays.setAll(a, i -> (members >> i & 1) == 1 ? rates[i].clone() : new double[n]);
    for (int k = n - 1; k > first; k--) {
      int last = k;
      double exit = sum(a[k], j -> j < last ? 1 : 0);
      for (int i = 0; i < k && exit > 0; i++) {
        a[i][k] /= exit;
        for (int j = 0; j < k; j++) {
          a[i][j] += a[i][k] * a[k][j];
        }
      }
    }
    double[] p = new double[n];
    p[first] = 1;
    for (int k = first + 1; k < n; k++) {
      for (int i = 0; i < k; i++) {
        p[k] += p[i] * a[i][k];
      }
    }
    return normalised(p);
  }

  private static double[] normalised(double[] row) {
    double total = sum(row, j -> 1);
    Arrays.setAll(row, j -> row[j] / total);
    return row;
  }

  /** A Taylor series of the shifted generator over a short step, which is then doubled. */
  private static double[] overTime(double[][] rates, double time, boolean mean) {
    int n = rates.length;
    double fastest = 1e-300;
    for (double[] row : rates) {
      fastest = Math.max(fastest, sum(row, j -> 1));
    }
    int doublings = Math.max(6, Math.getExponent(fastest * time) + 7);
    double jumps = fastest * Math.scalb(time, -doublings);
    double[][] jump = new double[n][n];
    double[][] power = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        jump[i][j] = (i == j ? fastest - sum(rates[i], k -> 1) : rates[i][j]) / fastest;
      }
      power[i][i] = 1;
    }
    double[] poisson = new double[8];
    Arrays.setAll(poisson, k -> k == 0 ? 1 : poisson[k - 1] * jumps / k);
    double[][] step = new double[n][n];
    double[] average = new double[n];
    for (int k = 0; k < poisson.length - 1; k++) {
      int done = k;
      double later = sum(poisson, j -> j > done ? 1 : 0);
      for (int j = 0; j < n; j++) {
        average[j] += later * power[0][j];
        for (int i = 0; i < n; i++) {
          step[i][j] += poisson[k] * power[i][j];
        }
      }
      power = times(power, jump);
    }
    for (int i = 0; i < doublings; i++) {
      Arrays.stream(step).forEach(PlainSolver::normalised);
      double[] later = times(new double[][] {average}, step)[0];
      Arrays.setAll(average, j -> average[j] + later[j]);
      step = times(step, step);
    }
    return normalised(mean ? average : step[0]);
  }

  private static double[][] times(double[][] a, double[][] b) {
    double[][] product = new double[a.length][b.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        for (int j = 0; j < b.length && a[i][k] != 0; j++) {
          product[i][j] += a[i][k] * b[k][j];
        }
      }
    }
    return product;
  }
}
