package org.upstate.engine.internal.overtime;

import org.upstate.engine.Limit;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * The times of a question. Times that are evenly spaced but for rounding, such as 0:0.1:10, count
 * as even: moving a time by a few units of its last place is far below the solvers' accuracy.
 *
 * @param spacing the common distance between the times, or 0 when there is none
 */
public record TimeGrid(double[] times, double spacing) {
  private static final int ROUNDING_ULPS = 4;

  public static TimeGrid of(double[] given) {
    Limit.LIST_VALUES.check(given.length);
    double[] times = given.clone();
    double previous = 0;
    for (double time : times) {
      if (!(time >= previous && time < Double.POSITIVE_INFINITY)) {
        throw new UpstateException(
            "Times must be finite, not negative, and in rising order, but one is "
                + Numbers.brief(time)
                + ".");
      }
      previous = time;
    }
    return new TimeGrid(times, commonSpacing(times));
  }

  private static double commonSpacing(double[] times) {
    if (times.length < 2) {
      return 0;
    }
    double spacing = (times[times.length - 1] - times[0]) / (times.length - 1);
    for (int i = 1; i < times.length; i++) {
      if (Math.abs(times[0] + i * spacing - times[i]) > ROUNDING_ULPS * Math.ulp(times[i])) {
        return 0;
      }
    }
    return spacing;
  }

  int count() {
    return times.length;
  }

  double horizon() {
    return times.length == 0 ? 0 : times[times.length - 1];
  }
}
