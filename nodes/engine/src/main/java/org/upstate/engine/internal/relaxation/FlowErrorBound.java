package org.upstate.engine.internal.relaxation;

import org.upstate.engine.internal.Sums;

/**
 * Proves that a flow z is accurate in every entry, or finds that it cannot.
 *
 * <p>Hold the busiest node fixed. On the others, I - A has an inverse with no negative entry. So if
 * the residual is at most e z, and some u has (I - A) u at least z, the error is at most e u. The
 * ratio u / z is about the number of jumps from the busiest node. Where the chain mixes slowly, for
 * whatever reason, it is huge, and a small residual alone passes for nothing. The proof costs one
 * rough solve for u, and up to four for corrections.
 *
 * <p>On such inverses: A. Berman and R. J. Plemmons, <i>Nonnegative Matrices in the Mathematical
 * Sciences</i>, SIAM, 1994, chapter 6.
 */
public final class FlowErrorBound {
  /** The relative error allowed in each entry, after scaling by a sum or by another entry. */
  private static final double ACCURACY = 5e-11;

  /** Past this many jumps, rounding would hide whether u is large enough. */
  private static final double MOST_JUMPS = 1e14;

  /** Flows below this are only proven to be that small. */
  public static final double NEGLIGIBLE = 1e-260;

  private static final int MOST_REFINEMENTS = 4;

  private FlowErrorBound() {}

  /**
   * Refines a nearly balanced flow until it is proven.
   *
   * @return the largest u / z, by which errors may grow; NaN if there is no proof
   */
  public static double refine(JumpMatrix jumps, double[] flow, Relaxation relaxation) {
    double growth = growth(jumps, flow, relaxation);
    if (!(growth < MOST_JUMPS)) {
      return Double.NaN;
    }
    // Corrections are kept apart from the flow, whose rounding alone may leave too much residual.
    double tolerance = ACCURACY / (2 * growth);
    double[] residual = jumps.imbalance(flow, new double[flow.length]);
    double[] corrected = flow.clone();
    for (int round = 0; Flows.relative(residual, flow) > tolerance; round++) {
      double[] correction = new double[flow.length];
      if (round == MOST_REFINEMENTS
          || !relaxation.improve(correction, residual, r -> Flows.relative(r, flow), tolerance / 2)
          || Flows.relative(correction, flow) > 1e-3) {
        return Double.NaN;
      }
      residual = jumps.imbalance(correction, residual);
      Sums.add(corrected, 1, correction);
    }
    System.arraycopy(corrected, 0, flow, 0, flow.length);
    return growth;
  }

  private static double growth(JumpMatrix jumps, double[] flow, Relaxation relaxation) {
    int root = Sums.largest(flow);
    double[] source = new double[flow.length];
    double total = 0;
    for (int i = 0; i < flow.length; i++) {
      source[i] = flow[i] + Flows.FLOOR;
      total += source[i];
    }
    source[root] -= total;
    double[] u = new double[flow.length];
    if (!relaxation.improve(u, source, r -> Flows.relative(r, flow), 0.4)) {
      return Double.NaN;
    }
    double missing = Flows.relative(jumps.imbalance(u, source), flow);
    double lowest = 0;
    double highest = 1;
    for (int i = 0; i < flow.length; i++) {
      double ratio = u[i] / (flow[i] + NEGLIGIBLE);
      lowest = ratio < lowest ? ratio : lowest;
      highest = ratio > highest ? ratio : highest;
    }
    // The margin of 0.05 covers rounding, and the corrections that are still to come.
    return missing < 0.75 ? (highest - lowest) / (0.95 - missing) : Double.NaN;
  }
}
