package org.upstate.engine.internal.proof;

import java.util.Arrays;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/**
 * Estimates how much of a bound comes from states that disagree about a parameter. It guides the
 * splits and the links, and no proof rests on it. It costs two values of a formula for each
 * parameter of each rate.
 */
final class Regrets {
  /** A transition that is fast enough hardly matters, until it is slowed by a large factor. */
  private static final double MOST_FACTOR = 1e3;

  private final Box box;
  private final int[] linked;

  /** For each free parameter, the loss from holding it at its lower end, then at its upper. */
  private final double[] losses;

  private final double[] inGroup;
  private final double[] factors;

  /** For each free parameter, its share in the terms that come of linking. */
  private final double[] linking;

  /** Takes the places of the linked parameters, rising. */
  Regrets(Box box, int[] linked) {
    this.box = box;
    this.linked = linked;
    linking = new double[box.free().length];
    losses = new double[2 * box.free().length];
    inGroup = new double[losses.length];
    factors = new double[losses.length];
  }

  /** Takes one rate of a group, the point that the group chose, and the worth of a unit of rate. */
  void observe(Formula rate, double[] chosen, double worth) {
    double[] point = chosen.clone();
    double own = rate.value(point);
    for (int place : rate.parameters()) {
      int axis =
          Arrays.binarySearch(linked, place) < 0 ? Arrays.binarySearch(box.free(), place) : -1;
      for (int end = 0; end < 2 && axis >= 0; end++) {
        point[place] = box.side(place).at(end);
        if (point[place] != chosen[place]) {
          double other = rate.value(point);
          inGroup[2 * axis + end] += (own - other) * worth;
          if (own > other) {
            factors[2 * axis + end] =
                Math.max(factors[2 * axis + end], Math.min(MOST_FACTOR, own / other));
          }
        }
      }
      point[place] = chosen[place];
    }
  }

  void add(int place, double amount) {
    linking[Arrays.binarySearch(box.free(), place)] += amount;
  }

  /** Charges the parameters in which a rate's best point changes with the linked ones. */
  void addSwitch(Formula rate, double[] chosen, double[] central, double amount) {
    for (int place : rate.parameters()) {
      if (chosen[place] != central[place]) {
        add(place, amount);
      }
    }
  }

  void closeGroup() {
    for (int i = 0; i < losses.length; i++) {
      losses[i] += inGroup[i] > 0 ? inGroup[i] * Math.max(1, factors[i]) : 0;
      inGroup[i] = 0;
      factors[i] = 0;
    }
  }

  /** The loss from holding a free parameter, by its position among them, at its better end. */
  double of(int axis) {
    return Math.min(losses[2 * axis], losses[2 * axis + 1]) + linking[axis];
  }

  /** A likely extreme: each parameter at the end that nearly all states want, or in the middle. */
  double[] consensus() {
    double[] point = box.centre();
    for (int axis = 0; axis < box.free().length; axis++) {
      Interval side = box.side(box.free()[axis]);
      double atLow = losses[2 * axis];
      double atHigh = losses[2 * axis + 1];
      if (Math.min(atLow, atHigh) <= 0.1 * Math.max(atLow, atHigh)) {
        point[box.free()[axis]] = atLow <= atHigh ? side.low() : side.high();
      }
    }
    return point;
  }
}
