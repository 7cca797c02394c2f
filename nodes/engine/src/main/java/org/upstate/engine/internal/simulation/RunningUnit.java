package org.upstate.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.upstate.engine.internal.simulation.UnitClocks.Exit;
import org.upstate.engine.internal.simulation.UnitClocks.Pace;

/**
 * One physical unit in a run. Of each {@link Pace} it keeps the clock that will ring first, which
 * can be slowed or stopped and later goes on from where it was.
 */
@SuppressWarnings("EnumOrdinal") // The arrays by pace are never stored.
final class RunningUnit {
  private static final int PACES = Pace.values().length;

  private final UnitClocks clocks;
  private final double[] speeds = new double[PACES];
  private final double[] due = new double[PACES];

  /** What is left of a clock that stands. */
  private final double[] left = new double[PACES];

  private final int[] exits = new int[PACES];
  private int state;

  RunningUnit(UnitClocks clocks) {
    this.clocks = clocks;
  }

  UnitClocks clocks() {
    return clocks;
  }

  int state() {
    return state;
  }

  /** Draws the state's clocks, all at full speed. */
  void enter(int next, double now, UniformRandomProvider random) {
    state = next;
    Arrays.fill(due, Double.POSITIVE_INFINITY);
    Arrays.fill(speeds, 1);
    Arrays.fill(exits, -1);
    List<Exit> all = clocks.exits(state);
    for (int i = 0; i < all.size(); i++) {
      Exit exit = all.get(i);
      double time = exit.delay().draw(now, random) + (exit.pace() == Pace.CALENDAR ? 0 : now);
      int pace = exit.pace().ordinal();
      if (time < due[pace]) {
        due[pace] = time;
        exits[pace] = i;
      }
    }
  }

  boolean wantsRepair() {
    return exits[Pace.REPAIR.ordinal()] >= 0;
  }

  /** Sets a speed, and says whether that changed it. */
  boolean pace(Pace which, double speed, double now) {
    int pace = which.ordinal();
    if (speed == speeds[pace]) {
      return false;
    }
    left[pace] = speeds[pace] == 0 ? left[pace] : (due[pace] - now) * speeds[pace];
    due[pace] = speed == 0 ? Double.POSITIVE_INFINITY : now + left[pace] / speed;
    speeds[pace] = speed;
    return true;
  }

  double due() {
    return due[winner()];
  }

  /** The state that it enters when it is due. */
  int next() {
    return clocks.exits(state).get(exits[winner()]).to();
  }

  private int winner() {
    int first = 0;
    for (int pace = 1; pace < PACES; pace++) {
      if (due[pace] < due[first] || (due[pace] == due[first] && exits[pace] < exits[first])) {
        first = pace;
      }
    }
    return first;
  }
}
