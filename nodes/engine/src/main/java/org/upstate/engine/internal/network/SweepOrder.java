package org.upstate.engine.internal.network;

import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Arc;

/** The order of the variables in a network's decision diagram. */
public final class SweepOrder {
  private SweepOrder() {}

  /** The members' places, in the order in which {@link Network#narrowOrder} first meets them. */
  public static int[] members(Network network) {
    return network.narrowOrder().stream()
        .mapToInt(Arc::member)
        .filter(member -> member != Network.PERFECT)
        .distinct()
        .toArray();
  }
}
