package org.upstate.engine.enclosure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.enclosure.EventEnclosure;
import org.upstate.engine.internal.enclosure.IntervalChain;
import org.upstate.engine.internal.enclosure.Outward;

/**
 * Intervals that provably enclose the probability of a set of states, when the rate of each edge
 * varies by itself, even in time, within the interval at its rate index. Rounding is covered. Each
 * end may take two billion steps along an edge. Where those prove nothing, the answer is empty. See
 * T. Krak, J. De Bock and A. Siebes, Imprecise continuous-time Markov chains, International Journal
 * of Approximate Reasoning 88 (2017), 452-528.
 */
public final class OuterBounds {
  private final EventEnclosure enclosure;
  private final double[] times;

  private OuterBounds(
      Chain chain, List<Interval> rates, List<Interval> initial, boolean[] inSet, double[] times) {
    if (inSet.length != chain.states()
        || initial.size() != chain.startStates().length
        || IntStream.of(chain.rateIndex()).anyMatch(index -> index >= rates.size())) {
      throw new IllegalArgumentException(
          "Each rate and each start state needs an interval, and each state a flag");
    }
    enclosure = new EventEnclosure(chain, rates, initial);
    this.times = times;
  }

  /**
   * Encloses the probability of being in the set at each time.
   *
   * @param rates by rate index; what lies below zero is ignored
   * @param initial the probability of each of the chain's start states, which sum to one
   * @param times rising, and not negative
   * @throws IllegalArgumentException if the times are not so, or a list does not fit the chain
   * @throws UpstateException if the initial probabilities cannot sum to one
   */
  public static List<Optional<Interval>> atTimes(
      Chain chain,
      List<Interval> rates,
      List<Interval> initial,
      boolean[] inSet,
      double[] times,
      Monitor monitor) {
    if (!IntStream.range(0, times.length)
        .allMatch(i -> times[i] >= (i == 0 ? 0 : times[i - 1]) && Double.isFinite(times[i]))) {
      throw new IllegalArgumentException("Times must rise from zero, and be finite");
    }
    OuterBounds bounds = new OuterBounds(chain, rates, initial, inSet, times);
    return times.length == 0 ? List.of() : bounds.enclose(inSet, monitor);
  }

  /**
   * Encloses the long-run share of time in the set. For constant rates, that is the limit of the
   * probability. The arguments are those of {@link #atTimes}.
   *
   * @throws IllegalArgumentException if a list does not fit the chain
   * @throws UpstateException if the initial probabilities cannot sum to one
   */
  public static Optional<Interval> longRun(
      Chain chain, List<Interval> rates, List<Interval> initial, boolean[] inSet, Monitor monitor) {
    return new OuterBounds(chain, rates, initial, inSet, new double[0])
        .enclose(inSet, monitor)
        .get(0);
  }

  private List<Optional<Interval>> enclose(boolean[] inSet, Monitor monitor) {
    List<Interval> direct = bothSides(inSet, monitor);
    monitor.step(1, 2);
    // Errors are relative, so a probability near one is known better from its complement.
    boolean[] others = new boolean[inSet.length];
    IntStream.range(0, others.length).forEach(s -> others[s] = !inSet[s]);
    List<Interval> indirect =
        direct.stream().anyMatch(bound -> bound.high() > 0.5)
            ? bothSides(others, monitor).stream().map(enclosure::complement).toList()
            : List.of();
    monitor.progress(1);
    return IntStream.range(0, Math.max(1, times.length))
        .mapToObj(
            i ->
                Stream.of(direct, indirect)
                    .filter(bounds -> i < bounds.size())
                    .map(bounds -> bounds.get(i))
                    .reduce(
                        (a, b) ->
                            new Interval(Math.max(a.low(), b.low()), Math.min(a.high(), b.high()))))
        .toList();
  }

  private List<Interval> bothSides(boolean[] set, Monitor monitor) {
    List<List<Double>> ends =
        Parallel.map(
            2,
            i ->
                enclosure.bounds(
                    set,
                    i == 0 ? Outward.LOWER : Outward.UPPER,
                    times,
                    () -> new StepBudget(IntervalChain.MOST_STEPS, monitor.withoutProgress())));
    return IntStream.range(0, Math.min(ends.get(0).size(), ends.get(1).size()))
        .mapToObj(i -> new Interval(ends.get(0).get(i), ends.get(1).get(i)))
        .toList();
  }
}
