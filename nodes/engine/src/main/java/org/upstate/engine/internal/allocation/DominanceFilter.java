package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.upstate.engine.internal.StepBudget;

/**
 * Drops choices that another beats or equals in cost, in weight and against every demand.
 *
 * <p>Cost: a sort, and at most 96 comparisons for each choice.
 */
final class DominanceFilter {
  /**
   * Each choice meets only the latest winners. Missing a dominated one costs time, not accuracy.
   */
  private static final int RIVALS = 96;

  private DominanceFilter() {}

  /** The survivors, in order of cost, for choices that are judged at each demand. */
  static <T extends Priced> List<T> filter(
      Collection<T> choices, Function<T, double[]> miss, StepBudget work) {
    return filter(
        choices,
        Comparator.comparing(miss, Arrays::compare),
        (a, b) -> noHigher(miss.apply(a), miss.apply(b)),
        work);
  }

  /**
   * The survivors, in order of cost.
   *
   * @param ties orders choices of equal cost and weight
   * @param asAvailable whether the first choice falls short no more often than the second
   */
  static <T extends Priced> List<T> filter(
      Collection<T> choices, Comparator<T> ties, BiPredicate<T, T> asAvailable, StepBudget work) {
    List<T> sorted = new ArrayList<>(choices);
    sorted.sort(
        Comparator.<T>comparingLong(Priced::cost)
            .thenComparingLong(Priced::weight)
            .thenComparing(ties));
    List<T> kept = new ArrayList<>();
    List<T> rivals = new ArrayList<>();
    for (T choice : sorted) {
      int rival = rivals.size() - 1;
      while (rival >= 0
          && !(rivals.get(rival).weight() <= choice.weight()
              && asAvailable.test(rivals.get(rival), choice))) {
        rival--;
      }
      work.spend(64 + 4L * (rivals.size() - rival));
      if (rival >= 0) {
        rivals.add(rivals.remove(rival));
      } else {
        kept.add(choice);
        rivals.add(choice);
        if (rivals.size() > RIVALS) {
          rivals.remove(0);
        }
      }
    }
    return kept;
  }

  private static boolean noHigher(double[] first, double[] second) {
    for (int j = first.length - 1; j >= 0; j--) {
      if (first[j] > second[j]) {
        return false;
      }
    }
    return true;
  }
}
