package org.upstate.engine.internal.renewal;

import java.util.Arrays;
import org.upstate.engine.internal.overtime.LegendreRule;

/**
 * A stretch of time, on which a function is the polynomial through its values at 16 Gauss nodes.
 */
record Panel(double start, double end) {
  static final double[] NODES = LegendreRule.nodes();
  static final double[] WEIGHTS = LegendreRule.weights(1);
  static final int SIZE = NODES.length;

  private static final double[] BARYCENTRIC =
      Arrays.stream(NODES)
          .map(
              own ->
                  1
                      / Arrays.stream(NODES)
                          .filter(other -> other != own)
                          .reduce(1, (product, other) -> product * (own - other)))
          .toArray();

  double width() {
    return end - start;
  }

  double node(int node) {
    return start + NODES[node] * width();
  }

  /** Sets the weight of each node's value in the polynomial at a place from 0 to 1. */
  static void basis(double place, double[] basis) {
    double sum = 0;
    for (int node = 0; node < SIZE; node++) {
      double distance = place - NODES[node];
      basis[node] = BARYCENTRIC[node] / (distance == 0 ? 1e-100 : distance);
      sum += basis[node];
    }
    double factor = 1 / sum;
    for (int node = 0; node < SIZE; node++) {
      basis[node] *= factor;
    }
  }
}
