package org.upstate.engine.internal.proof;

/**
 * The weight of the state after k jumps, in the state at a time or in its mean until then. Poisson
 * probabilities are built outwards from the mode, in time and space of the root of the mean: B. L.
 * Fox and P. W. Glynn, Computing Poisson probabilities, Communications of the ACM 31 (1988),
 * 440-445.
 */
final class JumpWeights {
  /** No more weight than this lies outside the jumps that are counted. */
  static final double LEFT_OUT = 1e-270;

  private final double mean;
  private final boolean averaged;
  private final long first;
  private final long last;

  /** From the first jump on: each weight, and the sum of the later ones. */
  private double[] weights = {};

  private double[] later = {};

  JumpWeights(double mean, boolean averaged) {
    this.mean = mean;
    this.averaged = averaged;
    first = (long) Math.max(0, mean - 38 * Math.sqrt(mean));
    last = (long) (mean + 38 * Math.sqrt(mean) + 450);
  }

  long last() {
    return last;
  }

  /** The relative error of any weight or sum of them. */
  double error() {
    return 8 * Math.ulp(1.0) * (double) (last - first);
  }

  double at(long jumps) {
    if (jumps < first) {
      return averaged ? 1 / mean : 0;
    }
    build();
    return weights[(int) (jumps - first)];
  }

  /** The sum of the weights of more jumps than these. */
  double after(long jumps) {
    if (jumps < first) {
      return averaged ? (mean - (double) (jumps + 1)) / mean : 1;
    }
    build();
    return later[(int) (jumps - first)];
  }

  private void build() {
    if (weights.length > 0) {
      return;
    }
    weights = new double[(int) (last - first + 1)];
    int mode = (int) ((long) mean - first);
    weights[mode] = 1e100;
    for (int i = mode + 1; i < weights.length; i++) {
      weights[i] = weights[i - 1] * mean / (double) (first + i);
    }
    for (int i = mode - 1; i >= 0; i--) {
      weights[i] = weights[i + 1] * (double) (first + i + 1) / mean;
    }
    later = tails(weights);
    double total = later[0] + weights[0];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = averaged ? later[i] / total / mean : weights[i] / total;
    }
    later = tails(weights);
  }

  private static double[] tails(double[] values) {
    double[] tails = new double[values.length];
    for (int i = values.length - 2; i >= 0; i--) {
      tails[i] = tails[i + 1] + values[i + 1];
    }
    return tails;
  }
}
