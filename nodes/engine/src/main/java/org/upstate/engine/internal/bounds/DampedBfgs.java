package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A quadratic model of the cost, by BFGS with Powell's damping: J. Nocedal and S. J. Wright,
 * Numerical Optimization, second edition, Springer, 2006, procedure 18.2. A step costs the cube of
 * the parameters for each wall that it meets.
 */
final class DampedBfgs {
  /** The model is kept in units of the first gradient, so that tiny costs do not underflow. */
  private final double unit;

  private final double stride;
  private final int[] block;
  private RealMatrix hessian;

  /**
   * Starts a model.
   *
   * @param block the coordinates that may move
   * @param stride the share of the cube's width that the first step takes
   */
  DampedBfgs(double[] gradient, int[] block, double stride) {
    this.stride = stride;
    this.block = block;
    unit = Arrays.stream(own(gradient)).map(Math::abs).max().orElse(1);
    hessian = fresh(own(gradient));
  }

  private double[] own(double[] all) {
    return Arrays.stream(block).mapToDouble(i -> all[i]).toArray();
  }

  /** A model whose minimum lies one stride downhill in every coordinate. */
  private RealMatrix fresh(double[] gradient) {
    RealMatrix diagonal = new Array2DRowRealMatrix(gradient.length, gradient.length);
    for (int i = 0; i < gradient.length; i++) {
      diagonal.setEntry(i, i, Math.abs(gradient[i]) / unit / stride + 1e-12);
    }
    return diagonal;
  }

  void learn(Probe before, Probe after) {
    RealVector step =
        new ArrayRealVector(own(after.unit())).subtract(new ArrayRealVector(own(before.unit())));
    RealVector change =
        new ArrayRealVector(own(after.gradient()))
            .subtract(new ArrayRealVector(own(before.gradient())))
            .mapDivide(unit);
    RealVector expected = hessian.operate(step);
    double modelled = step.dotProduct(expected);
    double measured = step.dotProduct(change);
    if (measured < 0.2 * modelled) {
      double share = 0.8 * modelled / (modelled - measured);
      change = change.combine(share, 1 - share, expected);
      measured = 0.2 * modelled;
    }
    if (modelled > 0) {
      hessian = hessian.add(square(change, measured)).subtract(square(expected, modelled));
    }
  }

  private static RealMatrix square(RealVector vector, double divisor) {
    return vector.outerProduct(vector).scalarMultiply(1 / divisor);
  }

  /** A point of the cube where the model is lower: Newton steps, holding each wall that is hit. */
  double[] minimum(double[] start, double[] gradient) {
    double[] moved;
    try {
      moved = walk(own(start), own(gradient));
    } catch (NonPositiveDefiniteMatrixException rounding) {
      hessian = fresh(own(gradient));
      moved = walk(own(start), own(gradient));
    }
    double[] point = start.clone();
    for (int i = 0; i < block.length; i++) {
      point[block[i]] = moved[i];
    }
    return point;
  }

  private double[] walk(double[] start, double[] gradient) {
    double[] point = start.clone();
    int[] free =
        IntStream.range(0, start.length)
            .filter(i -> gradient[i] > 0 ? start[i] > 0 : gradient[i] < 0 && start[i] < 1)
            .toArray();
    while (free.length > 0) {
      double[] slope =
          hessian
              .operate(new ArrayRealVector(point).subtract(new ArrayRealVector(start)))
              .toArray();
      RealVector downhill =
          new ArrayRealVector(
              Arrays.stream(free).mapToDouble(i -> -slope[i] - gradient[i] / unit).toArray());
      double[] step =
          new CholeskyDecomposition(hessian.getSubMatrix(free, free), 1e-9, 0)
              .getSolver()
              .solve(downhill)
              .toArray();
      int wall = advance(point, free, step);
      free = Arrays.stream(free).filter(i -> wall >= 0 && i != wall).toArray();
    }
    return point;
  }

  /**
   * Takes as much of the step as the cube allows, and returns the coordinate that stopped it, or
   * -1.
   */
  private static int advance(double[] point, int[] free, double[] step) {
    double share = 1;
    int stop = -1;
    for (int j = 0; j < free.length; j++) {
      double room = (step[j] > 0 ? 1 - point[free[j]] : point[free[j]]) / Math.abs(step[j]);
      if (room < share) {
        share = room;
        stop = j;
      }
    }
    for (int j = 0; j < free.length; j++) {
      point[free[j]] = Math.max(0, Math.min(1, point[free[j]] + share * step[j]));
    }
    if (stop < 0) {
      return -1;
    }
    point[free[stop]] = step[stop] > 0 ? 1 : 0;
    return free[stop];
  }
}
