package org.upstate.engine.internal.ugf;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For an {@link OrderStatistic}, the chance that so many members are ahead, at index count + 1:
 * first before the deciding member, and second after it. It can carry how fast these change.
 */
final class RankTally {
  // The places of a member's chances against a level.
  static final int WORSE = 0;
  static final int NOT_WORSE = 1;
  static final int EQUAL = 2;
  static final int NOT_BETTER = 3;
  static final int BETTER = 4;

  final double[] first;
  final double[] second;
  private final @Nullable RankTally change;

  /** Outside these indices all is zero, in the change too. */
  private int low = 1;

  private int high = 1;
  private long remaining;

  RankTally(int ahead, boolean withChange) {
    first = new double[ahead + 2];
    second = new double[ahead + 2];
    change = withChange ? new RankTally(ahead, false) : null;
  }

  RankTally change() {
    return Objects.requireNonNull(change);
  }

  void start(long members, double weight, double weightChange) {
    for (int i = low; i <= high; i++) {
      clear(i);
    }
    first[1] = weight;
    if (change != null) {
      change.first[1] = weightChange;
    }
    low = 1;
    high = 1;
    remaining = members;
  }

  void copy(RankTally other) {
    System.arraycopy(other.first, 0, first, 0, first.length);
    System.arraycopy(other.second, 0, second, 0, second.length);
    if (change != null) {
      change.copy(other.change());
    }
  }

  void advance(double[] chances, double[] changes, int copies, EvaluationPass pass) {
    int last = first.length - 1;
    for (int copy = 0; copy < copies; copy++) {
      high = Math.min(high + 1, last);
      if (change != null) {
        change.step(chances, low, high);
        for (int i = high; i >= low; i--) {
          change.second[i] += nextSecond(changes, i);
          change.first[i] += nextFirst(changes, i);
        }
      }
      step(chances, low, high);
      remaining--;
      while (low < high && (low + remaining < last || isNegligible(low))) {
        clear(low++);
      }
      while (low < high && isNegligible(high)) {
        clear(high--);
      }
      pass.spend(4L + high - low);
    }
  }

  private void step(double[] chances, int from, int to) {
    double worse = chances[WORSE];
    double notWorse = chances[NOT_WORSE];
    double equal = chances[EQUAL];
    double notBetter = chances[NOT_BETTER];
    double better = chances[BETTER];
    for (int i = to; i >= from; i--) {
      second[i] = second[i] * notBetter + second[i - 1] * better + first[i] * equal;
      first[i] = first[i] * worse + first[i - 1] * notWorse;
    }
  }

  private double nextFirst(double[] c, int i) {
    return first[i] * c[WORSE] + first[i - 1] * c[NOT_WORSE];
  }

  private double nextSecond(double[] c, int i) {
    return second[i] * c[NOT_BETTER] + second[i - 1] * c[BETTER] + first[i] * c[EQUAL];
  }

  private boolean isNegligible(int i) {
    return Math.abs(first[i]) < UgfTerm.NEGLIGIBLE
        && Math.abs(second[i]) < UgfTerm.NEGLIGIBLE
        && (change == null || change.isNegligible(i));
  }

  private void clear(int i) {
    first[i] = 0;
    second[i] = 0;
    if (change != null) {
      change.clear(i);
    }
  }
}
