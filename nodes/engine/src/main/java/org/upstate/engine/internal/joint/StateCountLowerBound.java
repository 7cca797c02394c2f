package org.upstate.engine.internal.joint;

import java.util.ArrayList;
import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.ugf.Levels;

/**
 * A lower bound on the working states of a joint chain, which refuses a hopeless one unbuilt.
 * Blocks are monotone, so a system that works with m distinct units down has 2^m working states. It
 * tries the moves of at most 64 states.
 */
public final class StateCountLowerBound {
  private static final int MOST_STEPS = 64;
  private static final double[] NO_SHARED_PARTS = {};

  private StateCountLowerBound() {}

  /** Takes units down greedily while the system works. */
  public static double leastStates(StateSpace space, double demand, Monitor monitor) {
    int state = space.home();
    double least = 0;
    for (int step = 0; step < MOST_STEPS && least <= Limit.JOINT_STATES.most(); step++) {
      List<Integer> targets = new ArrayList<>();
      space.moves(state, (target, rate, copies) -> targets.add(target));
      double before = least;
      for (int target : targets) {
        monitor.checkCancelled();
        double between = space.between(target);
        if (between > least && Levels.meets(space.performance(target, NO_SHARED_PARTS), demand)) {
          least = between;
          state = target;
        }
      }
      if (least == before) {
        break;
      }
    }
    return least;
  }
}
