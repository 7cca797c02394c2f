package org.upstate.engine.internal.simulation;

import java.util.Arrays;

/**
 * The earliest of some times, and of equal ones the first. A change costs O(log n).
 *
 * <p>D. E. Knuth, <i>The Art of Computer Programming</i>, volume 3, 2nd edition, section 5.2.3.
 */
final class TournamentTree {
  private final double[] times;
  private final int[] winners;

  TournamentTree(int size) {
    int leaves = Integer.highestOneBit(Math.max(1, size - 1)) * 2;
    times = new double[leaves];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    winners = new int[2 * leaves];
    for (int node = winners.length - 1; node > 0; node--) {
      winners[node] = node >= leaves ? node - leaves : winners[2 * node];
    }
  }

  void set(int place, double time) {
    times[place] = time;
    for (int node = (times.length + place) / 2; node > 0; node /= 2) {
      int left = winners[2 * node];
      int right = winners[2 * node + 1];
      winners[node] = times[right] < times[left] ? right : left;
    }
  }

  int first() {
    return winners[1];
  }

  double earliest() {
    return times[winners[1]];
  }
}
