package org.upstate.engine.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/** Boxes, which hold an interval for each parameter, and points in them. */
final class Boxes {
  private Boxes() {}

  static double[] centre(List<Interval> box) {
    return box.stream().mapToDouble(span -> span.clamp(span.middle())).toArray();
  }

  static double[] with(double[] point, int place, double value) {
    double[] changed = point.clone();
    changed[place] = value;
    return changed;
  }

  static List<Interval> with(List<Interval> box, int place, Interval span) {
    List<Interval> changed = new ArrayList<>(box);
    changed.set(place, span);
    return changed;
  }

  /** The point, with the values at some places taken from another. */
  static double[] with(double[] point, int[] places, double[] other) {
    double[] changed = point.clone();
    Arrays.stream(places).forEach(place -> changed[place] = other[place]);
    return changed;
  }

  /** The box, with some parameters held at a point's values. */
  static List<Interval> holding(List<Interval> box, int[] places, double[] point) {
    List<Interval> changed = new ArrayList<>(box);
    Arrays.stream(places).forEach(place -> changed.set(place, Interval.point(point[place])));
    return changed;
  }

  /** Those of the places at which the box has a width. */
  static int[] free(List<Interval> box, int[] places) {
    return Arrays.stream(places).filter(place -> !box.get(place).isPoint()).toArray();
  }

  /** Whether the formula has the same slopes all over the box. */
  static boolean isAffine(Formula formula, List<Interval> box) {
    return Arrays.stream(free(box, formula.parameters()))
        .allMatch(place -> formula.slopes(box, place).isPoint());
  }

  static boolean isZero(Interval span) {
    return span.low() == 0 && span.high() == 0;
  }
}
