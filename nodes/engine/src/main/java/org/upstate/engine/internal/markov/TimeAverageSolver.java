package org.upstate.engine.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.model.Edges;

/**
 * The mean of each group's probability over [0, t]. Every state leaks into a counter for its group
 * at a rate e with e t below 1e-21, so the counter holds e times the integral, and the rest is
 * unchanged. It costs a solve with one more edge for each state, and twice the groups.
 */
public final class TimeAverageSolver implements Solver {
  /** Up to this time a counter could underflow, and no model has yet moved. */
  private static final double INSTANT = 1e-150;

  private final int groups;
  private final double[] times;
  private final double leak;
  private final Solver extended;

  /** The times are not empty; {@code rates} is the length of the chain's rate arrays. */
  public TimeAverageSolver(
      Chain chain, int rates, Grouping grouping, double[] times, ChainSolvers method) {
    this.times = times;
    groups = grouping.groups();
    leak = 0x1p-70 / Math.max(1, times[times.length - 1]);
    int states = chain.states();
    Edges edges = new Edges();
    for (int from = 0; from < states; from++) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        edges.add(from, chain.target()[edge], chain.rateIndex()[edge]);
      }
      edges.add(from, states + grouping.groupOfState()[from], rates);
    }
    int[] groupOf =
        IntStream.concat(
                Arrays.stream(grouping.groupOfState()), IntStream.range(groups, 2 * groups))
            .toArray();
    extended =
        method.solver(
            edges.toChain(states + groups, chain.startStates()),
            new Grouping(groupOf, 2 * groups),
            times);
  }

  @Override
  public Solution solve(
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    Supplier<List<ChainValues>> slopes =
        () -> directions.get().stream().map(each -> append(each, 0)).toList();
    return new Averages(extended.solve(append(values, leak), slopes, null, monitor));
  }

  private static ChainValues append(ChainValues values, double rate) {
    return new ChainValues(
        append(values.inflow(), rate), append(values.outflow(), rate), values.initial());
  }

  private static double[] append(double[] rates, double rate) {
    double[] longer = Arrays.copyOf(rates, rates.length + 1);
    longer[rates.length] = rate;
    return longer;
  }

  /** At time 0 the mean is the probability itself. */
  private final class Averages implements Solution {
    private final Solution counted;

    Averages(Solution counted) {
      this.counted = counted;
    }

    @Override
    public double[] values(int time) {
      return scale(
          time, Arrays.copyOfRange(counted.values(time), offset(time), offset(time) + groups));
    }

    @Override
    public double[] derivatives(int time, double[] weights) {
      double[] placed = new double[2 * groups];
      System.arraycopy(weights, 0, placed, offset(time), groups);
      return scale(time, counted.derivatives(time, placed));
    }

    private int offset(int time) {
      return times[time] < INSTANT ? 0 : groups;
    }

    private double[] scale(int time, double[] counts) {
      return times[time] < INSTANT
          ? counts
          : Arrays.stream(counts).map(count -> count / leak / times[time]).toArray();
    }
  }
}
