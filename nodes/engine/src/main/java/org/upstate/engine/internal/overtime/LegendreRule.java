package org.upstate.engine.internal.overtime;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.upstate.engine.internal.Sums;

/**
 * The polynomial through a function's values at the 16 Gauss nodes of [0, 1], as a series of
 * Legendre polynomials. Its integral to a point within costs 256 products.
 *
 * <p>L. Greengard, "Spectral integration and two-point boundary value problems", <i>SIAM Journal on
 * Numerical Analysis</i> 28(4), 1071-1080, 1991.
 */
public final class LegendreRule {
  private static final int NODES = 16;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(NODES);

  /** For each degree, the weights of the values in its coefficient. */
  private static final double[][] COEFFICIENTS = coefficients();

  private LegendreRule() {}

  public static double[] nodes() {
    return IntStream.range(0, NODES).mapToDouble(node -> (1 + GAUSS.getPoint(node)) / 2).toArray();
  }

  /** The weights of the values in the integral from 0 to a point. At 1, they are Gauss's. */
  public static double[] weights(double until) {
    double[] weights = new double[NODES];
    Sums.add(weights, until, COEFFICIENTS[0]);
    if (until < 1) {
      double[] p = polynomials(2 * until - 1);
      for (int degree = 1; degree < NODES; degree++) {
        Sums.add(weights, (p[degree + 1] - p[degree - 1]) / (4 * degree + 2), COEFFICIENTS[degree]);
      }
    }
    return weights;
  }

  /** What the last two terms of the series can add to an integral, as an estimate of its error. */
  public static double misfit(double[] values) {
    return (Math.abs(Sums.dot(COEFFICIENTS[NODES - 2], values))
            + Math.abs(Sums.dot(COEFFICIENTS[NODES - 1], values)))
        / NODES;
  }

  private static double[][] coefficients() {
    double[][] weights = new double[NODES][NODES];
    for (int node = 0; node < NODES; node++) {
      double[] p = polynomials(GAUSS.getPoint(node));
      for (int degree = 0; degree < NODES; degree++) {
        weights[degree][node] = (degree + 0.5) * GAUSS.getWeight(node) * p[degree];
      }
    }
    return weights;
  }

  /** Bonnet's recursion. */
  private static double[] polynomials(double x) {
    double[] p = new double[NODES + 1];
    p[0] = 1;
    p[1] = x;
    for (int k = 1; k < NODES; k++) {
      p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1);
    }
    return p;
  }
}
