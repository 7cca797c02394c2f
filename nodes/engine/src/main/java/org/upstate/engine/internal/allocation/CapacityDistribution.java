package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import org.upstate.engine.Limit;
import org.upstate.engine.ugf.Levels;

/**
 * The UGF of some units in parallel. It grows by one unit at a time, and whatever exceeds the
 * highest demand counts as that demand, so that millions of choices can be compared.
 *
 * <p>Cost: each operation is one pass over the levels, and over the demands where it has any.
 *
 * <p>Levitin, Lisnianski, Ben-Haim and Elmakis, "Redundancy optimization for series-parallel
 * multi-state systems", <i>IEEE Transactions on Reliability</i> 47 (1998), 165-172.
 */
public final class CapacityDistribution {
  static final CapacityDistribution NONE =
      new CapacityDistribution(new double[] {0}, new double[] {1});

  /** A possible outcome never underflows into an impossible one. */
  private static final double LEAST = 1e-290;

  private final double[] levels;
  private final double[] probabilities;

  private CapacityDistribution(double[] levels, double[] probabilities) {
    this.levels = levels;
    this.probabilities = probabilities;
  }

  int size() {
    return levels.length;
  }

  double level(int index) {
    return levels[index];
  }

  /** These units and one more, by merging the levels with it down and with it up. */
  CapacityDistribution plus(double performance, double up, double down, double ceiling) {
    int size = levels.length;
    double[] merged = new double[2 * size];
    double[] sums = new double[2 * size];
    int count = 0;
    int without = down > 0 ? 0 : size;
    int with = up > 0 ? 0 : size;
    while (without < size || with < size) {
      double raised =
          with < size ? Math.min(ceiling, levels[with] + performance) : Double.POSITIVE_INFINITY;
      boolean isDown = without < size && levels[without] <= raised;
      double level = isDown ? levels[without] : raised;
      double probability = isDown ? probabilities[without++] * down : probabilities[with++] * up;
      if (count == 0 || !Levels.same(merged[count - 1], level)) {
        merged[count++] = level;
      }
      sums[count - 1] += Math.max(LEAST, probability);
    }
    Limit.CAPACITIES.check(count);
    return new CapacityDistribution(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  /** The probability of falling short of each of the rising demands. */
  double[] missing(double[] demands) {
    double[] miss = new double[demands.length];
    double sum = 0;
    int next = 0;
    for (int j = 0; j < demands.length; j++) {
      while (next < levels.length && !Levels.meets(levels[next], demands[j])) {
        sum += probabilities[next++];
      }
      miss[j] = next == levels.length ? 1 : Math.min(1, sum);
    }
    return miss;
  }

  /** The probability of falling short of each demand, by a search for each, so in any order. */
  double[] missingEach(double[] demands) {
    double[] below = new double[levels.length + 1];
    for (int i = 0; i < levels.length; i++) {
      below[i + 1] = i + 1 == levels.length ? 1 : Math.min(1, below[i] + probabilities[i]);
    }
    return Arrays.stream(demands).map(demand -> below[firstToMeet(demand)]).toArray();
  }

  /** The probability of meeting each demand, in any order. */
  public double[] meetingEach(double[] demands) {
    double[] from = new double[levels.length + 1];
    for (int i = levels.length - 1; i >= 0; i--) {
      from[i] = i == 0 ? 1 : Math.min(1, from[i + 1] + probabilities[i]);
    }
    return Arrays.stream(demands).map(demand -> from[firstToMeet(demand)]).toArray();
  }

  private int firstToMeet(double demand) {
    int found = Arrays.binarySearch(levels, demand);
    int first = found < 0 ? -found - 1 : found;
    while (first > 0 && Levels.meets(levels[first - 1], demand)) {
      first--;
    }
    return first;
  }

  /** Whether these units fall short of no level below the ceiling more often than the others do. */
  boolean dominates(CapacityDistribution other, double ceiling) {
    double own = 0;
    double theirs = 0;
    int next = 0;
    for (int i = 0; i < levels.length && levels[i] < ceiling; i++) {
      own += probabilities[i];
      while (next < other.levels.length && other.levels[next] <= levels[i]) {
        theirs += other.probabilities[next++];
      }
      if (own > theirs) {
        return false;
      }
    }
    return true;
  }
}
