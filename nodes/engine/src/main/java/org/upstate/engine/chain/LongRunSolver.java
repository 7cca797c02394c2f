package org.upstate.engine.chain;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.longrun.AbsorptionFlow;
import org.upstate.engine.internal.longrun.ClassDecomposition;
import org.upstate.engine.internal.longrun.DecompositionCache;
import org.upstate.engine.internal.longrun.LongRunGradient;
import org.upstate.engine.internal.longrun.SubchainMethod;
import org.upstate.engine.internal.longrun.WarmStarts;

/**
 * The long-run probability of each group of states, for any chain: each closed class has its
 * stationary distribution, weighted by the probability of ending there.
 */
public final class LongRunSolver implements Solver {
  private final DecompositionCache decompositions;
  private final Chain chain;
  private final Grouping grouping;

  public LongRunSolver(Chain chain, Grouping grouping) {
    this(chain, grouping, List.of(SubchainMethod.values()));
  }

  LongRunSolver(Chain chain, Grouping grouping, List<SubchainMethod> methods) {
    this.decompositions = new DecompositionCache(chain.graph(), methods);
    this.chain = chain;
    this.grouping = grouping;
  }

  @Override
  public Solution solve(
      ChainValues given,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    Solution closedForm = TwoStateLimit.of(chain, grouping, given, directions);
    if (closedForm != null) {
      return closedForm;
    }
    TransitionRates values = given.rates();
    ClassDecomposition parts = decompositions.of(values, monitor);
    AbsorptionFlow absorption = settled(parts, values, LimitSolution.near(near, parts), monitor);
    WarmStarts warmStarts = absorption.warmStarts();
    Monitor quiet = monitor.withoutProgress();
    return new LimitSolution(
        absorption.sums(grouping.partition(), true),
        parts.zeros(),
        warmStarts,
        directions,
        weights -> slopes(values, warmStarts, weights, quiet));
  }

  private TransitionRates slopes(
      TransitionRates values, WarmStarts warmStarts, double[] weights, Monitor monitor) {
    ClassDecomposition parts = decompositions.of(values, monitor);
    AbsorptionFlow absorption = settled(parts, values, warmStarts, monitor);
    IntToDoubleFunction reward = state -> weights[grouping.groupOfState()[state]];
    return new LongRunGradient(decompositions.chain(), parts, absorption, reward, monitor)
        .at(values);
  }

  private static AbsorptionFlow settled(
      ClassDecomposition parts, TransitionRates values, WarmStarts warmStarts, Monitor monitor) {
    AbsorptionFlow absorption = new AbsorptionFlow(parts, values, warmStarts, false, monitor);
    absorption.settle();
    return absorption;
  }
}
