package org.upstate.engine.internal.formula;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import org.upstate.engine.fuzzy.Interval;

/**
 * Interval branch and bound for the least of sign times a formula, with the monotonicity test and
 * the mean value form. A formula that is monotone in each parameter takes one step. Any other takes
 * at most 2,000 splits, each with the ranges of all its derivatives.
 *
 * <p>E. Hansen and G. W. Walster, <i>Global Optimization Using Interval Analysis</i>, 2nd edition,
 * Marcel Dekker, 2004.
 */
public final class IntervalBranchAndBound {
  private static final int MOST_SPLITS = 2_000;
  private static final double TOLERANCE = 1e-13;

  /** A box over the formula's own parameters, and a bound below its values. */
  private record Cell(Interval[] sides, double bound) {}

  private final Expression expression;
  private final List<Expression> derivatives;
  private final List<Interval> box;
  private final int sign;
  private final int[] used;
  private final double[] point;
  private final double[] bestPoint;
  private double best = Double.POSITIVE_INFINITY;

  /** No value passes the bound, and the point attains the other. */
  public record Result(double bound, double attained, double[] point) {}

  /** Takes the derivative by each of the parameters in use. */
  public IntervalBranchAndBound(
      Expression expression,
      int[] used,
      List<Expression> derivatives,
      List<Interval> box,
      int sign) {
    this.expression = expression;
    this.derivatives = derivatives;
    this.box = box;
    this.sign = sign;
    this.used = used;
    point = new double[used.length == 0 ? 0 : used[used.length - 1] + 1];
    bestPoint = point.clone();
  }

  public Result search() {
    PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(Cell::bound));
    Cell cell = examine(Arrays.stream(used).mapToObj(box::get).toArray(Interval[]::new));
    for (int splits = 0;
        splits < MOST_SPLITS && best - cell.bound() > TOLERANCE * Math.abs(best);
        splits++) {
      int axis = widest(cell.sides());
      if (axis < 0) {
        break;
      }
      Interval side = cell.sides()[axis];
      for (double end : new double[] {side.low(), side.high()}) {
        Interval[] half = cell.sides().clone();
        half[axis] = Interval.between(end, side.middle());
        cells.add(examine(half));
      }
      cell = cells.remove();
    }
    double bound = Double.isFinite(best) ? Math.min(best, cell.bound()) : Double.NEGATIVE_INFINITY;
    return new Result(sign * bound + 0.0, sign * best + 0.0, bestPoint);
  }

  private Cell examine(Interval[] sides) {
    IntFunction<Interval> lookup = parameter -> sides[Arrays.binarySearch(used, parameter)];
    if (expression.range(lookup).equals(Operator.ANYTHING)) {
      visitMiddle(sides);
      return new Cell(sides, Double.NEGATIVE_INFINITY);
    }
    double slack = fixMonotoneSides(sides, lookup);
    double middle = visitMiddle(sides);
    Interval range = expression.range(lookup);
    return new Cell(sides, Math.max(middle - slack, sign > 0 ? range.low() : -range.high()));
  }

  /** Shrinks each monotone side to its better end, and bounds the fall from the middle. */
  private double fixMonotoneSides(Interval[] sides, IntFunction<Interval> lookup) {
    double slack = 0;
    for (int i = 0; i < sides.length; i++) {
      if (sides[i].isPoint()) {
        continue;
      }
      Interval slope = derivatives.get(i).range(lookup);
      if (slope.low() >= 0 || slope.high() <= 0) {
        boolean rises = (slope.low() >= 0) == (sign > 0);
        sides[i] = Interval.point(rises ? sides[i].low() : sides[i].high());
        return fixMonotoneSides(sides, lookup);
      }
      slack += Math.max(-slope.low(), slope.high()) * sides[i].width() / 2;
    }
    return slack;
  }

  private double visitMiddle(Interval[] sides) {
    for (int i = 0; i < sides.length; i++) {
      point[used[i]] = sides[i].at(0.5);
    }
    double value = sign * expression.value(point).cleaned();
    if (value < best || !Double.isFinite(value)) {
      best = value;
      System.arraycopy(point, 0, bestPoint, 0, point.length);
    }
    return value;
  }

  /** The side that keeps the largest share of its first width, or -1 when all are points. */
  private int widest(Interval[] sides) {
    int widest = -1;
    double largest = 0;
    for (int i = 0; i < sides.length; i++) {
      double share = sides[i].width() / box.get(used[i]).width();
      if (share > largest) {
        largest = share;
        widest = i;
      }
    }
    return widest;
  }
}
