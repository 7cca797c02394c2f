package org.upstate.engine.ugf;

import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** A part in a block, with its number of independent copies. */
public record Member(Part part, int count) {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless the count is from 1 to {@link Limit#COPIES}
   */
  public Member {
    if (count < 1) {
      throw new UpstateException(
          "The count of " + Names.quote(part.name()) + " must be at least 1.");
    }
    Limit.COPIES.check(count);
  }
}
