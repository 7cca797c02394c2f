package org.upstate.engine.internal.overtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * The classical Runge-Kutta method is stable at step h when |1 + z + z^2/2 + z^3/6 + z^4/24| is at
 * most 1 for z = h times each eigenvalue of the rate matrix.
 */
final class RungeKuttaStability {
  /** The stable region holds the disc about -r of this radius r, and so Gershgorin's discs. */
  private static final double DISC = 1.39;

  /** No stable point lies this far from 0. */
  private static final double REACH = 3;

  private static final int MOST_STATES_FOR_EIGENVALUES = 200;
  private static final int BISECTIONS = 30;
  private static final double ROUNDING = 1e-12;

  private RungeKuttaStability() {}

  /** Refuses an unstable step, and on a large chain one that is not certainly stable. */
  static void check(RateMatrix rates, double step) {
    double fastest = rates.fastest();
    if (step * fastest <= DISC) {
      return;
    }
    List<Complex> spectrum = eigenvalues(rates, fastest);
    double stable = DISC;
    if (!spectrum.isEmpty()) {
      if (isStable(spectrum, step * fastest)) {
        return;
      }
      double largest = spectrum.stream().mapToDouble(Complex::abs).max().orElseThrow();
      double unstable = Math.min(step * fastest, REACH / largest);
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (stable + unstable) / 2;
        if (isStable(spectrum, middle)) {
          stable = middle;
        } else {
          unstable = middle;
        }
      }
    }
    BigDecimal advice = new BigDecimal(stable / fastest, new MathContext(2, RoundingMode.DOWN));
    throw new UpstateException(
        "The Runge-Kutta method "
            + (spectrum.isEmpty() ? "may be" : "is")
            + " unstable at a step of "
            + Numbers.brief(step)
            + ", because a state is left at a rate of "
            + Numbers.brief(fastest)
            + ". Use a step of at most "
            + Numbers.format(advice.doubleValue())
            + ", or the solver 'auto'.");
  }

  /** The eigenvalues in units of the scale, or none where they cannot be had. */
  private static List<Complex> eigenvalues(RateMatrix rates, double scale) {
    int states = rates.chain().states();
    if (states > MOST_STATES_FOR_EIGENVALUES) {
      return List.of();
    }
    double[][] matrix = new double[states][states];
    for (int state = 0; state < states; state++) {
      double[] unit = new double[states];
      unit[state] = 1 / scale;
      rates.addProduct(unit, 0, 0, matrix[state], 0);
    }
    try {
      EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
      // A positive real part is growth that the equations have too, and no fault of the method.
      return IntStream.range(0, states)
          .mapToObj(
              i -> new Complex(Math.min(0, eigen.getRealEigenvalue(i)), eigen.getImagEigenvalue(i)))
          .toList();
    } catch (MathIllegalStateException | MathArithmeticException notConverged) {
      return List.of();
    }
  }

  private static boolean isStable(List<Complex> spectrum, double step) {
    for (Complex eigenvalue : spectrum) {
      Complex growth = Complex.ONE;
      for (int order = 4; order > 0; order--) {
        growth = growth.multiply(eigenvalue).multiply(step / order).add(1);
      }
      if (!(growth.abs() <= 1 + ROUNDING)) {
        return false;
      }
    }
    return true;
  }
}
