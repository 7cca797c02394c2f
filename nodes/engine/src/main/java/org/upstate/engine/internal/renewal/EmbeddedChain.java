package org.upstate.engine.internal.renewal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.LongRunSolver;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.chain.TotalTimeSolver;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.Transition;

/**
 * The long run and the total times of a semi-Markov unit. They are those of the Markov chain that
 * has the same probability P of each transition and the same mean sojourn m, and so the rates P /
 * m. Only a state with several clocks needs a quadrature.
 *
 * <p>E. Cinlar, <i>Introduction to Stochastic Processes</i>, Prentice-Hall, 1975, chapter 10.
 */
final class EmbeddedChain {
  private final Kernel kernel;
  private final Solver limit;
  private final Solver totals;

  EmbeddedChain(Kernel kernel) {
    this.kernel = kernel;
    Edges edges = new Edges();
    for (int each = 0; each < kernel.transitions().size(); each++) {
      Transition transition = kernel.transitions().get(each);
      if (transition.from() != transition.to()) {
        edges.add(transition.from(), transition.to(), each);
      }
    }
    Chain chain = edges.toChain(kernel.states(), kernel.starts());
    limit = new LongRunSolver(chain, Grouping.eachState(kernel.states()));
    totals = new TotalTimeSolver(chain, Grouping.eachState(kernel.states()));
  }

  /** The share of time in each state, and then the frequency of each transition. */
  double[] longRun(double[] figures, Monitor monitor) {
    ChainValues values = values(figures);
    double[] rates = values.inflow();
    int states = kernel.states();
    double[] result = Arrays.copyOf(limit.solve(values, monitor).values(0), states + rates.length);
    for (int each = 0; each < rates.length; each++) {
      result[states + each] = rates[each] * result[kernel.transitions().get(each).from()];
    }
    return result;
  }

  /** The mean time in each state, from the start on. */
  double[] totalTimes(double[] figures, Monitor monitor) {
    return totals.solve(values(figures), monitor).values(0);
  }

  /** Whether the {@link #longRun} is spent in a cycle of fixed times, so that it is no limit. */
  boolean isPeriodic(double[] longRun) {
    int[] next = new int[kernel.states()];
    Arrays.fill(next, -1);
    BitSet random = new BitSet();
    for (int each = 0; each < kernel.transitions().size(); each++) {
      Transition transition = kernel.transitions().get(each);
      if (longRun[next.length + each] > 0 && transition.from() != transition.to()) {
        next[transition.from()] = transition.to();
        random.set(
            transition.from(),
            random.get(transition.from()) || !Kernel.isFixed(transition.clock()));
      }
    }
    random.stream().forEach(state -> next[state] = -1);
    for (int start = 0; start < next.length; start++) {
      int state = next[start];
      for (int step = 0; step < next.length && state >= 0 && state != start; step++) {
        state = next[state];
      }
      if (state == start) {
        return true;
      }
    }
    return false;
  }

  private ChainValues values(double[] figures) {
    double[] rates = new double[kernel.transitions().size()];
    for (int state = 0; state < kernel.states(); state++) {
      List<Integer> exits = kernel.exits(state);
      if (exits.stream().allMatch(exit -> kernel.clock(exit) instanceof Clock.Rate)) {
        exits.forEach(exit -> rates[exit] = figures[kernel.offset(exit)]);
      } else if (exits.size() == 1) {
        rates[exits.get(0)] = 1 / kernel.time(exits.get(0), figures).mean();
      } else {
        Sojourn race = new Sojourn(kernel, state, figures);
        double[] sums = race.totals();
        for (int k = 0; k < race.exits().length; k++) {
          rates[race.exits()[k]] = sums[1 + k] / sums[0];
        }
        if (race.fixedExit() >= 0) {
          rates[race.fixedExit()] = race.fixedShare() / sums[0];
        }
      }
    }
    return ChainValues.of(
        rates, Arrays.copyOfRange(figures, kernel.firstInitial(), figures.length));
  }
}
