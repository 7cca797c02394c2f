package org.upstate.engine.unit;

import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.overtime.TimeGrid;

/** The times that a question is about. */
public sealed interface When {
  /** The limit as time goes to infinity. */
  static When longRun() {
    return new LongRun();
  }

  /**
   * One or more times.
   *
   * @throws UpstateException as {@link Times#Times} does
   */
  static Times at(double... times) {
    return new Times(times);
  }

  /** Reads the form that {@link #times} gives. */
  static When of(double[] times) {
    return times.length == 0 ? longRun() : at(times);
  }

  /** Rising, and empty for the long run. The array must not be changed. */
  double[] times();

  /** The long run. */
  record LongRun() implements When {
    @Override
    public double[] times() {
      return new double[0];
    }
  }

  /** Some finite times. */
  record Times(double[] times) implements When {
    /**
     * Copies the times.
     *
     * @throws UpstateException if there are none or too many, or unless they are finite, rising and
     *     not negative
     */
    public Times {
      if (times.length == 0) {
        throw new UpstateException("Give at least one time, or ask for the long run.");
      }
      times = TimeGrid.of(times).times();
    }
  }
}
