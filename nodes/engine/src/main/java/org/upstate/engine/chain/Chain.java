package org.upstate.engine.chain;

import java.util.Arrays;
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

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the arrays are as described above
   */
  public Chain {
    if (firstEdge.length == 0
        || firstEdge[0] != 0
        || firstEdge[firstEdge.length - 1] != target.length
        || rateIndex.length != target.length) {
      throw new IllegalArgumentException("Each edge needs a source, a target and a rate");
    }
    int states = firstEdge.length - 1;
    for (int state = 0; state < states; state++) {
      checkRow(state, firstEdge, target, rateIndex);
    }
    if (Arrays.stream(startStates).filter(state -> state >= 0 && state < states).distinct().count()
        != startStates.length) {
      throw new IllegalArgumentException("The start states must be distinct states");
    }
  }

  /**
   * Sorts a list of edges by source, keeping their order otherwise.
   *
   * @throws IllegalArgumentException unless each edge joins two different states and has a rate
   */
  public static Chain of(
      int states, int[] source, int[] target, int[] rateIndex, int[] startStates) {
    if (source.length != target.length
        || source.length != rateIndex.length
        || !Arrays.stream(source).allMatch(from -> from >= 0 && from < states)) {
      throw new IllegalArgumentException("Each edge needs a source, a target and a rate");
    }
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

  private static void checkRow(int state, int[] firstEdge, int[] target, int[] rateIndex) {
    int end = firstEdge[state + 1];
    boolean valid = firstEdge[state] <= end && end <= target.length;
    for (int edge = firstEdge[state]; valid && edge < end; edge++) {
      valid =
          target[edge] >= 0
              && target[edge] < firstEdge.length - 1
              && target[edge] != state
              && rateIndex[edge] >= 0;
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "The edges of state " + state + " must lead to other states, and have rates");
    }
  }
}
