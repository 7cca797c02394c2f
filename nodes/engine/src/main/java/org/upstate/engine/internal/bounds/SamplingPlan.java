package org.upstate.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.IntervalAssignment;

/**
 * How hard a search looks, by the cost of a solve and the width of the cut. Scattered points follow
 * I. M. Sobol, On the distribution of points in a cube and the approximate evaluation of integrals,
 * USSR Computational Mathematics and Mathematical Physics 7 (1967), 86-112.
 *
 * @param pairs the number of pairs of opposite points in a survey, besides the centre
 * @param scattered the number of further points from which descents are chosen
 * @param intervals the steps of a scan across one parameter: a power of two
 * @param localDescents from scattered points that are better than all their neighbours
 * @param mostDescents from scattered points, after which a search gives up and warns
 * @param tolerance the relative gain below which a descent stops, and a slope counts as flat
 */
public record SamplingPlan(
    int pairs,
    int scattered,
    int intervals,
    int localDescents,
    int mostDescents,
    double tolerance) {
  private static final SamplingPlan WIDE = new SamplingPlan(96, 128, 16, 24, 200, 1e-13);
  private static final SamplingPlan NARROW = new SamplingPlan(12, 144, 16, 0, 200, 1e-13);
  private static final SamplingPlan WIDE_AND_DEAR = new SamplingPlan(24, 144, 16, 6, 100, 1e-13);
  private static final SamplingPlan LARGE = new SamplingPlan(4, 16, 4, 0, 4, 1e-10);
  private static final int SOBOL_DIMENSIONS = 1_000;
  private static final long CHEAP_EDGES = 200;
  private static final long SMALL_EDGES = 2_000;

  /** A cut is wide if the ends of a parameter or a rate differ by more than this factor. */
  private static final double WIDE_RATIO = 2;

  /** The plan for a box of all parameters. */
  public static SamplingPlan of(Response response, List<Interval> box) {
    if (response.edges() > SMALL_EDGES) {
      return LARGE;
    }
    Stream<Interval> rates =
        response.units().stream()
            .flatMap(unit -> IntervalAssignment.ranges(unit.mayVanish(), box).stream());
    boolean wide =
        Stream.concat(Arrays.stream(response.parameters()).mapToObj(box::get), rates)
            .anyMatch(span -> !span.isPoint() && span.high() > WIDE_RATIO * span.low());
    if (!wide) {
      return NARROW;
    }
    return response.edges() <= CHEAP_EDGES ? WIDE : WIDE_AND_DEAR;
  }

  /** Whether a quantity that seems monotone is still tested beside its corner. */
  boolean isThorough() {
    return localDescents > 0;
  }

  /** The number of descents from the best of the scattered points. */
  int bestDescents() {
    return Math.min(6, pairs / 2);
  }

  /**
   * The centre, the lowest and the highest corner, then fixed pseudo-random pairs on the scan's
   * grid. Half of the first are corners. Later ones lie on faces, where most extremes do.
   */
  public List<double[]> starts(int size) {
    Random random = new Random(size);
    List<double[]> starts = new ArrayList<>();
    starts.add(DoubleStream.generate(() -> 0.5).limit(size).toArray());
    for (int pair = 0; pair < pairs; pair++) {
      int steps = pair % 2 == 0 || pair >= 32 ? intervals : 1;
      int beyond = pair < 12 || steps == 1 ? 0 : intervals / 2;
      double[] point =
          pair == 0
              ? new double[size]
              : random
                  .ints(size, -beyond, steps + beyond + 1)
                  .mapToDouble(i -> Math.max(0, Math.min(1, (double) i / steps)))
                  .toArray();
      starts.add(point);
      starts.add(Arrays.stream(point).map(unit -> 1 - unit).toArray());
    }
    return starts;
  }

  /**
   * The starts, then a Sobol sequence on the scan's grid. Each of its points comes again, moved
   * towards the upper ends, of which a logarithmic axis shows little.
   */
  List<double[]> scatter(int size) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(Math.min(size, SOBOL_DIMENSIONS));
    List<double[]> points = new ArrayList<>(starts(size));
    for (int index = 0; index < scattered / 2; index++) {
      double[] next = sobol.nextVector();
      for (double power : new double[] {1, 0.25}) {
        points.add(
            IntStream.range(0, size)
                .mapToDouble(
                    i -> Math.rint(Math.pow(next[i % next.length], power) * intervals) / intervals)
                .toArray());
      }
    }
    return points;
  }

  boolean isOnGrid(double[] unit) {
    return Arrays.stream(unit).allMatch(each -> each * intervals == Math.rint(each * intervals));
  }
}
