package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The entries of A + shift I that are not zero, by rows. A derivative of A has few, and a zero must
 * not turn an overflowed probability into NaN. A product costs O(entries).
 *
 * <p>Y. Saad, <i>Iterative Methods for Sparse Linear Systems</i>, 2nd edition, SIAM, 2003, 3.4.
 */
record CompressedRows(int[] rows, int[] first, int[] columns, double[] entries) {
  static CompressedRows of(RateMatrix matrix, double shift) {
    TransitionGraph chain = matrix.chain();
    int[] rows = new int[chain.states()];
    int[] first = new int[chain.states() + 1];
    int[] columns = new int[chain.states() + chain.edges()];
    double[] entries = new double[columns.length];
    int count = 0;
    int at = 0;
    for (int state = 0; state < rows.length; state++) {
      for (int edge = chain.firstEdge()[state] - 1; edge < chain.firstEdge()[state + 1]; edge++) {
        boolean diagonal = edge < chain.firstEdge()[state];
        columns[at] = diagonal ? state : chain.target()[edge];
        entries[at] =
            diagonal ? shift - matrix.exit()[state] : matrix.inflow()[chain.rateIndex()[edge]];
        at += entries[at] == 0 ? 0 : 1;
      }
      if (at > first[count]) {
        rows[count] = state;
        first[++count] = at;
      }
    }
    return new CompressedRows(
        Arrays.copyOf(rows, count),
        Arrays.copyOf(first, count + 1),
        Arrays.copyOf(columns, at),
        Arrays.copyOf(entries, at));
  }

  /** Adds x times this matrix to y. Both vectors start at the given offsets. */
  void addProduct(double[] x, int fromX, double[] y, int fromY) {
    for (int i = 0; i < rows.length; i++) {
      double mass = x[fromX + rows[i]];
      if (mass != 0) {
        for (int at = first[i]; at < first[i + 1]; at++) {
          y[fromY + columns[at]] += mass * entries[at];
        }
      }
    }
  }
}
