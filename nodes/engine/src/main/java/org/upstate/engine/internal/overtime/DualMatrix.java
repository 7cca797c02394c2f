package org.upstate.engine.internal.overtime;

import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;

/**
 * A dense matrix with no negative entry (part 0), and its derivative along each direction (the
 * other parts). An entry may have overflowed; zero times such an entry counts as zero. A product
 * costs O(rows x n^2) for each part.
 *
 * <p>A. Griewank and A. Walther, <i>Evaluating Derivatives</i>, 2nd edition, SIAM, 2008.
 */
final class DualMatrix {
  private static final int ROWS_PER_TASK = 32;
  private static final int INNER_BLOCK = 16;
  private static final double PARALLEL_WORK = 2e6;

  private final double[][][] parts;

  private DualMatrix(double[][][] parts) {
    this.parts = parts;
  }

  static DualMatrix zero(int parts, int rows, int columns) {
    double[][][] entries = new double[parts][][];
    for (int part = 0; part < parts; part++) {
      entries[part] = new double[rows][];
      for (int row = 0; row < rows; row++) {
        entries[part][row] = new double[columns];
      }
    }
    return new DualMatrix(entries);
  }

  double[] row(int part, int row) {
    return parts[part][row];
  }

  /** The first {@code count} of the listed rows, shared with this matrix. */
  DualMatrix select(int[] rows, int count) {
    double[][][] chosen = new double[parts.length][][];
    for (int part = 0; part < parts.length; part++) {
      chosen[part] = new double[count][];
      for (int i = 0; i < count; i++) {
        chosen[part][i] = parts[part][rows[i]];
      }
    }
    return new DualMatrix(chosen);
  }

  /** Replaces the first {@code count} of the listed rows by those of the other matrix. */
  void replace(int[] rows, int count, DualMatrix other) {
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < count; i++) {
        parts[part][rows[i]] = other.parts[part][i];
      }
    }
  }

  /**
   * The product with a square matrix, by the product rule.
   *
   * @param mayOverflow whether either matrix may hold infinite entries
   */
  DualMatrix times(DualMatrix square, boolean mayOverflow, Monitor monitor) {
    int rows = parts[0].length;
    int size = square.parts[0].length;
    DualMatrix product = zero(parts.length, rows, size);
    boolean careful = mayOverflow && (overflowed() || square.overflowed());
    if ((double) rows * size * size * parts.length < PARALLEL_WORK) {
      multiply(square, product, 0, rows, careful, monitor);
    } else {
      Parallel.forEach(
          (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
          task -> {
            int from = task * ROWS_PER_TASK;
            multiply(square, product, from, Math.min(rows, from + ROWS_PER_TASK), careful, monitor);
          });
    }
    return product;
  }

  private boolean overflowed() {
    for (double[][] part : parts) {
      for (double[] row : part) {
        for (double entry : row) {
          if (!Double.isFinite(entry)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void multiply(
      DualMatrix square, DualMatrix product, int from, int to, boolean careful, Monitor monitor) {
    for (int block = 0; block < square.parts[0].length; block += INNER_BLOCK) {
      monitor.checkCancelled();
      for (int part = 0; part < parts.length; part++) {
        for (int row = from; row < to; row++) {
          double[] sum = product.parts[part][row];
          addBlock(parts[part][row], square.parts[0], block, sum, careful);
          if (part > 0) {
            addBlock(parts[0][row], square.parts[part], block, sum, careful);
          }
        }
      }
    }
  }

  /** Adds a b to c, for a block of b's rows that is small enough to stay in the cache. */
  private static void addBlock(double[] a, double[][] b, int block, double[] c, boolean careful) {
    int end = Math.min(b.length, block + INNER_BLOCK);
    int k = block;
    for (; !careful && k + 4 <= end; k += 4) {
      addFourRows(a, b, k, c);
    }
    for (; k < end; k++) {
      addRow(a[k], b[k], c);
    }
  }

  private static void addFourRows(double[] a, double[][] b, int k, double[] c) {
    double a0 = a[k];
    double a1 = a[k + 1];
    double a2 = a[k + 2];
    double a3 = a[k + 3];
    if (a0 == 0 && a1 == 0 && a2 == 0 && a3 == 0) {
      return;
    }
    double[] b0 = b[k];
    double[] b1 = b[k + 1];
    double[] b2 = b[k + 2];
    double[] b3 = b[k + 3];
    for (int j = 0; j < c.length; j++) {
      c[j] += (a0 * b0[j] + a1 * b1[j]) + (a2 * b2[j] + a3 * b3[j]);
    }
  }

  private static void addRow(double a, double[] b, double[] c) {
    for (int j = 0; a != 0 && j < c.length; j++) {
      if (b[j] != 0) {
        c[j] += a * b[j];
      }
    }
  }

  /**
   * Scales each state's row of a propagator so that its sum, with what was lost, is one plus what
   * was gained (see {@link TaylorStep}), and makes the derivatives agree. Otherwise the rounding of
   * the sums would double with each squaring, and drown small exit rates.
   */
  void balance(int states) {
    int width = parts[0].length;
    int summed = Math.min(width, states + 1);
    for (int row = 0; row < states; row++) {
      double[] value = parts[0][row];
      double sum = sum(value, summed);
      double wanted = width > states ? 1 + value[states + 1] : 1;
      if (!Double.isFinite(sum + wanted)) {
        continue;
      }
      double factor = wanted / sum;
      for (int j = 0; j < summed; j++) {
        value[j] *= factor;
      }
      for (int part = 1; part < parts.length; part++) {
        double[] slope = parts[part][row];
        double excess = (sum(slope, summed) - (width > states ? slope[states + 1] : 0)) / wanted;
        for (int j = 0; Double.isFinite(excess) && j < summed; j++) {
          slope[j] -= excess * value[j];
        }
      }
    }
  }

  private static double sum(double[] row, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += row[j];
    }
    return sum;
  }
}
