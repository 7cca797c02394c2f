package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A local minimum in the unit cube. It first jumps to the corner that the gradient points to, which
 * ends the search where the cost is monotone, and otherwise goes on with quasi-Newton steps. That
 * takes tens of solves, and at most 1,000 steps. Of many coordinates, it moves ever fewer to their
 * ends, and takes those steps in a block at a time. See J. Nocedal and S. J. Wright, Numerical
 * Optimization, second edition, Springer, 2006, sections 3.1 and 16.7.
 */
public final class ProjectedDescent {
  /** The most coordinates in one quasi-Newton model, whose memory is their square. */
  static final int BLOCK = 100;

  private static final int MOST_JUMPS = 20;
  private static final int MOST_STEPS = 1_000;
  private static final int MOST_TRIALS = 30;
  private static final int MOST_BLOCKS = 100;
  private static final double BESIDE_WALL = 1e-8;
  private static final double LONG_STRIDE = 0.5;
  private static final double SHORT_STRIDE = 0.1;
  private static final double AT_WALL = 1e-15;

  /** A gain over the last half of all steps that is this small only creeps towards a limit. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Where a descent ended, and whether it had stopped gaining. */
  public record Result(Probe end, boolean converged) {}

  private final Function<double[], Probe> surface;
  private final double tolerance;

  /** The tolerance is relative to {@link Probe#scale}. */
  public ProjectedDescent(Function<double[], Probe> surface, double tolerance) {
    this.surface = surface;
    this.tolerance = tolerance;
  }

  public Result from(Probe start) {
    Probe here = start;
    for (int jump = 0; jump < MOST_JUMPS && !isSettled(here); jump++) {
      Probe corner = surface.apply(here.downhillCorner());
      if (!(corner.cost() < here.cost())) {
        break;
      }
      here = corner;
    }
    return inBlocks(here, LONG_STRIDE, any -> false);
  }

  /**
   * Descends in short steps, so as to stay within the start's own dip.
   *
   * @param isKnown whether a point is so close to a known minimum that it will end there
   */
  Result locallyFrom(Probe start, Predicate<Probe> isKnown) {
    return inBlocks(start, SHORT_STRIDE, isKnown);
  }

  private Result inBlocks(Probe start, double stride, Predicate<Probe> isKnown) {
    if (start.unit().length <= BLOCK) {
      return refine(start, IntStream.range(0, start.unit().length).toArray(), stride, isKnown);
    }
    Probe here = start;
    for (int round = 0; round < MOST_BLOCKS; round++) {
      Probe jumped = jumpInPart(here);
      Result result = refine(jumped, steepest(jumped, BLOCK), stride, isKnown);
      here = result.end();
      if (isSettled(here)
          || isKnown.test(here)
          || !(here.cost() < jumped.cost() - tolerance * here.scale())) {
        return result;
      }
    }
    return new Result(here, false);
  }

  /** Moves the steepest coordinates to their ends: half as many whenever that does not gain. */
  private Probe jumpInPart(Probe start) {
    Probe here = start;
    int count = start.unit().length;
    for (int jump = 0; jump < MOST_STEPS && count > 0 && !isSettled(here); jump++) {
      double[] corner = here.downhillCorner();
      double[] unit = here.unit().clone();
      int[] moved = steepest(here, count);
      Arrays.stream(moved).forEach(i -> unit[i] = corner[i]);
      Probe there = surface.apply(unit);
      // A jump that gains far less than its slopes promise has passed the minimum.
      if (!(here.cost() - there.cost() > gain(here, unit) / 4)) {
        count = moved.length / 2;
      }
      here = here.orBetter(there);
    }
    return here;
  }

  /** At most so many coordinates, of those that gain on the way to their ends, the most first. */
  private static int[] steepest(Probe here, int count) {
    double[] corner = here.downhillCorner();
    double[] gains = new double[corner.length];
    Arrays.setAll(gains, i -> here.gradient()[i] * (here.unit()[i] - corner[i]));
    return IntStream.range(0, gains.length)
        .filter(i -> gains[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -gains[i]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Whether even a linear fall to the far walls would gain nothing. */
  private boolean isSettled(Probe here) {
    return here.cost() == Double.NEGATIVE_INFINITY
        || gain(here, here.downhillCorner()) <= tolerance * here.scale();
  }

  /** The fall on the way to the goal, to first order. */
  private static double gain(Probe here, double[] goal) {
    double gain = 0;
    for (int i = 0; i < goal.length; i++) {
      gain += here.gradient()[i] * (here.unit()[i] - goal[i]);
    }
    return gain;
  }

  private Result refine(Probe start, int[] block, double stride, Predicate<Probe> isKnown) {
    if (isSettled(start) || Double.isInfinite(start.cost())) {
      return new Result(start, true);
    }
    Probe here = start;
    DampedBfgs bfgs = new DampedBfgs(here.gradient(), block, stride);
    double halfway = here.cost();
    for (int step = 0; step < MOST_STEPS; step++) {
      halfway = step == MOST_STEPS / 2 ? here.cost() : halfway;
      Probe next = along(here, bfgs.minimum(here.unit(), here.gradient()));
      if (!(next.cost() < here.cost())
          || isSettled(next)
          || isKnown.test(next)
          || nearsLimit(here, next)) {
        return new Result(here.orBetter(next), true);
      }
      bfgs.learn(here, next);
      here = next;
    }
    return new Result(here, halfway - here.cost() <= NEGLIGIBLE * here.scale());
  }

  /**
   * Whether the step has all but reached a wall. Where the cost jumps at the wall, as when a rate
   * becomes zero, the best value is a limit that could be approached for ever.
   */
  private static boolean nearsLimit(Probe before, Probe after) {
    return IntStream.range(0, after.unit().length)
        .anyMatch(
            i -> 0 < after.unit()[i] && after.unit()[i] < Math.min(AT_WALL, before.unit()[i]));
  }

  private static boolean reachesWall(Probe here, double[] goal) {
    return IntStream.range(0, goal.length)
        .anyMatch(i -> goal[i] != here.unit()[i] && (goal[i] == 0 || goal[i] == 1));
  }

  /**
   * Backtracks along a parabola until Armijo's condition holds; stays put when nothing is to gain.
   */
  private Probe along(Probe here, double[] goal) {
    double gain = gain(here, goal);
    double share = 1;
    for (int trial = 0; trial < MOST_TRIALS && share * gain > tolerance * here.scale(); trial++) {
      double[] unit = goal.clone();
      for (int i = 0; i < unit.length && share < 1; i++) {
        unit[i] = here.unit()[i] + share * (goal[i] - here.unit()[i]);
      }
      Probe there = surface.apply(unit);
      double fall = here.cost() - there.cost();
      if (fall >= 1e-4 * share * gain) {
        return there;
      }
      share *=
          trial == 0 && reachesWall(here, goal)
              ? 1 - BESIDE_WALL
              : Math.max(0.05, Math.min(0.5, 0.5 * share * gain / (share * gain - fall)));
    }
    return here;
  }
}
