package org.upstate.engine.internal.overtime;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.FillPattern;
import org.upstate.engine.internal.graph.MinimumDegree;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.overtime.ToleranceRefinement.Solved;

/**
 * Solves by the cheapest of {@link ScalingAndSquaring}, {@link Uniformization} and {@link
 * LaguerreSteps}. Where that is dear, it first spends a small share on {@link
 * SteadyStateDetection}. Two states have a {@link TwoStateFormula}.
 */
public final class CheapestMethod {
  // Costs are in multiply-adds of a sparse product, a few of which take a nanosecond.
  private static final double TRIVIAL = 1e5;
  private static final double DEAR = 2e8;
  private static final double BEARABLE = 5e12;
  private static final double MOST_SETTLING = 5e11;
  private static final double MOST_ELIMINATION = 2e10;

  /** Fewer jumps than these would hardly settle a chain, nor pay for an elimination. */
  private static final double FEW_JUMPS = 1000;

  private static final double MOST_FILL = 2e7;
  private static final double MOST_JUMPS_IN_ALL = 1e100;

  /** The numbers that one batch of directions may add to a method's memory. */
  private static final double BATCH_ENTRIES = 4e6;

  private final TransitionGraph chain;
  private final Partition grouping;
  private final TimeGrid grid;
  private final @Nullable Method only;
  private boolean ordered;
  private @Nullable FillPattern pattern;

  public enum Method {
    SQUARING,
    UNIFORMIZATION,
    LAGUERRE_STEPS,
    STEADY_STATE_DETECTION
  }

  /** Tests hold it to {@code only} one method. */
  public CheapestMethod(
      TransitionGraph chain, Partition grouping, double[] times, @Nullable Method only) {
    this.chain = chain;
    this.grouping = grouping;
    this.grid = TimeGrid.of(times);
    this.only = only;
    Limit.checkMemory(8.0 * times.length * grouping.groups(), "The result for all times");
  }

  public Solved solve(TransitionRates values, Monitor monitor) {
    KolmogorovEquations equations = KolmogorovEquations.of(chain, values, List.of());
    double fastest = equations.matrix(0).fastest();
    if (!(fastest * grid.horizon() <= MOST_JUMPS_IN_ALL)) {
      throw new UpstateException(describe(fastest) + " That is too long: check the units.");
    }
    if (only != null) {
      return run(only, equations, monitor);
    }
    return chain.states() == 2 && values.conserves()
        ? Solved.by(new TwoStateFormula(chain, grouping, grid), values, monitor)
        : cheapest(equations, fastest, monitor);
  }

  private Solved cheapest(KolmogorovEquations equations, double fastest, Monitor monitor) {
    double cost = ScalingAndSquaring.cost(chain, grid, fastest);
    Method best = Method.SQUARING;
    if (cost <= TRIVIAL || grid.count() == 0) {
      return run(best, equations, monitor);
    }
    double sparse = Uniformization.cost(chain, grouping, grid, fastest);
    if (sparse < cost) {
      cost = sparse;
      best = Method.UNIFORMIZATION;
    }
    if (cost > DEAR && fastest * grid.horizon() > 30 * FEW_JUMPS && !equations.matrix(0).gains()) {
      FillPattern fill = pattern(monitor);
      if (fill != null && LaguerreSteps.cost(fill, grid, fastest) < cost) {
        cost = LaguerreSteps.cost(fill, grid, fastest);
        best = Method.LAGUERRE_STEPS;
      }
    }
    // Uniformization often costs far less than its estimate, so less is staked against it.
    double stake = cost / (best == Method.UNIFORMIZATION ? 12 : 3);
    double jumps =
        Math.min(MOST_SETTLING, stake) / SteadyStateDetection.costPerJump(chain, grouping);
    Solved settled = cost > DEAR && jumps >= FEW_JUMPS ? settle(equations, jumps, monitor) : null;
    if (settled != null) {
      return withinReach(settled, jumps * SteadyStateDetection.costPerJump(chain, grouping) / 2);
    }
    if (cost > BEARABLE) {
      throw tooHard(fastest);
    }
    return withinReach(run(best, equations, monitor), cost);
  }

  /** Makes the solution refuse derivatives that would take many hours. */
  private Solved withinReach(Solved solved, double cost) {
    TransientMethod method = solved.method();
    return new Solved(
        (values, directions, monitor) -> {
          if (cost * directions.size() > 2 * BEARABLE) {
            throw new UpstateException(
                "Derivatives over time by "
                    + Numbers.count(directions.size())
                    + " parameters would take too long on "
                    + Numbers.count(chain.states())
                    + " states. Vary fewer parameters, or ask for earlier times or the long run.");
          }
          return method.solve(values, directions, monitor);
        },
        solved.probabilities());
  }

  private Solved run(Method method, KolmogorovEquations equations, Monitor monitor) {
    return switch (method) {
      case SQUARING ->
          Solved.by(
              batched(
                  new ScalingAndSquaring(chain, grouping, grid),
                  ScalingAndSquaring.entries(chain, grid)),
              equations.numbers().get(0),
              monitor);
      case UNIFORMIZATION -> {
        Limit.checkMemory(
            28.0 * chain.edges() + 100.0 * chain.states(), "Solving this model over time");
        yield ToleranceRefinement.solve(
            tolerance ->
                batched(
                    new Uniformization(chain, grouping, grid, tolerance),
                    8.0 * chain.states() + chain.edges()),
            equations,
            grouping,
            grid,
            monitor);
      }
      case LAGUERRE_STEPS -> {
        FillPattern fill = Objects.requireNonNull(pattern(monitor));
        yield ToleranceRefinement.solve(
            tolerance ->
                batched(
                    new LaguerreSteps(chain, grouping, grid, fill, tolerance),
                    2.0 * fill.later().length + 8.0 * chain.states()),
            equations,
            grouping,
            grid,
            monitor);
      }
      case STEADY_STATE_DETECTION ->
          Optional.ofNullable(settle(equations, PoissonMixture.MOST_JUMPS, monitor))
              .orElseThrow(() -> tooHard(equations.matrix(0).fastest()));
    };
  }

  private TransientMethod batched(TransientMethod method, double entries) {
    return method.inBatches(BATCH_ENTRIES / entries, grouping.groups());
  }

  private @Nullable Solved settle(KolmogorovEquations equations, double jumps, Monitor monitor) {
    double entries = (2.0 * grouping.groups() + 8) * chain.states() + 2.0 * chain.edges();
    if (8 * entries > Runtime.getRuntime().maxMemory() / 2.0) {
      return null;
    }
    int most = (int) Math.min(PoissonMixture.MOST_JUMPS, jumps);
    double[][] sums = new SteadyStateDetection(equations, grouping, grid).solve(most, monitor);
    TransientMethod withDerivatives =
        (values, directions, silent) -> {
          SteadyStateDetection settling =
              new SteadyStateDetection(
                  KolmogorovEquations.of(chain, values, directions), grouping, grid);
          double[][] slopes = settling.solve(Math.min(PoissonMixture.MOST_JUMPS, 4 * most), silent);
          if (slopes == null) {
            throw tooHard(RateMatrix.of(chain, values).fastest());
          }
          return slopes;
        };
    return sums == null ? null : new Solved(batched(withDerivatives, entries), sums);
  }

  /** The pattern of the chain's elimination, found once; null if that is too large. */
  private synchronized @Nullable FillPattern pattern(Monitor monitor) {
    if (!ordered) {

      double fill = Math.min(MOST_FILL, Runtime.getRuntime().maxMemory() / 100.0);
      pattern =
          chain.edges() > fill
              ? null
              : MinimumDegree.order(chain, chain.states(), MOST_ELIMINATION, fill, monitor);
      ordered = true;
    }
    return pattern;
  }

  private UpstateException tooHard(double fastest) {
    return new UpstateException(
        describe(fastest)
            + " With "
            + Numbers.count(chain.states())
            + " states, no method reaches the required accuracy in bearable time and memory. Ask"
            + " for fewer or earlier times, for one row per level, or for the long run; or split"
            + " the model into components.");
  }

  private String describe(double fastest) {
    return "The last time is "
        + Numbers.brief(grid.horizon())
        + ", and a state is left at a rate of "
        + Numbers.brief(fastest)
        + ".";
  }
}
