package org.upstate.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.upstate.engine.measure.Response;

/**
 * How hard a search looks.
 *
 * @param pairs the number of pairs of opposite starting points, besides the centre
 * @param intervals the steps of a scan across one parameter: a power of two
 * @param tolerance the relative gain below which a descent stops, and a slope counts as flat
 */
public record SamplingPlan(int pairs, int intervals, double tolerance) {
  private static final SamplingPlan SMALL_MODEL = new SamplingPlan(12, 16, 1e-13);
  private static final SamplingPlan LARGE_MODEL = new SamplingPlan(4, 4, 1e-10);
  private static final int SOBOL_DIMENSIONS = 1_000;
  private static final long SMALL_EDGES = 2_000;

  public static SamplingPlan of(Response response) {
    return response.edges() <= SMALL_EDGES ? SMALL_MODEL : LARGE_MODEL;
  }

  /**
   * The centre, the lowest and the highest corner, then fixed pseudo-random pairs on the scan's
   * grid.
   */
  public List<double[]> starts(int size) {
    Random random = new Random(size);
    List<double[]> starts = new ArrayList<>();
    starts.add(DoubleStream.generate(() -> 0.5).limit(size).toArray());
    for (int pair = 0; pair < pairs; pair++) {
      int steps = pair % 2 == 0 ? intervals : 1;
      double[] point =
          pair == 0
              ? new double[size]
              : random.ints(size, 0, steps + 1).mapToDouble(i -> (double) i / steps).toArray();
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
    for (int index = 0; index < pairs * pairs / 2; index++) {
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
