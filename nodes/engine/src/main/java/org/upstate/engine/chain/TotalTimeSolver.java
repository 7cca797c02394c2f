package org.upstate.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.longrun.AbsorptionFlow;
import org.upstate.engine.internal.longrun.ClassDecomposition;
import org.upstate.engine.internal.longrun.DecompositionCache;
import org.upstate.engine.internal.longrun.SubchainMethod;
import org.upstate.engine.internal.longrun.WarmStarts;

/**
 * The mean total time in each group of states, from time 0 on. It is infinite for a group with a
 * recurrent state that can be reached. With absorbing down states, the time in the up states is the
 * mean time to failure. Derivatives leave out the time in recurrent states, and are 0 for a time
 * that overflows.
 */
public final class TotalTimeSolver implements Solver {
  private final DecompositionCache decompositions;
  private final Grouping grouping;

  public TotalTimeSolver(Chain chain, Grouping grouping) {
    this(chain, grouping, List.of(SubchainMethod.values()));
  }

  TotalTimeSolver(Chain chain, Grouping grouping, List<SubchainMethod> methods) {
    this.decompositions = new DecompositionCache(chain.graph(), methods);
    this.grouping = grouping;
  }

  @Override
  public Solution solve(
      ChainValues given,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    TransitionRates values = given.rates();
    ClassDecomposition parts = decompositions.of(values, monitor);
    AbsorptionFlow absorption =
        new AbsorptionFlow(parts, values, LimitSolution.near(near, parts), true, monitor);
    double[] times = absorption.sums(grouping.partition(), false);
    int[] overflowed =
        IntStream.range(0, times.length).filter(g -> Double.isInfinite(times[g])).toArray();
    if (overflowed.length > 0) {
      monitor.warn("A mean time is above 1e308, the largest number, and is given as infinite.");
    }
    int[] classOf = parts.classes().classOf();
    for (int state = 0; state < classOf.length; state++) {
      if (parts.isClosed(classOf[state]) && parts.isReached(classOf[state])) {
        times[grouping.groupOfState()[state]] = Double.POSITIVE_INFINITY;
      }
    }
    WarmStarts warmStarts = absorption.warmStarts();
    Monitor quiet = monitor.withoutProgress();
    return new LimitSolution(
        times,
        parts.zeros(),
        warmStarts,
        directions,
        weights ->
            Arrays.stream(overflowed).anyMatch(group -> weights[group] > 0)
                ? TransitionRates.of(
                    new double[values.inflow().length], new double[values.initial().length])
                : slopes(values, warmStarts, weights, quiet));
  }

  private TransitionRates slopes(
      TransitionRates values, WarmStarts warmStarts, double[] weights, Monitor monitor) {
    ClassDecomposition parts = decompositions.of(values, monitor);
    AbsorptionFlow absorption = new AbsorptionFlow(parts, values, warmStarts, true, monitor);
    TransitionGraph whole = decompositions.chain();
    double[] toCome = new double[whole.states()];
    double[] slopes = new double[values.inflow().length];
    absorption.workBack(
        state -> weights[grouping.groupOfState()[state]], toCome, slopes, parts.hasZeros());
    if (parts.hasZeros()) {
      absorption.addIdleEdges(whole, false, toCome, slopes);
    }
    double[] byInitial = new double[values.initial().length];
    Arrays.setAll(byInitial, i -> toCome[whole.startStates()[i]]);
    return TransitionRates.of(slopes, byInitial);
  }
}
