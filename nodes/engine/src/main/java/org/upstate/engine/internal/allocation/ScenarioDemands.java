package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import java.util.List;

/**
 * The demands of one or more scenarios, one after another. A design has a probability of falling
 * short at each, and is judged by its worst scenario. That judgement rises with every one of the
 * probabilities, which is all that dominance and the bounds of the search rely on.
 */
public final class ScenarioDemands {
  private final double[] shares;
  private final int[] ends;

  public ScenarioDemands(List<DemandLevels> scenarios) {
    shares = scenarios.stream().flatMapToDouble(each -> Arrays.stream(each.shares())).toArray();
    ends = scenarios.stream().mapToInt(DemandLevels::count).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
  }

  public int count() {
    return shares.length;
  }

  /** The highest of the scenarios' averages over time. Infinite or NaN where one of them is. */
  double worst(double[] miss) {
    double worst = 0;
    int j = 0;
    for (int end : ends) {
      double sum = 0;
      for (; j < end; j++) {
        sum += shares[j] * miss[j];
      }
      worst = Math.max(worst, sum);
    }
    return worst;
  }

  /** The unavailability in the worst scenario. */
  double unavailability(double[] miss) {
    return Math.min(1, worst(miss));
  }
}
