package org.upstate.engine.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The posfust interval of a trapezoid, after Yadav, Sharma and Mishra (2020), section 4.
 *
 * @param focalSets from the smallest to the largest
 * @param grade the mean of the largest posfust and the smallest necfust measure
 * @param interval the trapezoid's cut at that grade
 */
public record Posfust(List<FocalSet> focalSets, double grade, Interval interval) {
  /**
   * The grid points with a grade of at least alpha.
   *
   * @param span from the first such point to the last
   * @param posfust the highest grade in the set
   * @param necfust one minus the highest grade outside it
   */
  public record FocalSet(double alpha, Interval span, int points, double posfust, double necfust) {}

  /**
   * Samples the support at evenly spaced points, at least three, so that one lies inside it.
   *
   * @throws IllegalArgumentException for fewer
   */
  public static Posfust of(FuzzyNumber number, int gridPoints) {
    if (gridPoints < 3) {
      throw new IllegalArgumentException("A grid needs three points, not " + gridPoints);
    }
    Interval support = number.cut(0);
    if (number.isFlat()) {
      return new Posfust(List.of(new FocalSet(1, support, gridPoints, 1, 1)), 1, support);
    }
    int steps = gridPoints - 1;
    // Places are shares of the support; halving first keeps its width finite.
    double halfWidth = number.high() / 2 - number.low() / 2;
    double rise = (number.coreLow() / 2 - number.low() / 2) / halfWidth;
    double fall = (number.high() / 2 - number.coreHigh() / 2) / halfWidth;
    double size = Math.max(Math.abs(number.low()), Math.abs(number.high()));
    double noise = Math.min(2 * Math.ulp(size) / halfWidth + 1e-15, 1e-3 / steps / steps);
    double[] grades = new double[gridPoints];
    Arrays.setAll(
        grades,
        i ->
            Math.min(
                side((double) i / steps, rise, noise),
                side((double) (steps - i) / steps, fall, noise)));
    List<FocalSet> sets = focalSets(grades, support, 1e-12 + 2 * noise * steps);
    double grade = (sets.get(0).posfust() + sets.get(0).necfust()) / 2;
    return new Posfust(sets, grade, number.cut(grade));
  }

  /**
   * Whether a grid point lies in the core. If none does, the interval is an artefact of the grid.
   */
  public boolean reachesCore() {
    return focalSets.get(0).posfust() == 1;
  }

  private static double side(double distance, double slopeWidth, double noise) {
    return distance >= slopeWidth - noise ? 1 : distance / slopeWidth;
  }

  /** Grades rise and then fall, so each set is a run of points that grows outwards from the top. */
  private static List<FocalSet> focalSets(double[] grades, Interval support, double tolerance) {
    int steps = grades.length - 1;
    int first =
        IntStream.rangeClosed(0, steps)
            .reduce((a, b) -> grades[b] > grades[a] ? b : a)
            .orElseThrow();
    int last = first;
    double top = grades[first];
    List<FocalSet> sets = new ArrayList<>();
    double alpha = top;
    while (alpha > 0) {
      double least = Math.max(alpha - tolerance, Double.MIN_VALUE);
      while (first > 0 && grades[first - 1] >= least) {
        first--;
      }
      while (last < steps && grades[last + 1] >= least) {
        last++;
      }
      double outside =
          Math.max(first > 0 ? grades[first - 1] : 0, last < steps ? grades[last + 1] : 0);
      Interval span =
          Interval.between(support.at((double) first / steps), support.at((double) last / steps));
      sets.add(new FocalSet(alpha, span, last - first + 1, top, 1 - outside));
      alpha = outside;
    }
    return List.copyOf(sets);
  }
}
