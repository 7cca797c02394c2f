package org.upstate.engine.internal.relaxation;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.upstate.engine.internal.Sums;

/**
 * One cycle of the generalised minimal residual method. Its m steps apply the operator m times, and
 * cost O(m^2 n) besides.
 *
 * <p>Y. Saad and M. H. Schultz, "GMRES: a generalized minimal residual algorithm for solving
 * nonsymmetric linear systems", <i>SIAM Journal on Scientific and Statistical Computing</i> 7(3),
 * 856-869, 1986.
 */
final class Gmres {
  private static final int MOST_STEPS = 30;
  private static final int FEWEST_STEPS = 8;

  /** The basis is kept to about this many numbers. */
  private static final int ROOM = 16_000_000;

  private Gmres() {}

  static int mostSteps(int unknowns) {
    return Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, ROOM / unknowns));
  }

  /** Approaches the x that the operator maps to b, until the residual falls by a factor. */
  static double[] solve(UnaryOperator<double[]> operator, double[] b, double reduction) {
    int most = mostSteps(b.length);
    double[][] basis = new double[most + 1][];
    double[][] columns = new double[most][];
    double[] cosine = new double[most];
    double[] sine = new double[most];
    double[] right = new double[most + 1];
    basis[0] = b.clone();
    right[0] = normalize(basis[0]);
    double goal = reduction * right[0];
    int steps = 0;
    while (steps < most && Math.abs(right[steps]) > goal) {
      double[] next = operator.apply(basis[steps]);
      double[] column = new double[steps + 1];
      for (int i = 0; i <= steps; i++) {
        column[i] = Sums.dot(next, basis[i]);
        Sums.add(next, -column[i], basis[i]);
      }
      double below = normalize(next);
      for (int i = 0; i < steps; i++) {
        double upper = cosine[i] * column[i] + sine[i] * column[i + 1];
        column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
        column[i] = upper;
      }
      double pivot = StrictMath.hypot(column[steps], below);
      if (!(pivot > 1e-13)) {
        break; // The operator is singular, and the basis has reached its null vector.
      }
      cosine[steps] = column[steps] / pivot;
      sine[steps] = below / pivot;
      column[steps] = pivot;
      right[steps + 1] = -sine[steps] * right[steps];
      right[steps] *= cosine[steps];
      columns[steps++] = column;
      basis[steps] = next;
    }
    double[] x = new double[b.length];
    for (int j = steps - 1; j >= 0; j--) {
      double weight = right[j] / columns[j][j];
      for (int i = 0; i < j; i++) {
        right[i] -= weight * columns[j][i];
      }
      Sums.add(x, weight, basis[j]);
    }
    return x;
  }

  private static double normalize(double[] v) {
    double length = Math.sqrt(Sums.dot(v, v));
    if (length < 1e-100 || length > 1e100) {
      double factor = length < 1 ? 0x1p600 : 0x1p-600; // The squares may have left the range.
      length = Math.sqrt(Arrays.stream(v).map(x -> x * factor).map(x -> x * x).sum()) / factor;
    }
    for (int i = 0; length > 0 && i < v.length; i++) {
      v[i] /= length;
    }
    return length;
  }
}
