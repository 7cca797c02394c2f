package org.upstate.engine.internal.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.LikelihoodSurface.Point;

/**
 * Climbs to a local maximum of the likelihood within its box: Bertsekas's projected Newton method,
 * with Powell's damped BFGS update for the curvature. The curvature is kept from climb to climb.
 */
final class ProjectedBfgs {
  /** In place of a held coordinate. */
  static final int NONE = -1;

  private static final int MOST_STEPS = 3_000;
  private static final int PATIENCE = 200;
  private static final double LONGEST_STEP = 2;
  private static final double NEAR_BOUND = 1e-6;

  private final LikelihoodSurface surface;
  private final double[][] curvature;

  /** Starts with the curvature that the point's events would give if they had been seen. */
  ProjectedBfgs(LikelihoodSurface surface, Point near) {
    this.surface = surface;
    curvature = new double[surface.size()][surface.size()];
    reset(near);
  }

  static UpstateException notConverged() {
    return new UpstateException(
        "The fit to the inspections did not converge, so there is no estimate. Look for a wrong"
            + " time or state, or fit fewer rates: list only the possible moves in the table"
            + " 'transitions', let several share a name, or give a known rate as a number.");
  }

  /** The maximum above a possible start, with one coordinate held; or null if none is reached. */
  @Nullable Point climb(Point start, int held) {
    Point point = start;
    boolean fresh = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      // Only on an almost flat ridge does a climb take long, and there the rest gains next to
      // nothing.
      if (isLevel(point, held, step < PATIENCE ? 1e-8 : 1e-5)) {
        return point;
      }
      if (step % PATIENCE == PATIENCE - 1) {
        reset(point);
      }
      double[] direction = direction(point, held);
      Point next = direction == null ? null : search(point, direction);
      if (next != null) {
        learn(point, next);
        point = next;
      } else if (fresh) {
        break;
      } else {
        reset(point);
      }
      fresh = next == null;
    }
    return isLevel(point, held, 1e-5) ? point : null;
  }

  /** Whether no free coordinate has a slope, against the spread of a count of events. */
  private boolean isLevel(Point point, int held, double tolerance) {
    double allowed = tolerance * Math.sqrt(surface.count());
    return IntStream.range(0, curvature.length)
        .filter(i -> i != held && !isBlocked(point, i, 0))
        .allMatch(i -> Math.abs(point.slope()[i]) <= allowed + 1e-13 * point.events()[i]);
  }

  private boolean isBlocked(Point point, int i, double margin) {
    return point.slope()[i] < 0 ? point.x()[i] <= margin : point.x()[i] >= surface.top() - margin;
  }

  private double @Nullable [] direction(Point point, int held) {
    int size = curvature.length;
    double[] direction = new double[size];
    for (int i = 0; i < size; i++) {
      if (i != held && isBlocked(point, i, NEAR_BOUND)) {
        direction[i] = Math.copySign(2 * NEAR_BOUND, point.slope()[i]);
      }
    }
    int[] free = IntStream.range(0, size).filter(i -> i != held && direction[i] == 0).toArray();
    if (free.length == 0) {
      return direction;
    }
    double[] newton;
    try {
      newton =
          new CholeskyDecomposition(
                  new Array2DRowRealMatrix(curvature, false).getSubMatrix(free, free), 1, 0)
              .getSolver()
              .solve(
                  new ArrayRealVector(
                      Arrays.stream(free).mapToDouble(i -> point.slope()[i]).toArray()))
              .toArray();
    } catch (NonPositiveDefiniteMatrixException rounded) {
      return null;
    }
    double length = Arrays.stream(newton).map(Math::abs).max().orElseThrow();
    for (int k = 0; k < free.length; k++) {
      direction[free[k]] = newton[k] * Math.min(1, LONGEST_STEP / length);
    }
    return Double.isFinite(length) ? direction : null;
  }

  /** Halves the step until it gains enough (Armijo's rule). */
  private @Nullable Point search(Point point, double[] direction) {
    for (double length = 1; length > 1e-10; length /= 2) {
      double[] x = point.x().clone();
      for (int i = 0; i < x.length; i++) {
        x[i] += length * direction[i];
      }
      Point next = surface.at(x);
      double[] step = difference(next.x(), point.x());
      double promised = dot(step, point.slope());
      double gain = next.value() - point.value();
      if (Math.abs(gain) <= surface.noise(point.value())) {
        // Rounding hides the gain, so the trapezoid rule on the slopes gives it.
        gain = (promised + dot(step, next.slope())) / 2;
      }
      if (promised > 0 && gain >= 1e-4 * promised) {
        return next;
      }
    }
    return null;
  }

  private void learn(Point before, Point after) {
    double[] step = difference(after.x(), before.x());
    double[] seen = difference(before.slope(), after.slope());
    double[] expected = Arrays.stream(curvature).mapToDouble(row -> dot(row, step)).toArray();
    double old = dot(step, expected);
    double found = dot(step, seen);
    double share = found >= 0.2 * old ? 1 : 0.8 * old / (old - found);
    Arrays.setAll(seen, i -> share * seen[i] + (1 - share) * expected[i]);
    double damped = dot(step, seen);
    for (int i = 0; i < step.length && old > 0; i++) {
      for (int j = 0; j < step.length; j++) {
        curvature[i][j] += seen[i] * seen[j] / damped - expected[i] * expected[j] / old;
      }
    }
  }

  private void reset(Point point) {
    for (int i = 0; i < curvature.length; i++) {
      Arrays.fill(curvature[i], 0);
      curvature[i][i] = 1 + Math.min(point.events()[i], surface.count());
    }
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
