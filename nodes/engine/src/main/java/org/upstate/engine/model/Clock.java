package org.upstate.engine.model;

import java.util.List;
import org.upstate.engine.formula.Formula;

/**
 * What sets off a {@link Transition}. Of the clocks of a state, the first to ring wins, and of two
 * that ring together, the one that is listed first.
 */
public sealed interface Clock {
  /** The formulas of its figures. */
  List<Formula> formulas();

  /** Rings after an exponential time. A rate of 0 means never. */
  record Rate(Formula rate) implements Clock {
    @Override
    public List<Formula> formulas() {
      return List.of(rate);
    }

    @Override
    public String toString() {
      return rate.toString();
    }
  }

  /**
   * Rings a random time after the state was entered. It restarts at each entry.
   *
   * @param shape 1 where the law has none
   * @param size the law's scale, or its mean
   */
  record Delay(Law law, Formula shape, Formula size, boolean sizeIsMean) implements Clock {
    @Override
    public List<Formula> formulas() {
      return List.of(shape, size);
    }

    /**
     * The time at a point of all parameters.
     *
     * @throws UpstateException unless its figures are finite and above 0 there
     */
    public RandomTime at(double[] point) {
      return of(shape.value(point), size.value(point));
    }

    /** The time with these values of the two formulas. It refuses as {@link #at} does. */
    public RandomTime of(double shapeValue, double sizeValue) {
      double unit = sizeIsMean ? RandomTime.of(law, shapeValue, 1).mean() : 1;
      return RandomTime.of(law, shapeValue, sizeValue / unit);
    }

    @Override
    public String toString() {
      return law
          + "("
          + (law.hasShape() ? shape + ", " : "")
          + (sizeIsMean ? "mean " : "")
          + size
          + ")";
    }
  }

  /**
   * Rings at the times first + k interval of the calendar, for k = 0, 1, ..., whenever the state
   * was entered. A result at such a time is that just after the test.
   */
  record Tests(Formula interval, Formula first) implements Clock {
    @Override
    public List<Formula> formulas() {
      return List.of(interval, first);
    }

    @Override
    public String toString() {
      return "test every " + interval + (first.equals(interval) ? "" : " from " + first);
    }
  }
}
