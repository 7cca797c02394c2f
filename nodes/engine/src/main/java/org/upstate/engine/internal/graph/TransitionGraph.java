package org.upstate.engine.internal.graph;

/**
 * Labelled edges in compressed sparse rows. The components are those of the exported {@code Chain},
 * whose package depends on this one.
 */
public record TransitionGraph(int[] firstEdge, int[] target, int[] rateIndex, int[] startStates) {
  public int states() {
    return firstEdge.length - 1;
  }

  public int edges() {
    return target.length;
  }

  /** The graph with each edge turned round, and no start states. */
  public TransitionGraph reversed() {
    int[] first = rowStarts(states(), target);
    int[] next = first.clone();
    int[] from = new int[target.length];
    int[] rates = new int[target.length];
    for (int node = 0; node < states(); node++) {
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        int place = next[target[edge]]++;
        from[place] = node;
        rates[place] = rateIndex[edge];
      }
    }
    return new TransitionGraph(first, from, rates, new int[0]);
  }

  /** Where each row starts, given the row of every entry. */
  public static int[] rowStarts(int rows, int[] rowOfEntry) {
    int[] start = new int[rows + 1];
    for (int row : rowOfEntry) {
      start[row + 1]++;
    }
    for (int row = 0; row < rows; row++) {
      start[row + 1] += start[row];
    }
    return start;
  }
}
