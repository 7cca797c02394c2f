package org.upstate.engine.ugf;

import org.upstate.engine.Limit;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;

/** A part in a block, with its number of independent copies. */
public record Member(Part part, int count) {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless the count is from 1 to {@link Limit#COPIES}
   */
  public Member {
    count = new Slot(new Leaf(part.name()), count).count();
  }
}
