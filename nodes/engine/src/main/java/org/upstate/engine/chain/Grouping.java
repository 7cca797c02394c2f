package org.upstate.engine.chain;

import java.util.stream.IntStream;
import org.upstate.engine.internal.graph.Partition;

/** A partition of a chain's states. Solvers report sums over its groups. */
public record Grouping(int[] groupOfState, int groups) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException if a state is in none of the groups
   */
  public Grouping {
    for (int group : groupOfState) {
      if (group < 0 || group >= groups) {
        throw new IllegalArgumentException("There is no group " + group + " among " + groups);
      }
    }
  }

  /** Every state in a group of its own. */
  public static Grouping eachState(int states) {
    return new Grouping(IntStream.range(0, states).toArray(), states);
  }

  Partition partition() {
    return new Partition(groupOfState, groups);
  }
}
