package org.upstate.engine.internal.overtime;

import java.util.List;

/**
 * Advances a vector and its derivatives by a time in which few jumps happen, through the series
 * exp(A h) = exp(-q h) sum (A + q I)^k h^k / k!, none of whose terms is negative. It stops once
 * term k is below 1e-17 of the sum in every entry; all later terms then add less than k + 1 times
 * that share to any entry.
 *
 * <p>Where probability is not conserved, vectors have two more entries, which count what has been
 * lost and gained. The sum over the states, plus the first, minus the second, is then constant. A
 * term costs O(edges) for each part.
 *
 * <p>C. Moler and C. Van Loan, "Nineteen dubious ways to compute the exponential of a matrix,
 * twenty-five years later", <i>SIAM Review</i> 45(1), 3-49, 2003.
 */
final class TaylorStep {
  private static final double TOLERANCE = 1e-17;

  private final RateMatrix rates;
  private final List<RateMatrix> slopes;
  private final CompressedRows[] products;
  private final int states;
  private final int width;
  private final double shift;

  TaylorStep(KolmogorovEquations equations) {
    rates = equations.matrix(0);
    slopes = equations.matrices().subList(1, equations.parts());
    states = equations.chain().states();
    width = equations.conserves() ? states : states + 2;
    shift = rates.fastest();
    products = new CompressedRows[equations.parts()];
    for (int part = 0; part < products.length; part++) {
      products[part] = CompressedRows.of(equations.matrix(part), part == 0 ? shift : 0);
    }
  }

  int width() {
    return width;
  }

  /** The value and one part for each direction. */
  int parts() {
    return slopes.size() + 1;
  }

  /** Advances one row of the block in place. */
  void advance(DualMatrix block, int row, double time) {
    int parts = parts();
    double[][] term = new double[parts][];
    for (int part = 0; part < parts; part++) {
      term[part] = block.row(part, row).clone();
    }
    double[] next = new double[width];
    boolean more = time > 0;
    for (int k = 1; more; k++) {
      more = false;
      // The value goes last, because the derivatives need its previous term.
      for (int part = parts - 1; part >= 0; part--) {
        products[0].addProduct(term[part], 0, next, 0);
        if (part > 0) {
          products[part].addProduct(term[0], 0, next, 0);
        }
        if (width > states) {
          count(term, part, next);
        }
        more |= accept(next, time / k, term[part], block.row(part, row));
      }
    }
    double decay = Math.exp(-shift * time);
    for (int part = 0; part < parts; part++) {
      double[] sum = block.row(part, row);
      for (int i = 0; i < width; i++) {
        sum[i] *= decay;
      }
    }
  }

  private void count(double[][] term, int part, double[] next) {
    double[] x = term[part];
    double lost = shift * x[states];
    double gained = shift * x[states + 1];
    for (int state = 0; state < states; state++) {
      double loss = rates.loss()[state];
      lost += x[state] * Math.max(loss, 0);
      gained += x[state] * Math.max(-loss, 0);
      if (part > 0) {
        double change = term[0][state] * slopes.get(part - 1).loss()[state];
        lost += loss < 0 ? 0 : change;
        gained -= loss < 0 ? change : 0;
      }
    }
    next[states] = lost;
    next[states + 1] = gained;
  }

  /** Moves the next term into place and into the sum, and tells whether it still mattered. */
  private static boolean accept(double[] next, double factor, double[] term, double[] sum) {
    boolean matters = false;
    for (int i = 0; i < next.length; i++) {
      double value = next[i] * factor;
      next[i] = 0;
      term[i] = value;
      sum[i] += value;
      matters |= Math.abs(value) > TOLERANCE * Math.abs(sum[i]);
    }
    return matters;
  }
}
