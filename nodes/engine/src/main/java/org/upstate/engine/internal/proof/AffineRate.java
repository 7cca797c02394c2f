package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/**
 * A rate as centre + slopes . d, give or take an error. Each entry of d runs from -1 to 1 as one of
 * the linked parameters crosses its side of a box. This is the mean value form: R. E. Moore, R. B.
 * Kearfott and M. J. Cloud, Introduction to Interval Analysis, SIAM, 2009.
 *
 * @param spread the sum of the slopes' sizes
 * @param point where the rate is the centre
 */
record AffineRate(double centre, double[] slopes, double spread, double error, double[] point) {
  double highest() {
    return centre + spread + error;
  }

  /**
   * One form that holds over the box, or a lower and an upper one between which the rate lies.
   *
   * @param linked the places of the linked parameters, rising
   * @param centre the middle of each side
   */
  static List<AffineRate> enclosing(
      Formula rate, List<Interval> box, double[] centre, int[] linked) {
    List<Interval> lower = box;
    List<Interval> upper = box;
    boolean varies = false;
    for (int place : rate.parameters()) {
      Interval side = box.get(place);
      if (!side.isPoint() && Arrays.binarySearch(linked, place) < 0) {
        Interval slope = rate.slopes(box, place);
        if (slope.low() < 0 && slope.high() > 0) {
          return constants(rate, box, centre, linked.length);
        }
        boolean rises = slope.low() >= 0;
        lower = fixed(lower, place, rises ? side.low() : side.high());
        upper = fixed(upper, place, rises ? side.high() : side.low());
        varies = true;
      }
    }
    List<AffineRate> forms = new ArrayList<>();
    for (List<Interval> face : varies ? List.of(lower, upper) : List.of(box)) {
      Optional<AffineRate> form = expand(rate, face, centre, linked);
      if (form.isEmpty()) {
        return constants(rate, box, centre, linked.length);
      }
      forms.add(form.get());
    }
    return forms;
  }

  static List<Interval> fixed(List<Interval> box, int place, double value) {
    List<Interval> face = new ArrayList<>(box);
    face.set(place, Interval.point(value));
    return face;
  }

  /** Empty where the form is so loose that it reaches below zero. */
  private static Optional<AffineRate> expand(
      Formula rate, List<Interval> face, double[] centre, int[] linked) {
    double[] point = centre.clone();
    double[] slopes = new double[linked.length];
    double spread = 0;
    double error = 0;
    for (int place : rate.parameters()) {
      Interval side = face.get(place);
      if (side.isPoint()) {
        point[place] = side.low();
      } else {
        Interval slope = rate.slopes(face, place);
        double reach = Math.max(side.high() - centre[place], centre[place] - side.low());
        slopes[Arrays.binarySearch(linked, place)] = slope.middle() * reach;
        spread += Math.abs(slope.middle() * reach);
        error += slope.width() / 2 * reach;
      }
    }
    double value = rate.value(point);
    return spread + error <= value * (1 + 1e-9)
        ? Optional.of(new AffineRate(value, slopes, spread, error, point))
        : Optional.empty();
  }

  private static List<AffineRate> constants(
      Formula rate, List<Interval> box, double[] centre, int linked) {
    List<AffineRate> forms = new ArrayList<>();
    for (Extreme extreme : List.of(rate.lowest(box), rate.highest(box))) {
      double[] point = centre.clone();
      Arrays.stream(rate.parameters()).forEach(place -> point[place] = extreme.point()[place]);
      forms.add(new AffineRate(Math.max(0, extreme.bound()), new double[linked], 0, 0, point));
    }
    return forms;
  }
}
