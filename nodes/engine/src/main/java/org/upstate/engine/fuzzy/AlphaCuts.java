package org.upstate.engine.fuzzy;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * A fuzzy result, known by its cuts at some alphas and linear between them. Next to an infinite
 * end, the wider cut holds up to the next alpha.
 */
public final class AlphaCuts {
  private static final double NESTING_TOLERANCE = 1e-8;

  private final double[] alphas;
  private final double[] lows;
  private final double[] highs;

  private AlphaCuts(double[] alphas, double[] lows, double[] highs) {
    this.alphas = alphas;
    this.lows = lows;
    this.highs = highs;
  }

  /**
   * Takes cuts by rising alpha. A lone cut at alpha 1 is a crisp number or an interval.
   *
   * @throws UpstateException if a cut reaches outside the one before
   */
  public static AlphaCuts of(double[] alphas, List<Interval> cuts) {
    if (alphas[0] == 1) {
      return of(new double[] {0, 1}, List.of(cuts.get(0), cuts.get(0)));
    }
    double[] lows = cuts.stream().mapToDouble(Interval::low).toArray();
    double[] highs = cuts.stream().mapToDouble(Interval::high).toArray();
    for (int i = 1; i < alphas.length; i++) {
      if (exceeds(lows[i - 1], lows[i]) || exceeds(highs[i], highs[i - 1])) {
        throw new UpstateException(
            "The bounds at alpha "
                + Numbers.brief(alphas[i])
                + " reach outside those at alpha "
                + Numbers.brief(alphas[i - 1])
                + ". They must narrow as alpha rises.");
      }
    }
    return new AlphaCuts(alphas.clone(), lows, highs);
  }

  public double lower(double alpha) {
    return end(lows, alpha);
  }

  public double upper(double alpha) {
    return end(highs, alpha);
  }

  /** The middle of the fully plausible values. */
  public double meanOfMaxima() {
    return middle(lower(1), upper(1));
  }

  /**
   * The centre of the area under the membership function: the mean of the cuts' middles, weighted
   * by their widths. The integrand is quadratic between two alphas, so the sum is exact.
   */
  public double centroid() {
    requireWhole();
    if (Double.isInfinite(lows[0]) || Double.isInfinite(highs[0]) || lows[0] == highs[0]) {
      return middle(lows[0], highs[0]);
    }
    // Measuring from the support's lower end, in its widths, keeps narrow and tiny results exact.
    double unit = highs[0] - lows[0];
    double area = 0;
    double moment = 0;
    for (int i = 1; i < alphas.length; i++) {
      double width0 = (highs[i - 1] - lows[i - 1]) / unit;
      double width1 = (highs[i] - lows[i]) / unit;
      double middle0 = (lows[i - 1] - lows[0]) / unit + width0 / 2;
      double middle1 = (lows[i] - lows[0]) / unit + width1 / 2;
      double step = alphas[i] - alphas[i - 1];
      area += step * (width0 + width1) / 2;
      moment += step * (width0 * (2 * middle0 + middle1) + width1 * (middle0 + 2 * middle1)) / 6;
    }
    return new Interval(lows[0], highs[0]).clamp(lows[0] + unit * moment / area);
  }

  /** The highest membership of any value that reaches the target. */
  public double possibilityAtLeast(double target) {
    return lastAlpha(highs, target, true);
  }

  /** One minus the highest membership of any value below the target. */
  public double necessityAtLeast(double target) {
    return 1 - lastAlpha(lows, target, false);
  }

  /** The same result with its sign changed, which turns "at most" into "at least". */
  public AlphaCuts negated() {
    return new AlphaCuts(
        alphas,
        Arrays.stream(highs).map(end -> -end).toArray(),
        Arrays.stream(lows).map(end -> -end).toArray());
  }

  /** The supremum of the alphas at which the end reaches the target, or at which it does not. */
  private double lastAlpha(double[] ends, double target, boolean reaching) {
    requireWhole();
    // A miss in the last binary digits is rounding: 0.7 + 0.1 meets a target of 0.8.
    double least = target - 2 * Math.ulp(target);
    int last = alphas.length - 1;
    while (last >= 0 && (ends[last] >= least) != reaching) {
      last--;
    }
    if (last < 0 || last == alphas.length - 1) {
      return last < 0 ? 0 : 1;
    }
    double change = ends[last + 1] - ends[last];
    double share = Double.isFinite(change) ? (target - ends[last]) / change : 1;
    return new Interval(alphas[last], alphas[last + 1]).at(Math.max(0, Math.min(1, share)));
  }

  private double end(double[] ends, double alpha) {
    require(alpha);
    int found = Arrays.binarySearch(alphas, alpha + 0.0);
    if (found >= 0) {
      return ends[found];
    }
    int below = -found - 2;
    double share = (alpha - alphas[below]) / (alphas[below + 1] - alphas[below]);
    double change = ends[below + 1] - ends[below];
    return Double.isFinite(change) ? ends[below] + share * change : ends[below];
  }

  private void requireWhole() {
    require(0);
    require(1);
  }

  private void require(double alpha) {
    if (alpha < alphas[0] || alpha > alphas[alphas.length - 1]) {
      throw new UpstateException(
          "The bounds at alpha "
              + Numbers.brief(alpha)
              + " are needed, and the table does not reach that far. Add it to the setting alphas"
              + " of the node that made the table.");
    }
  }

  private static double middle(double low, double high) {
    double middle = low == high ? low : low / 2 + high / 2;
    if (Double.isNaN(middle)) {
      throw new UpstateException("It is unbounded on both sides, so it has no middle.");
    }
    return middle;
  }

  private static boolean exceeds(double a, double b) {
    return a > b && a - b > NESTING_TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
  }
}
