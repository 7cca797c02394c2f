package org.upstate.engine.internal.enclosure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.graph.BreadthFirstSearch;

/**
 * Bounds the long-run share of time in a set, from each state. The time is spent in the closed
 * classes, or in states that the chain may never leave because their ways out may have rate zero.
 * It costs one {@link PolicyIteration} or {@link IntervalUniformization} for each class, and one
 * more for the way there. See M. L. Puterman, Markov Decision Processes, Wiley, 1994, chapter 9.
 */
public final class LongRunBound {
  /** The operations of an elimination that is tried first, and of one that is the last resort. */
  private static final long CHEAP = 50_000;

  private static final long DEAR = 500_000;

  private LongRunBound() {}

  public static Optional<double[]> of(
      IntervalChain chain,
      boolean[] inSet,
      Outward side,
      StepBudget eliminating,
      StepBudget sweeping) {
    double[] own = IntStream.range(0, inSet.length).mapToDouble(s -> inSet[s] ? 1 : 0).toArray();
    BitSet closed = new BitSet();
    for (int[] members : closedClasses(chain)) {
      eliminating.spend(members.length);
      Optional<Double> share =
          share(
              chain.on(members), IntervalChain.select(inSet, members), side, eliminating, sweeping);
      if (share.isEmpty()) {
        return Optional.empty();
      }
      for (int state : members) {
        own[state] = share.get();
        closed.set(state);
      }
    }
    BitSet passing = chain.backwards(true).reach(closed.stream().toArray());
    passing.andNot(closed);

    // No state does better than the best place to stay that it can reach.
    double[] bounds = new double[own.length];
    BreadthFirstSearch backwards = chain.backwards(false);
    IntStream.range(0, own.length)
        .filter(s -> !passing.get(s))
        .boxed()
        .sorted(Comparator.comparingDouble(s -> -side.sign * own[s]))
        .forEach(stay -> Arrays.stream(backwards.visit(stay)).forEach(s -> bounds[s] = own[stay]));
    if (!passing.isEmpty() && Arrays.stream(bounds).anyMatch(bound -> bound != bounds[0])) {
      new PolicyIteration(chain, side, DEAR, eliminating)
          .arrival(passing, bounds)
          .ifPresent(weighed -> Arrays.setAll(bounds, s -> side.tighter(bounds[s], weighed[s])));
    }
    return Optional.of(bounds);
  }

  private static Optional<Double> share(
      IntervalChain closed,
      boolean[] inSet,
      Outward side,
      StepBudget eliminating,
      StepBudget sweeping) {
    if (IntStream.range(0, inSet.length).allMatch(s -> inSet[s] == inSet[0])) {
      return Optional.of(inSet[0] ? 1.0 : 0.0);
    }
    return new PolicyIteration(closed, side, CHEAP, eliminating)
        .share(inSet)
        .or(
            () -> {
              // A bound on the probability at all late times also bounds its average.
              IntervalUniformization sweep =
                  new IntervalUniformization(
                      closed, inSet, side, Double.POSITIVE_INFINITY, sweeping);
              return sweep.advanceTo(Double.POSITIVE_INFINITY)
                  ? Optional.of(sweep.at(0))
                  : Optional.empty();
            })
        .or(() -> new PolicyIteration(closed, side, DEAR, eliminating).share(inSet));
  }

  /**
   * The closed classes, each in rising order. No root of the backward searches leads to an earlier
   * one, so taken from the last, each root either lies in a new closed class or leads to a known
   * one.
   */
  private static List<int[]> closedClasses(IntervalChain chain) {
    Deque<Integer> roots = new ArrayDeque<>();
    BreadthFirstSearch backwards = chain.backwards(false);
    for (int state = 0; state < chain.states(); state++) {
      if (backwards.visit(state).length > 0) {
        roots.push(state);
      }
    }
    List<int[]> classes = new ArrayList<>();
    BreadthFirstSearch leadToKnown = chain.backwards(false);
    BreadthFirstSearch closed = chain.forwards();
    for (int root : roots) {
      if (leadToKnown.visit(root).length > 0) {
        classes.add(Arrays.stream(closed.visit(root)).sorted().toArray());
      }
    }
    return classes;
  }
}
