package org.upstate.engine.structure;

import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** A member of a block, with its number of independent copies. */
public record Slot(Item item, int count) {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException unless the count is from 1 to {@link Limit#COPIES}
   */
  public Slot {
    if (count < 1) {
      throw new UpstateException(
          "The count of " + Names.quote(item.name()) + " must be at least 1.");
    }
    Limit.COPIES.check(count);
  }
}
