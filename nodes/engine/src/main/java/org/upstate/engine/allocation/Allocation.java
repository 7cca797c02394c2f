package org.upstate.engine.allocation;

import java.util.List;

/**
 * The answer to a {@link Goal}.
 *
 * @param front designs of rising cost and availability; they keep to the weight limit, but may pass
 *     the budget
 * @param position where the chosen design stands on the front
 * @param proven whether no design is better; unavailabilities within a relative 1e-12 count as
 *     equal
 * @param targetMet false when there is no target
 */
public record Allocation(List<Design> front, int position, boolean proven, boolean targetMet) {
  /**
   * Checks the position.
   *
   * @throws IllegalArgumentException if it is not on the front
   */
  public Allocation {
    front = List.copyOf(front);
    if (position < 0 || position >= front.size()) {
      throw new IllegalArgumentException(
          "A front of " + front.size() + " designs has no position " + position);
    }
  }

  public Design chosen() {
    return front.get(position);
  }
}
