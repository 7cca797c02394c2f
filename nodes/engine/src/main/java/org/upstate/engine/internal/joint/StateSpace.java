package org.upstate.engine.internal.joint;

import java.util.List;
import org.upstate.engine.formula.Formula;

/** The states of a part, numbered as they are met, and the transitions between them. */
public interface StateSpace {
  /** A state and its initial probability. */
  record Start(int state, Formula probability) {}

  /** Receives a transition that any of several identical units can make. */
  interface Moves {
    /** Whether the target is kept. If not, its number may go to another state. */
    boolean accept(int target, Formula rate, double copies);
  }

  /** The state that a {@link OccupancyCounts} leaves unsaid: one in which the part may start. */
  int home();

  List<Start> starts();

  void moves(int state, Moves moves);

  /**
   * At least how many states lie between home and this one, both included. It is 0 unless each unit
   * is at home, or one move from it and no better.
   */
  double between(int state);

  /** The performance, given those of the shared parts in the blocks around, outermost first. */
  double performance(int state, double[] shared);
}
