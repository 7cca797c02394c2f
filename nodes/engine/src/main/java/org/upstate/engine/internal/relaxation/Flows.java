package org.upstate.engine.internal.relaxation;

/** Helpers for flows: how often each node is visited, scaled to add up to one. */
public final class Flows {
  /** Flows near the end of the range of a double are measured against this instead. */
  public static final double FLOOR = 1e-280;

  private Flows() {}

  public static void normalize(double[] flow) {
    double sum = 0;
    for (double one : flow) {
      sum += one;
    }
    double factor = 1 / sum;
    for (int i = 0; i < flow.length; i++) {
      flow[i] *= factor;
    }
  }

  /** The largest ratio of a change to its flow; infinite if any is not a number. */
  public static double relative(double[] change, double[] flow) {
    double worst = 0;
    for (int i = 0; i < flow.length; i++) {
      double ratio = Math.abs(change[i]) / (flow[i] + FLOOR);
      if (!(ratio <= worst && ratio >= 0)) {
        worst = ratio > 0 ? ratio : Double.POSITIVE_INFINITY;
      }
    }
    return worst;
  }

  /** The sum of flow times the size of a value. */
  public static double weighted(double[] values, double[] flow) {
    double sum = 0;
    for (int i = 0; i < flow.length; i++) {
      sum += flow[i] * Math.abs(values[i]);
    }
    return sum;
  }
}
