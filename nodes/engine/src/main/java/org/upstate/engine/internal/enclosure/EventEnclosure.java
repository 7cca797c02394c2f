package org.upstate.engine.internal.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;

/**
 * One side of the probability of a set of states, when the rate of each edge varies by itself, even
 * in time, within an interval. See T. Krak, J. De Bock and A. Siebes, Imprecise continuous-time
 * Markov chains, International Journal of Approximate Reasoning 88 (2017), 452-528. It costs as
 * much as {@link IntervalUniformization} or {@link LongRunBound}.
 */
public final class EventEnclosure {
  /** Rates outside this range could overflow or underflow the checks. */
  private static final Interval SAFE_RATES = new Interval(1e-40, 1e40);

  private final IntervalChain chain;
  private final InitialDistributions start;
  private final int[] reached;

  /** Takes an interval for each rate index, and one for each of the chain's start states. */
  public EventEnclosure(Chain whole, List<Interval> rates, List<Interval> initial) {
    int[] possible =
        IntStream.range(0, initial.size()).filter(i -> initial.get(i).high() > 0).toArray();
    IntervalChain all = IntervalChain.of(whole, rates);
    reached =
        all
            .forwards()
            .reach(Arrays.stream(possible).map(i -> whole.startStates()[i]).toArray())
            .stream()
            .toArray();
    chain = all.on(reached);
    start =
        new InitialDistributions(
            Arrays.stream(possible)
                .map(i -> Arrays.binarySearch(reached, whole.startStates()[i]))
                .toArray(),
            Arrays.stream(possible).mapToObj(initial::get).toList());
  }

  /** The probability of the other states. */
  public Interval complement(Interval probability) {
    return start.complement(probability);
  }

  /**
   * The bound at each of the rising times, or one for the long run if there are none. The list ends
   * where nothing more was proven.
   *
   * @param budgets gives the budget of each method that is tried
   */
  public List<Double> bounds(
      boolean[] inWhole, Outward side, double[] times, Supplier<StepBudget> budgets) {
    double fastest = chain.fastestExit();
    if (fastest != 0 && !SAFE_RATES.contains(fastest)) {
      return List.of();
    }
    boolean[] inSet = IntervalChain.select(inWhole, reached);
    if (times.length == 0) {
      return LongRunBound.of(chain, inSet, side, budgets.get(), budgets.get())
          .map(values -> start.expectation(s -> values[s], side))
          .stream()
          .toList();
    }
    IntervalUniformization sweep =
        new IntervalUniformization(chain, inSet, side, times[times.length - 1], budgets.get());
    List<Double> bounds = new ArrayList<>();
    while (bounds.size() < times.length && sweep.advanceTo(times[bounds.size()])) {
      bounds.add(start.expectation(sweep::at, side));
    }
    return bounds;
  }
}
