package org.upstate.engine.internal.relaxation;

import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The jump probabilities A of an irreducible chain, in compressed rows, for the singular system v =
 * s + A v. With a row for the jumps into each node, v is a flow; transposed, a reward to come. Each
 * operation costs O(edges).
 */
public record JumpMatrix(int[] first, int[] column, double[] value) {
  int size() {
    return first.length - 1;
  }

  /** One Gauss-Seidel sweep, from the first row to the last or the other way. */
  public void sweep(double[] v, double[] source, boolean ascending) {
    if (ascending) {
      for (int row = 0; row < v.length; row++) {
        v[row] = rowSum(row, v, source[row]);
      }
    } else {
      for (int row = v.length - 1; row >= 0; row--) {
        v[row] = rowSum(row, v, source[row]);
      }
    }
  }

  void sweepBothWays(double[] v, double[] source) {
    sweep(v, source, false);
    sweep(v, source, true);
  }

  private double rowSum(int row, double[] v, double start) {
    double sum = start;
    for (int k = first[row]; k < first[row + 1]; k++) {
      sum += value[k] * v[column[k]];
    }
    return sum;
  }

  /** The residual s + A v - v, in plain arithmetic. */
  double[] residual(double[] v, double[] source) {
    double[] residual = new double[v.length];
    for (int row = 0; row < v.length; row++) {
      residual[row] = rowSum(row, v, source[row]) - v[row];
    }
    return residual;
  }

  /**
   * The residual of a flow: source plus inflow less outflow, in twice the precision (Knuth's
   * two-sum). An edge takes from one node exactly what it gives to another, so rounding acts only
   * as a change in the last digit of a rate.
   */
  double[] imbalance(double[] flow, double[] source) {
    double[] high = source.clone();
    double[] low = new double[high.length];
    for (int row = 0; row < high.length; row++) {
      for (int k = first[row]; k < first[row + 1]; k++) {
        double moved = value[k] * flow[column[k]];
        addExactly(high, low, row, moved);
        addExactly(high, low, column[k], -moved);
      }
    }
    for (int row = 0; row < high.length; row++) {
      high[row] += low[row];
    }
    return high;
  }

  private static void addExactly(double[] high, double[] low, int i, double term) {
    double sum = high[i] + term;
    double part = sum - high[i];
    low[i] += (high[i] - (sum - part)) + (term - part);
    high[i] = sum;
  }

  /** The residual of a reward to come, from differences, which a large constant does not spoil. */
  public double[] shortfall(double[] toCome, double[] source) {
    double[] residual = new double[source.length];
    for (int row = 0; row < residual.length; row++) {
      double sum = source[row];
      for (int k = first[row]; k < first[row + 1]; k++) {
        sum += value[k] * (toCome[column[k]] - toCome[row]);
      }
      residual[row] = sum;
    }
    return residual;
  }

  public JumpMatrix transposed() {
    int[] start = TransitionGraph.rowStarts(size(), column);
    int[] next = start.clone();
    int[] rows = new int[column.length];
    double[] values = new double[column.length];
    for (int row = 0; row < size(); row++) {
      for (int k = first[row]; k < first[row + 1]; k++) {
        int place = next[column[k]]++;
        rows[place] = row;
        values[place] = value[k];
      }
    }
    return new JumpMatrix(start, rows, values);
  }
}
