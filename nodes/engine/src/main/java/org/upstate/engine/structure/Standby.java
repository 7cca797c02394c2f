package org.upstate.engine.structure;

import org.upstate.engine.Names;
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

  /**
   * Checks that the block of a structure can stand by in this way.
   *
   * @throws UpstateException if a member is a block or is shared, or too few members run
   */
  public void check(Assembly block, SystemStructure structure) {
    for (Slot member : block.members()) {
      if (!(member.item() instanceof Leaf) || structure.isShared(member.item())) {
        throw new UpstateException(
            "The column 'running' of "
                + Names.quote(block.name())
                + " needs members that are components, and are named in no other block. "
                + Names.quote(member.item().name())
                + " is not one.");
      }
    }
    long needed = block.rule() == Rule.SERIES ? block.size() : block.k();
    if (running < needed) {
      throw new UpstateException(
          Names.quote(block.name())
              + " needs "
              + needed
              + " working members, but only "
              + running
              + " may be running, so it would never deliver.");
    }
  }
}
