package org.upstate.engine.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.structure.Network;

/** The states of a network's members. Their places matter, so none are lumped. */
final class NetworkSpace extends LumpedProductSpace {
  private final Network network;

  NetworkSpace(Network network, List<StateSpace> members) {
    super(members, members.stream().mapToInt(member -> 1).toArray());
    this.network = network;
  }

  @Override
  public double performance(int state, double[] shared) {
    int[] states = kinds.stream().mapToInt(StateSpace::home).toArray();
    OccupancyCounts away = away(state);
    for (int entry = 0; entry < away.size(); entry++) {
      states[away.kind(entry)] = away.state(entry);
    }
    double[] levels = new double[states.length];
    Arrays.setAll(levels, member -> kinds.get(member).performance(states[member], shared));
    return network.maxFlow(levels);
  }
}
