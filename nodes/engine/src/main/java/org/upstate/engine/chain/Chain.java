package org.upstate.engine.chain;

import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The shape of a chain, without its numbers, in compressed sparse rows. One chain serves every
 * point of a parameter box. The arrays are shared, and must not be changed.
 *
 * @param firstEdge the edges out of state s are {@code firstEdge[s]} up to {@code firstEdge[s + 1]}
 * @param target each edge's target, never its source; parallel edges add up
 * @param rateIndex each edge's position in the rate arrays of {@link ChainValues}
 * @param startStates the distinct states that may have an initial probability
 */
public record Chain(int[] firstEdge, int[] target, int[] rateIndex, int[] startStates) {
  /** Sorts a list of edges by source, keeping their order otherwise. */
  public static Chain of(
      int states, int[] source, int[] target, int[] rateIndex, int[] startStates) {
    int[] firstEdge = TransitionGraph.rowStarts(states, source);
    int[] next = firstEdge.clone();
    int[] sortedTarget = new int[source.length];
    int[] sortedRate = new int[source.length];
    for (int edge = 0; edge < source.length; edge++) {
      int place = next[source[edge]]++;
      sortedTarget[place] = target[edge];
      sortedRate[place] = rateIndex[edge];
    }
    return new Chain(firstEdge, sortedTarget, sortedRate, startStates);
  }

  public int states() {
    return firstEdge.length - 1;
  }

  public int edges() {
    return target.length;
  }

  TransitionGraph graph() {
    return new TransitionGraph(firstEdge, target, rateIndex, startStates);
  }
}
