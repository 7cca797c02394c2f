package org.upstate.engine.internal.proof;

import java.util.Arrays;

/**
 * Solves b - g d + Q x = 0 for the gain g and the relative values x of a chain with one closed
 * class. It takes a third of the cube of the states, by the elimination of W. K. Grassmann, M. I.
 * Taksar and D. P. Heyman, Regenerative analysis and steady state distributions for Markov chains,
 * Operations Research 33 (1985), 1107-1116. Its answers are candidates, which are checked.
 */
final class PoissonEquation {
  private final int reference;
  private final double[][] matrix;
  private final double[] exits;
  private final double[] shares;
  private long steps;

  /** The reference state, where x is 0, must lie in the closed class. */
  PoissonEquation(RewardChain chain, double[] rates, int reference) {
    this.reference = reference;
    int n = chain.states();
    matrix = new double[n][n];
    exits = new double[n];
    for (int e = 0; e < rates.length; e++) {
      RewardChain.Edge edge = chain.edges().get(e);
      matrix[swap(edge.from())][swap(edge.to())] += rates[e];
    }
    steps = 4L * n * n;
    for (int k = n - 1; k > 0; k--) {
      for (int j = 0; j < k; j++) {
        exits[k] += matrix[k][j];
      }
      for (int i = 0; i < k; i++) {
        if (matrix[i][k] > 0) {
          matrix[i][k] /= exits[k];
          for (int j = 0; j < k; j++) {
            matrix[i][j] += matrix[i][k] * matrix[k][j];
          }
          steps += k;
        }
      }
    }
    shares = new double[n];
    shares[0] = 1;
    for (int k = 1; k < n; k++) {
      for (int i = 0; i < k; i++) {
        shares[k] += shares[i] * matrix[i][k];
      }
    }
  }

  private int swap(int state) {
    return state == reference ? 0 : state == 0 ? reference : state;
  }

  long steps() {
    return steps;
  }

  /** The long-run time in the state, relative to that in the reference. */
  double share(int state) {
    return shares[swap(state)];
  }

  /** The state with the most time, around which relative values are the smallest. */
  int likeliest() {
    int most = 0;
    for (int k = 1; k < shares.length; k++) {
      most = shares[k] > shares[most] ? k : most;
    }
    return swap(most);
  }

  double weigh(double[] values) {
    double sum = 0;
    for (int state = 0; state < values.length; state++) {
      sum += share(state) * values[state];
    }
    return sum;
  }

  /** Returns g, and replaces b by x. */
  double solve(double[] b, double[] d) {
    double gain = weigh(b) / weigh(d);
    double[] x = new double[b.length];
    Arrays.setAll(x, k -> b[swap(k)] - gain * d[swap(k)]);
    for (int k = x.length - 1; k > 0; k--) {
      for (int i = 1; i < k; i++) {
        x[i] += matrix[i][k] * x[k];
      }
    }
    x[0] = 0;
    for (int k = 1; k < x.length; k++) {
      for (int j = 1; j < k; j++) {
        x[k] += matrix[k][j] * x[j];
      }
      x[k] /= exits[k];
    }
    Arrays.setAll(b, state -> x[swap(state)]);
    return gain;
  }
}
