package org.upstate.engine.internal.enclosure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * A chain in which each edge's rate lies anywhere in an interval, in compressed sparse rows. Edges
 * whose rate is surely zero are left out. Its rate operators cost one pass over the edges. See D.
 * Skulj, Efficient computation of the bounds of continuous time imprecise Markov chains, Applied
 * Mathematics and Computation 250 (2015), 165-180.
 */
public record IntervalChain(int[] firstEdge, int[] target, double[] low, double[] high) {
  /** The arithmetic that one bound may take: a few seconds, counted in steps along an edge. */
  public static final long MOST_STEPS = 2_000_000_000;

  public static IntervalChain of(Chain chain, List<Interval> rates) {
    int[] firstEdge = new int[chain.states() + 1];
    IntStream.Builder kept = IntStream.builder();
    for (int state = 0; state < chain.states(); state++) {
      firstEdge[state + 1] = firstEdge[state];
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        if (rates.get(chain.rateIndex()[edge]).high() > 0) {
          kept.add(edge);
          firstEdge[state + 1]++;
        }
      }
    }
    int[] edges = kept.build().toArray();
    return new IntervalChain(
        firstEdge,
        Arrays.stream(edges).map(edge -> chain.target()[edge]).toArray(),
        Arrays.stream(edges)
            .mapToDouble(edge -> Math.max(0, rates.get(chain.rateIndex()[edge]).low()))
            .toArray(),
        Arrays.stream(edges)
            .mapToDouble(edge -> rates.get(chain.rateIndex()[edge]).high())
            .toArray());
  }

  int states() {
    return firstEdge.length - 1;
  }

  int edges() {
    return target.length;
  }

  int mostEdgesOut() {
    return IntStream.range(0, states()).map(s -> firstEdge[s + 1] - firstEdge[s]).max().orElse(0);
  }

  public double fastestExit() {
    return IntStream.range(0, states())
        .mapToDouble(s -> Arrays.stream(high, firstEdge[s], firstEdge[s + 1]).sum())
        .max()
        .orElse(0);
  }

  /** The rate that serves the side, on an edge along which the value rises by so much. */
  double rate(int edge, double rise, Outward side) {
    return side.sign * rise > 0 ? high[edge] : low[edge];
  }

  /** One entry of the upper or lower transition rate operator, applied to the values. */
  double drift(double[] values, int state, Outward side) {
    double sum = 0;
    for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      double rise = values[target[edge]] - values[state];
      sum += rate(edge, rise, side) * rise;
    }
    return sum;
  }

  /**
   * Every interval a few ulps wider. That covers a rounded duration, which only scales the rates.
   */
  IntervalChain widened() {
    double share = 4 * Math.ulp(1.0);
    return new IntervalChain(
        firstEdge,
        target,
        Arrays.stream(low).map(rate -> rate * (1 - share)).toArray(),
        Arrays.stream(high).map(rate -> rate * (1 + share)).toArray());
  }

  /** The chain on some states, in rising order, that no edge leaves. */
  public IntervalChain on(int[] states) {
    if (states.length == states()) {
      return this;
    }
    int[] first = new int[states.length + 1];
    for (int i = 0; i < states.length; i++) {
      first[i + 1] = first[i] + firstEdge[states[i] + 1] - firstEdge[states[i]];
    }
    int[] edges =
        Arrays.stream(states)
            .flatMap(s -> IntStream.range(firstEdge[s], firstEdge[s + 1]))
            .toArray();
    return new IntervalChain(
        first,
        Arrays.stream(edges).map(edge -> Arrays.binarySearch(states, target[edge])).toArray(),
        Arrays.stream(edges).mapToDouble(edge -> low[edge]).toArray(),
        Arrays.stream(edges).mapToDouble(edge -> high[edge]).toArray());
  }

  public BreadthFirstSearch forwards() {
    return new BreadthFirstSearch(firstEdge, target, edge -> true);
  }

  /** A search against the edges: all of them, or only those whose rate cannot be zero. */
  BreadthFirstSearch backwards(boolean onlyCertain) {
    TransitionGraph turned =
        new TransitionGraph(firstEdge, target, IntStream.range(0, edges()).toArray(), new int[0])
            .reversed();
    return new BreadthFirstSearch(
        turned.firstEdge(),
        turned.target(),
        edge -> !onlyCertain || low[turned.rateIndex()[edge]] > 0);
  }

  public static boolean[] select(boolean[] flags, int[] positions) {
    boolean[] selected = new boolean[positions.length];
    for (int i = 0; i < positions.length; i++) {
      selected[i] = flags[positions[i]];
    }
    return selected;
  }
}
