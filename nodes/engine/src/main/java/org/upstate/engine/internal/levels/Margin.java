package org.upstate.engine.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.ugf.Levels;

/**
 * What some units supply together, less a demand or another such supply. A measure jumps or has a
 * kink only where a margin changes its sign.
 */
final class Margin {
  /** Relative, as in {@link Levels#meets}. */
  private static final double TOLERANCE = 1e-12;

  /** A supply that is this far short misses its demand in whatever order it is summed. */
  private static final double CLEARLY = 4 * TOLERANCE;

  private static final int MOST_HALVINGS = 200;

  /** The share of a box at which the look for a clear miss beside a root begins. */
  private static final double FIRST_STEP = 1e-20;

  private final Formula supply;
  private final Formula need;
  private final Formula difference;

  Margin(Formula supply, Formula need) {
    this.supply = supply;
    this.need = need;
    difference = Formula.sum(List.of(supply, need.times(Formula.constant(-1))));
  }

  Formula difference() {
    return difference;
  }

  boolean isMet(double[] point) {
    return Levels.meets(supply.value(point), need.value(point));
  }

  /** How far from zero the difference may be by rounding alone. */
  double tolerance(double[] point) {
    return TOLERANCE * Math.min(Math.abs(supply.value(point)), Math.abs(need.value(point)));
  }

  /**
   * Whether it may change within the box.
   *
   * @param jumps whether a change from zero to below it counts, as it does for meeting a demand
   */
  boolean changesIn(List<Interval> box, boolean jumps) {
    Extreme lowest = difference.lowest(box);
    if (lowest.bound() >= -tolerance(lowest.point())) {
      return false;
    }
    Extreme highest = difference.highest(box);
    double tolerance = tolerance(highest.point());
    return !(jumps ? highest.bound() < -tolerance : highest.bound() <= tolerance);
  }

  /** The box's centre, with this margin's parameters where it is lowest, and highest. */
  List<double[]> extremes(List<Interval> box) {
    List<double[]> points = new ArrayList<>();
    for (Extreme extreme : List.of(difference.lowest(box), difference.highest(box))) {
      double[] point = Boxes.centre(box);
      Arrays.stream(difference.parameters()).forEach(i -> point[i] = extreme.point()[i]);
      points.add(point);
    }
    return points;
  }

  /**
   * The one parameter that it depends on within the box, if its sign differs at that one's ends.
   *
   * @return its place, or else -1
   */
  int axis(List<Interval> box) {
    int[] free =
        Arrays.stream(difference.parameters())
            .filter(i -> !box.get(i).isPoint())
            .filter(i -> !Boxes.isZero(difference.slopes(box, i)))
            .toArray();
    if (free.length != 1) {
      return -1;
    }
    double[] centre = Boxes.centre(box);
    Interval span = box.get(free[0]);
    return isMet(Boxes.with(centre, free[0], span.low()))
            == isMet(Boxes.with(centre, free[0], span.high()))
        ? -1
        : free[0];
  }

  /**
   * The parts of the box on either side of a root along its {@link #axis}. The root itself lies in
   * the part where the margin is met, and the other begins where it is clearly missed.
   */
  List<List<Interval>> split(List<Interval> box, int axis) {
    double[] centre = Boxes.centre(box);
    DoubleFunction<double[]> at = value -> Boxes.with(centre, axis, value);
    Interval span = box.get(axis);
    boolean metAtLow = isMet(at.apply(span.low()));
    double met = metAtLow ? span.low() : span.high();
    double missed = metAtLow ? span.high() : span.low();
    double root = last(met, missed, x -> supply.value(at.apply(x)) >= need.value(at.apply(x)));
    Interval rest = Interval.between(root, missed);
    double step = (missed - root) * FIRST_STEP;
    while (Math.abs(step) < rest.width() && !isClearlyMissed(at.apply(root + step))) {
      step *= 2;
    }
    double beside = rest.clamp(root + step);
    return List.of(
        Boxes.with(box, axis, Interval.between(met, root)),
        Boxes.with(box, axis, Interval.between(beside, missed)));
  }

  boolean isClearlyMissed(double[] point) {
    double needed = need.value(point);
    return needed - supply.value(point) > CLEARLY * Math.abs(needed);
  }

  /** By bisection, how far from one value towards another a test holds. */
  static double last(double from, double to, DoublePredicate holds) {
    double inside = from;
    double outside = to;
    for (int i = 0; i < MOST_HALVINGS; i++) {
      double middle = inside / 2 + outside / 2;
      if (middle == inside || middle == outside) {
        break;
      }
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
