package org.upstate.engine.internal.ugf;

import org.upstate.engine.internal.Sums;

/**
 * The probability of level i or more, and of less. Both are kept, since the larger cannot give the
 * smaller accurately. There is one more entry than levels, and the first and last are certain.
 */
public record Tails(double[] atLeast, double[] below) {
  /**
   * A bound that comes from a subtraction is used only where it gains more than this share of its
   * operands. A smaller gain may be nothing but a solver's error in the larger probabilities.
   */
  public static final double NOISE = 1e-9;

  /** Takes over the arrays, and clips them to 1. An overflow, even to NaN, is also 1. */
  public Tails {
    for (int i = 0; i < atLeast.length; i++) {
      atLeast[i] = atLeast[i] < 1 ? atLeast[i] : 1;
      below[i] = below[i] < 1 ? below[i] : 1;
    }
    atLeast[0] = 1;
    below[0] = 0;
    atLeast[atLeast.length - 1] = 0;
    below[below.length - 1] = 1;
  }

  public static Tails of(double[] probabilities) {
    return summing(probabilities, probabilities);
  }

  public static Tails summing(double[] forAtLeast, double[] forBelow) {
    return new Tails(Sums.from(forAtLeast), Sums.before(forBelow));
  }

  /** The worse of the two at each level. */
  public Tails worse(Tails other) {
    return new Tails(Sums.least(atLeast, other.atLeast), Sums.most(below, other.below));
  }

  /** The better of the two at each level. */
  public Tails better(Tails other) {
    return new Tails(Sums.most(atLeast, other.atLeast), Sums.least(below, other.below));
  }

  /**
   * Tightens these bounds, as each tail is one minus the other.
   *
   * @param toward 1 for the worst case, which can only improve; -1 for the best case
   */
  public Tails complemented(int toward) {
    double[] newAtLeast = atLeast.clone();
    double[] newBelow = below.clone();
    for (int i = 0; i < atLeast.length; i++) {
      if (toward * (1 - below[i] - atLeast[i]) > NOISE) {
        newAtLeast[i] = 1 - below[i];
      } else if (toward * (below[i] + atLeast[i] - 1) > NOISE) {
        newBelow[i] = 1 - atLeast[i];
      }
    }
    return new Tails(newAtLeast, newBelow);
  }

  /** The distribution with these tails. Each level is a difference of the tail that is small. */
  public double[] probabilities() {
    double[] p = new double[atLeast.length - 1];
    int median = 0;
    for (; below[median + 1] <= 0.5; median++) {
      p[median] = Math.max(0, below[median + 1] - below[median]);
    }
    for (int i = median + 1; i < p.length; i++) {
      p[i] = Math.max(0, atLeast[i] - atLeast[i + 1]);
    }
    p[median] = Math.max(0, 1 - below[median] - atLeast[median + 1]);
    return p;
  }

  /** The mean of weights that rise with the level, summed by parts. */
  public double meanOfRising(double[] weights) {
    double sum = 0;
    for (int i = weights.length - 1; i > 0; i--) {
      sum += (weights[i] - weights[i - 1]) * atLeast[i];
    }
    return Math.min(weights[weights.length - 1], weights[0] + sum);
  }

  /** The mean of weights that fall with the level, summed by parts. */
  public double meanOfFalling(double[] weights) {
    double sum = 0;
    for (int i = 1; i < weights.length; i++) {
      sum += (weights[i - 1] - weights[i]) * below[i];
    }
    return Math.min(weights[0], weights[weights.length - 1] + sum);
  }
}
