package org.upstate.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A step of which levels are whole multiples, as numerator over denominator. For decimal levels the
 * denominator is a power of ten, so that three steps of 0.1 are exactly 0.3. Euclid's algorithm and
 * continued fractions find it in a few passes over the levels.
 */
public record LatticeStep(double numerator, double denominator) {
  private static final int MOST_DECIMALS = 9;

  /**
   * Relative: room for a few roundings, and far inside the tolerance of {@link LevelArithmetic}.
   */
  private static final double SLACK = 2e-15;

  /** Keeps neighbouring multiples from being the same level. */
  private static final double MOST_STEPS = 1e11;

  private static final double MOST_DIVISIONS = 1e7;

  /** The largest common step of the terms' levels, if there is one in which their sum is exact. */
  public static Optional<LatticeStep> of(List<double[]> terms) {
    int decimals = terms.stream().mapToInt(LatticeStep::decimals).max().orElse(0);
    LatticeStep fine =
        decimals <= MOST_DECIMALS ? new LatticeStep(1, Math.pow(10, decimals)) : ratio(terms);
    long divisor = 0;
    double reach = 0;
    for (double[] term : terms) {
      for (double level : term) {
        if (!isWhole(fine.measure(level))) {
          return Optional.empty();
        }
        divisor = divisor == 1 ? 1 : gcd(divisor, Math.abs(fine.count(level)));
      }
      reach += fine.measure(Math.max(-term[0], term[term.length - 1]));
    }
    LatticeStep step = new LatticeStep(fine.numerator * Math.max(1, divisor), fine.denominator);
    boolean fits = reach < 0x1p53 && reach / Math.max(1, divisor) < MOST_STEPS;
    return fits ? Optional.of(step) : Optional.empty();
  }

  /** How many decimals the term's levels have; one more than the most where they have more. */
  public static int decimals(double[] term) {
    int decimals = 0;
    double scale = 1;
    for (double level : term) {
      while (decimals <= MOST_DECIMALS && !isWhole(level * scale)) {
        decimals++;
        scale *= 10;
      }
    }
    return decimals;
  }

  /** The nearest whole number of steps. */
  public long count(double level) {
    return Math.round(measure(level));
  }

  public double level(long count) {
    return count * numerator / denominator;
  }

  private double measure(double level) {
    return level * denominator / numerator;
  }

  /** A candidate for levels such as thirds, or whole numbers all degraded by one factor. */
  private static LatticeStep ratio(List<double[]> terms) {
    double smallest =
        terms.stream()
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(level -> level > 0)
            .min()
            .orElse(1);
    double divisions = 1;
    for (double[] term : terms) {
      for (int i = 0; i < term.length && divisions <= MOST_DIVISIONS; i++) {
        divisions *= denominator(Math.abs(term[i]) / smallest * divisions);
      }
    }
    return new LatticeStep(smallest, divisions <= MOST_DIVISIONS ? divisions : 1);
  }

  /** The least multiplier that makes x whole, by its continued fraction; or one that is too big. */
  private static double denominator(double x) {
    double previous = 0;
    double current = 1;
    double rest = x;
    while (current <= MOST_DIVISIONS && !isWhole(x * current)) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return current;
  }

  private static boolean isWhole(double x) {
    return Math.abs(x - Math.rint(x)) <= SLACK * Math.abs(x);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
