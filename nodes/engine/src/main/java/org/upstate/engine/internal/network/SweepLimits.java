package org.upstate.engine.internal.network;

import org.upstate.engine.Limit;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.diagram.DecisionDiagram;

/** The sizes past which a sweep is refused. They count work, so no machine's speed matters. */
final class SweepLimits {
  private static final long MOST_LAYER_BYTES = 200_000_000;
  private static final long MOST_WORK = 3_000_000_000L;

  /** A state's place in the index, which is a quarter full at worst. */
  private static final int INDEX_BYTES = 32;

  private SweepLimits() {}

  /**
   * Refuses a layer that is too large, or a sweep that is too long.
   *
   * @param addsCapacities whether more is asked of the network than whether a path exists
   */
  static void check(StateTable layer, long work, boolean addsCapacities) {
    long bytes = layer.size() * ((long) Long.BYTES * layer.words() + INDEX_BYTES);
    if (bytes > MOST_LAYER_BYTES) {
      throw tooLarge(
          "the states at one link take over " + MOST_LAYER_BYTES / 1_000_000 + " MB",
          addsCapacities);
    }
    if (work > MOST_WORK) {
      throw tooLarge("it takes over " + Numbers.count(MOST_WORK) + " operations", addsCapacities);
    }
    Limit.checkMemory(2.5 * bytes, "Solving this network");
  }

  /** Refuses a diagram that is too large, with advice that suits a network. */
  static void checkBranches(double branches, boolean addsCapacities) {
    long most = Limit.SHARED_COMBINATIONS.most();
    if (branches > most) {
      throw tooLarge(
          "its decision diagram has over " + Numbers.count(most) + " branches", addsCapacities);
    }
    DecisionDiagram.checkSize(branches);
  }

  static UpstateException tooWide(int most, boolean addsCapacities) {
    return tooLarge("it is more than " + most + " nodes wide", addsCapacities);
  }

  private static UpstateException tooLarge(String reason, boolean addsCapacities) {
    return new UpstateException(
        "The network is too large to solve exactly: "
            + reason
            + ". Merge nodes that lie close together, or leave out links that matter little."
            + (addsCapacities
                ? " If one path is enough, ask Reliability Measures for the availability at a"
                    + " demand that every working link meets, which is far less work than all"
                    + " flows."
                : ""));
  }
}
