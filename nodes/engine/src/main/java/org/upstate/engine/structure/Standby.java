package org.upstate.engine.structure;

import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;

/**
 * How the spare members of a block wait. A waiting member delivers nothing.
 *
 * @param running how many members run at once, the first ones to begin with
 * @param dormancy a waiting member's failure rate, as a share of its rate when it runs
 * @param startFailure the probability that a waiting member fails when it is started
 */
public record Standby(int running, Formula dormancy, Formula startFailure) {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless a member runs
   */
  public Standby {
    if (running < 1) {
      throw new UpstateException("At least one member must be running.");
    }
  }
}
