package org.upstate.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.estimation.LikelihoodSurface.Point;

/**
 * One end of a profile-likelihood interval: where the likelihood, maximised over the other rates,
 * has fallen by z^2 / 2. Newton's method on the root of the deviance finds it, within a bracket.
 */
final class ProfileBound {
  private static final int MOST_STEPS = 300;
  private static final double FIRST_STEP = 0.02;
  private static final double LONGEST_STEP = 1.5;

  /** A gain in log-likelihood that is more than a climb's own error. */
  private static final double GAIN = 1e-5;

  private final LikelihoodSurface surface;
  private final ProjectedBfgs optimiser;
  private final Point best;
  private final int parameter;
  private final int side;
  private final double z;
  private final double rate;
  private boolean flat;
  private @Nullable Point better;

  /**
   * Searches one side, -1 or 1, of the maximum.
   *
   * @param maxima the local maxima that are known, the best first
   * @param starts coordinates from which to look for a higher branch of the profile at the bound
   */
  ProfileBound(
      LikelihoodSurface surface,
      List<Point> maxima,
      List<double[]> starts,
      int parameter,
      int side,
      double z) {
    this.surface = surface;
    this.parameter = parameter;
    this.side = side;
    this.z = z;
    best = maxima.get(0);
    optimiser = new ProjectedBfgs(surface, best);
    Point outermost = best;
    for (Point other : maxima) {
      if (root(other) < z && beyond(other.x()[parameter], outermost.x()[parameter] + side * 1e-3)) {
        outermost = other;
        flat |= best.value() - other.value() < 1e-8;
      }
    }
    rate = walk(outermost, starts);
  }

  /** The bound: 0 or infinity where the likelihood never falls far enough. */
  double rate() {
    return rate;
  }

  /** Whether another value on this side fits as well as the estimate. */
  boolean isFlat() {
    return flat;
  }

  /** A point above the supposed maximum, which makes the bound void. */
  @Nullable Point better() {
    return better;
  }

  private double walk(Point start, List<double[]> starts) {
    double edge = side < 0 ? 0 : surface.top();
    Point inside = start;
    double outside = Double.NaN;
    double x = start.x()[parameter] + side * FIRST_STEP;
    for (int step = 0; step < MOST_STEPS; step++) {
      if (inside.x()[parameter] == edge) {
        return side < 0 ? 0 : Double.POSITIVE_INFINITY;
      }
      x = beyond(x, edge) ? edge : x;
      Point point = profile(inside, x);
      boolean closed = Math.abs(outside - inside.x()[parameter]) <= 1e-11 * x;
      if (closed || Math.abs(root(point) - z) < 1e-8) {
        Point higher = highest(point, starts);
        if (higher.value() < point.value() + GAIN || root(higher) > z) {
          return leansOnTop(point) ? Double.POSITIVE_INFINITY : surface.rate(parameter, x);
        }
        point = higher;
        outside = Double.NaN;
      }
      if (point.value() > best.value() + GAIN + surface.noise(best.value())) {
        better = point;
        return Double.NaN;
      }
      flat |= step == 0 && x != edge && best.value() - point.value() < 1e-8;
      if (root(point) < z) {
        inside = point;
      } else {
        outside = x;
      }
      x = next(point, inside.x()[parameter], outside);
    }
    throw ProjectedBfgs.notConverged();
  }

  /** Newton's step, where it stays between the points known to lie inside and outside. */
  private double next(Point last, double inside, double outside) {
    double root = root(last);
    double newton = last.x()[parameter] - (z - root) * root / last.slope()[parameter];
    double limit = Double.isNaN(outside) ? inside + side * LONGEST_STEP : outside;
    if (beyond(newton, inside) && beyond(limit, newton)) {
      return newton;
    }
    return Double.isNaN(outside) ? limit : (inside + outside) / 2;
  }

  private Point profile(Point near, double x) {
    Point start = holding(near.x(), x);
    if (!start.isPossible()) {
      // A rate that was 0 may now be the only way to some state.
      start = holding(Arrays.stream(near.x()).map(other -> Math.max(other, 0.1)).toArray(), x);
    }
    Point top = start.isPossible() ? optimiser.climb(start, parameter) : start;
    if (top == null) {
      throw ProjectedBfgs.notConverged();
    }
    return top;
  }

  private Point highest(Point point, List<double[]> starts) {
    Point highest = point;
    for (double[] coordinates : starts) {
      Point start = holding(coordinates, point.x()[parameter]);
      Point top =
          start.isPossible() ? new ProjectedBfgs(surface, start).climb(start, parameter) : null;
      if (top != null && top.value() > highest.value()) {
        highest = top;
      }
    }
    return highest;
  }

  private Point holding(double[] others, double x) {
    double[] coordinates = others.clone();
    coordinates[parameter] = x;
    return surface.at(coordinates);
  }

  /** Whether the likelihood fell only because another rate could not rise any further. */
  private boolean leansOnTop(Point point) {
    return side > 0
        && IntStream.range(0, surface.size())
            .anyMatch(i -> point.x()[i] == surface.top() && point.slope()[i] > 0.01);
  }

  /** The root of the deviance. */
  private double root(Point point) {
    return Math.sqrt(2 * Math.max(0, best.value() - point.value()));
  }

  private boolean beyond(double x, double mark) {
    return side * (x - mark) > 0;
  }
}
