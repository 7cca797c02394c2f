package org.upstate.engine.internal.joint;

import java.util.Arrays;
import java.util.List;

/** A block with the shared parts that belong to it. */
final class SharedPartsSpace extends LumpedProductSpace {
  private final int first;

  /**
   * Joins one of each part.
   *
   * @param parts the shared parts, each after those within it, and then the block
   * @param first how many shared parts belong to the blocks around
   */
  SharedPartsSpace(List<StateSpace> parts, int first) {
    super(parts, parts.stream().mapToInt(part -> 1).toArray());
    this.first = first;
  }

  @Override
  public double performance(int state, double[] shared) {
    OccupancyCounts away = away(state);
    double[] known = Arrays.copyOf(shared, first + kinds.size());
    int entry = 0;
    for (int kind = 0; kind < kinds.size(); kind++) {
      StateSpace part = kinds.get(kind);
      boolean moved = entry < away.size() && away.kind(entry) == kind;
      known[first + kind] = part.performance(moved ? away.state(entry++) : part.home(), known);
    }
    return known[known.length - 1];
  }
}
