package org.upstate.engine.internal.ugf;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.LatticeStep;
import org.upstate.engine.internal.LevelArithmetic;

/**
 * The sum of two members with any levels, through a table of where each pair of them lands. Its
 * time and memory are the product of their numbers of levels.
 *
 * <p>G. Levitin, <i>The Universal Generating Function in Reliability Analysis and Optimization</i>,
 * Springer, 2005.
 */
final class PairSum extends BilinearTerm {
  private final UgfTerm few;
  private final UgfTerm many;
  private final int[][] landing;

  /** The levels must be those that {@link #levels(UgfTerm, UgfTerm, Monitor)} gives. */
  PairSum(int id, double[] levels, UgfTerm few, UgfTerm many, Monitor monitor) {
    super(id, levels);
    this.few = few;
    this.many = many;
    landing = new int[few.levels.length][many.levels.length];
    for (int j = 0; j < landing.length; j++) {
      monitor.checkCancelled();
      int position = 0;
      for (int i = 0; i < many.levels.length; i++) {
        position = nearest(LevelArithmetic.sum(few.levels[j], many.levels[i]), position);
        landing[j][i] = position;
      }
    }
  }

  /** The distinct sums. Merging by halves passes the limit on levels early, if at all. */
  static double[] levels(UgfTerm few, UgfTerm many, Monitor monitor) {
    double[] sums = merged(few.levels, 0, few.levels.length, many.levels, monitor);
    LatticeStep.of(List.of(few.levels, many.levels))
        .ifPresent(step -> Arrays.setAll(sums, i -> step.level(step.count(sums[i]))));
    return sums;
  }

  private static double[] merged(double[] few, int from, int to, double[] many, Monitor monitor) {
    monitor.checkCancelled();
    if (to - from == 1) {
      return LevelArithmetic.distinct(
          Arrays.stream(many).map(x -> LevelArithmetic.sum(few[from], x)).toArray());
    }
    int middle = (from + to) >>> 1;
    double[] a = merged(few, from, middle, many, monitor);
    double[] b = merged(few, middle, to, many, monitor);
    double[] both = new double[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      double level = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
      if (count == 0 || !LevelArithmetic.same(both[count - 1], level)) {
        both[count++] = level;
      }
    }
    Limit.LEVELS.check(count);
    return count == both.length ? both : Arrays.copyOf(both, count);
  }

  /** The position of the nearest level, by a galloping search that starts at or below it. */
  private int nearest(double sum, int start) {
    int below = start;
    int stride = 1;
    while (stride > 0) {
      if (below + stride < levels.length && levels[below + stride] <= sum) {
        below += stride;
        stride *= 2;
      } else {
        stride /= 2;
      }
    }
    boolean above = below + 1 < levels.length && levels[below + 1] - sum < sum - levels[below];
    return above ? below + 1 : below;
  }

  @Override
  double[] product(EvaluationPass first, EvaluationPass second) {
    double[] a = first.value(few);
    double[] b = second.value(many);
    double[] value = new double[levels.length];
    for (int j = 0; j < a.length; j++) {
      for (int i = 0; i < b.length; i++) {
        value[landing[j][i]] += a[j] * b[i];
      }
      second.spend(b.length);
    }
    return value;
  }

  @Override
  void handDown(EvaluationPass inputs, double[] slope, EvaluationPass receiver) {
    double[] a = inputs.value(few);
    double[] b = inputs.value(many);
    double[] byA = receiver.slope(few);
    double[] byB = receiver.slope(many);
    for (int j = 0; j < a.length; j++) {
      for (int i = 0; i < b.length; i++) {
        byA[j] += slope[landing[j][i]] * b[i];
        byB[i] += slope[landing[j][i]] * a[j];
      }
      receiver.spend(b.length);
    }
  }
}
