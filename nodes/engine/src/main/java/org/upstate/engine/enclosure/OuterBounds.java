package org.upstate.engine.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.enclosure.InitialDistributions;
import org.upstate.engine.internal.enclosure.IntervalChain;
import org.upstate.engine.internal.enclosure.IntervalUniformization;
import org.upstate.engine.internal.enclosure.LongRunBound;
import org.upstate.engine.internal.enclosure.Outward;

/**
 * Intervals that provably enclose the probability of a set of states, when the rate of each edge
 * varies by itself, even in time, within the interval at its rate index. Rounding is covered. Where
 * a bounded amount of work proves nothing, the answer is empty.
 */
public final class OuterBounds {
  /** Rates outside this range could overflow or underflow the checks. */
  private static final Interval SAFE_RATES = new Interval(1e-40, 1e40);

  private final IntervalChain chain;
  private final InitialDistributions start;
  private final boolean[] inSet;

  /** One side's bounds for a set. The list ends where they could no longer be proven. */
  private interface Question {
    List<Double> answer(boolean[] set, Outward side, Monitor monitor);
  }

  private OuterBounds(
      Chain whole, List<Interval> rates, List<Interval> initial, boolean[] inWhole) {
    int[] possible =
        IntStream.range(0, initial.size()).filter(i -> initial.get(i).high() > 0).toArray();
    IntervalChain all = IntervalChain.of(whole, rates);
    int[] reached =
        all
            .forwards()
            .reach(Arrays.stream(possible).map(i -> whole.startStates()[i]).toArray())
            .stream()
            .toArray();
    chain = all.on(reached);
    inSet = IntervalChain.select(inWhole, reached);
    start =
        new InitialDistributions(
            Arrays.stream(possible)
                .map(i -> Arrays.binarySearch(reached, whole.startStates()[i]))
                .toArray(),
            Arrays.stream(possible).mapToObj(initial::get).toList());
  }

  /**
   * Encloses the probability of being in the set at each time.
   *
   * @param rates by rate index; what lies below zero is ignored
   * @param initial the probability of each of the chain's start states, which sum to one
   * @param times rising, and not negative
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
    OuterBounds bounds = new OuterBounds(chain, rates, initial, inSet);
    return bounds.enclose(
        times.length, (set, side, part) -> bounds.sweep(set, side, times, part), monitor);
  }

  /**
   * Encloses the long-run share of time in the set. For constant rates, that is the limit of the
   * probability. The arguments are those of {@link #atTimes}.
   */
  public static Optional<Interval> longRun(
      Chain chain, List<Interval> rates, List<Interval> initial, boolean[] inSet, Monitor monitor) {
    OuterBounds bounds = new OuterBounds(chain, rates, initial, inSet);
    Question question =
        (set, side, part) ->
            LongRunBound.of(bounds.chain, set, side, part)
                .map(values -> bounds.start.expectation(s -> values[s], side))
                .stream()
                .toList();
    return bounds.enclose(1, question, monitor).get(0);
  }

  private List<Optional<Interval>> enclose(int count, Question question, Monitor monitor) {
    double fastest = chain.fastestExit();
    if (count == 0 || !(fastest == 0 || SAFE_RATES.contains(fastest))) {
      return Collections.nCopies(count, Optional.empty());
    }
    List<Interval> direct = bothSides(question, inSet, monitor.part(0, 2));
    // Errors are relative, so a probability near one is known better from its complement.
    boolean[] others = new boolean[inSet.length];
    IntStream.range(0, others.length).forEach(s -> others[s] = !inSet[s]);
    List<Interval> indirect =
        direct.stream().anyMatch(bound -> bound.high() > 0.5)
            ? bothSides(question, others, monitor.part(1, 2)).stream()
                .map(start::complement)
                .toList()
            : List.of();
    monitor.progress(1);
    return IntStream.range(0, count)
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

  private static List<Interval> bothSides(Question question, boolean[] set, Monitor monitor) {
    List<List<Double>> ends =
        Parallel.map(
            2,
            i ->
                i == 0
                    ? question.answer(set, Outward.LOWER, monitor.withoutProgress())
                    : question.answer(set, Outward.UPPER, monitor));
    return IntStream.range(0, Math.min(ends.get(0).size(), ends.get(1).size()))
        .mapToObj(i -> new Interval(ends.get(0).get(i), ends.get(1).get(i)))
        .toList();
  }

  private List<Double> sweep(boolean[] set, Outward side, double[] times, Monitor monitor) {
    IntervalUniformization sweep =
        new IntervalUniformization(
            chain, set, side, times[times.length - 1], IntervalChain.budget(monitor));
    List<Double> bounds = new ArrayList<>();
    while (bounds.size() < times.length && sweep.advanceTo(times[bounds.size()])) {
      bounds.add(start.expectation(sweep::at, side));
      monitor.step(bounds.size(), times.length);
    }
    return bounds;
  }
}
