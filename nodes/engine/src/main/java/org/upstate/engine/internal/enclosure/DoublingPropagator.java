package org.upstate.engine.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.upstate.engine.internal.StepBudget;

/**
 * The transition matrices of a chain with fixed rates over spans that double from level to level.
 * Nothing is subtracted, so small entries keep their relative accuracy. Each doubling costs the
 * cube of the states. See C. Moler and C. Van Loan, Nineteen dubious ways to compute the
 * exponential of a matrix, twenty-five years later, SIAM Review 45 (2003), 3-49.
 */
final class DoublingPropagator {
  private static final int TERMS = 18;

  private final double[] rates;
  private final StepBudget work;
  private final List<double[][]> levels = new ArrayList<>();

  DoublingPropagator(IntervalChain chain, double[] rates, double fastest, StepBudget work) {
    this.rates = rates;
    this.work = work;
    int states = chain.states();
    double span = span(fastest, 0);
    double[][] sum = new double[states][states];
    for (int start = 0; start < states; start++) {
      // The Taylor series of exp((Q + I / (2 span)) span), whose terms are not negative.
      double[] term = new double[states];
      term[start] = 1;
      for (int k = 1; k <= TERMS; k++) {
        double[] next = new double[states];
        for (int s = 0; s < states; s++) {
          sum[start][s] += term[s];
          double stay = 0.5;
          for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
            next[chain.target()[edge]] += term[s] * (rates[edge] * span) / k;
            stay -= rates[edge] * span;
          }
          next[s] += term[s] * stay / k;
        }
        term = next;
      }
      normalise(sum[start]);
      work.spend((long) TERMS * (states + chain.edges()));
    }
    levels.add(sum);
  }

  /** A power of two. On the lowest level, the fastest state is left at most a quarter of a time. */
  static double span(double fastest, int level) {
    return Math.scalb(1.0, level - 3 - Math.getExponent(fastest));
  }

  double rate(int edge) {
    return rates[edge];
  }

  /** The expected value, one span of the level later, from each state. */
  double[] apply(int level, double[] values) {
    while (levels.size() <= level) {
      levels.add(square(levels.get(levels.size() - 1)));
    }
    double[][] matrix = levels.get(level);
    double[] expected = new double[values.length];
    for (int s = 0; s < values.length; s++) {
      for (int t = 0; t < values.length; t++) {
        expected[s] += matrix[s][t] * values[t];
      }
    }
    work.spend((long) values.length * values.length / 2 + 20);
    return expected;
  }

  private double[][] square(double[][] matrix) {
    int size = matrix.length;
    double[][] squared = new double[size][size];
    for (int s = 0; s < size; s++) {
      double[] row = squared[s];
      for (int via = 0; via < size; via++) {
        double first = matrix[s][via];
        double[] second = matrix[via];
        for (int t = 0; t < size; t++) {
          row[t] += first * second[t];
        }
      }
      normalise(row);
      work.spend((long) size * size / 6 + size);
    }
    return squared;
  }

  private static void normalise(double[] row) {
    double sum = 0;
    for (double entry : row) {
      sum += entry;
    }
    for (int t = 0; t < row.length; t++) {
      row[t] /= sum;
    }
  }
}
