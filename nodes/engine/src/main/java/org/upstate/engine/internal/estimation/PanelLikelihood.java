package org.upstate.engine.internal.estimation;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.estimation.Inspections.Gap;

/**
 * The log-likelihood of inspections, the sum of ln exp(Q gap)[from, to], at one set of rates, with
 * its derivatives.
 *
 * <p>With L the fastest rate of leaving a state and U = I + Q / L, a gap is m + x steps of 1 / L.
 * Its row of exp(Q m / L) is a product of repeated squares, and the rest is the series exp(-x)
 * sum(x^k U^k / k!). No term is negative, so small probabilities keep their relative accuracy. The
 * derivatives come from the same steps, run backwards. Gaps that share m and the first state share
 * all but one polynomial in x.
 */
final class PanelLikelihood {
  /** Terms of the series beyond the longest path; 1 / 19! is below the rounding error. */
  private static final int EXTRA_TERMS = 18;

  /** Below this a probability counts as 0, since its derivatives would overflow. */
  private static final double LEAST = 1e-250;

  private final int states;
  private final int[] from;
  private final int[] to;
  private final double pace;
  private final double[] jump;
  private final double[] stay;
  private final double[][][] squares;

  /** The terms v U^k / k! of the series for the current vector v. */
  private final double[][] terms;

  // Each of these is the derivative of the log-likelihood by its namesake.
  private final double[] byJump;
  private final double[] byStay;
  private final double[][][] bySquares;
  private final double[][] byTerms;

  private double value;

  /** The longest gap times the fastest rate must be well within the range of a long. */
  PanelLikelihood(
      Inspections data, double longestGap, List<Transition> transitions, double[] parameters) {
    states = data.states();
    from = transitions.stream().mapToInt(transition -> transition.move().from()).toArray();
    to = transitions.stream().mapToInt(transition -> transition.move().to()).toArray();
    jump = transitions.stream().mapToDouble(transition -> transition.rate(parameters)).toArray();
    double[] leaving = new double[states];
    for (int e = 0; e < jump.length; e++) {
      leaving[from[e]] += jump[e];
    }
    pace = Math.max(Arrays.stream(leaving).max().orElse(0), 0.5 / longestGap);
    Arrays.setAll(jump, e -> jump[e] / pace);
    stay = Arrays.stream(leaving).map(rate -> (pace - rate) / pace).toArray();
    int bits = Long.SIZE - Long.numberOfLeadingZeros((long) (pace * longestGap));
    squares = new double[bits][states][states];
    bySquares = new double[bits][states][states];
    terms = new double[states + EXTRA_TERMS][states];
    byTerms = new double[terms.length][states];
    byJump = new double[jump.length];
    byStay = new double[states];
    square();
    List<Gap> gaps = data.gaps();
    for (int next = 0; next < gaps.size() && Double.isFinite(value); ) {
      next = addGroup(gaps, next);
    }
    unsquare();
  }

  /** Minus infinity where some gap is impossible at these rates. */
  double value() {
    return value;
  }

  /** The expected number of a transition's events, given the inspections, over its rate. */
  double eventsPerRate(int transition) {
    return byJump[transition] / pace;
  }

  /** The expected time in a state, given the inspections. */
  double exposure(int state) {
    return byStay[state] / pace;
  }

  private void square() {
    for (int bit = 0; bit < squares.length; bit++) {
      for (int i = 0; i < states; i++) {
        double[] row = squares[bit][i];
        if (bit == 0) {
          expand(unit(i));
          for (double[] term : terms) {
            Arrays.setAll(row, j -> row[j] + term[j]);
          }
        } else {
          System.arraycopy(times(squares[bit - 1][i], squares[bit - 1]), 0, row, 0, states);
        }
        // Scaling to a sum of one is exp(-1) at first, and later stops rounding errors doubling.
        double sum = Arrays.stream(row).sum();
        Arrays.setAll(row, j -> row[j] / sum);
      }
    }
  }

  private void unsquare() {
    for (int bit = squares.length - 1; bit > 0; bit--) {
      for (int i = 0; i < states; i++) {
        double[] byRow = untimes(squares[bit - 1][i], bit - 1, bySquares[bit][i]);
        double[] sum = bySquares[bit - 1][i];
        Arrays.setAll(sum, j -> sum[j] + byRow[j]);
      }
    }
    for (int i = 0; i < states && squares.length > 0; i++) {
      expand(unit(i));
      double[] byRow = bySquares[0][i];
      for (double[] byTerm : byTerms) {
        Arrays.setAll(byTerm, j -> byRow[j] / Math.E);
      }
      unexpand();
    }
  }

  /** Adds the gaps that share the first one's state and whole steps. Returns the next gap. */
  private int addGroup(List<Gap> gaps, int first) {
    int state = gaps.get(first).from();
    long steps = (long) (pace * gaps.get(first).length());
    double[][] before = new double[squares.length + 1][];
    before[0] = unit(state);
    for (int bit = 0; bit < squares.length; bit++) {
      before[bit + 1] = (steps >> bit & 1) == 0 ? before[bit] : times(before[bit], squares[bit]);
    }
    expand(before[squares.length]);
    int next = first;
    for (; next < gaps.size(); next++) {
      Gap gap = gaps.get(next);
      double rest = pace * gap.length() - (double) steps;
      if (gap.from() != state || rest >= 1) {
        break;
      }
      add(gap, rest);
    }
    unexpand();
    double[] byVector = byTerms[0];
    for (int bit = squares.length - 1; bit >= 0; bit--) {
      if ((steps >> bit & 1) != 0) {
        byVector = untimes(before[bit], bit, byVector);
      }
    }
    return next;
  }

  private void add(Gap gap, double rest) {
    int end = gap.to();
    double sum = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      sum = sum * rest + terms[k][end];
    }
    value += sum < LEAST ? Double.NEGATIVE_INFINITY : gap.count() * (Math.log(sum) - rest);
    double weight = gap.count() / sum;
    for (double[] byTerm : byTerms) {
      byTerm[end] += weight;
      weight *= rest;
    }
  }

  /** Fills the terms for a vector, and clears the derivatives by them. */
  private void expand(double[] vector) {
    System.arraycopy(vector, 0, terms[0], 0, states);
    Arrays.fill(byTerms[0], 0);
    for (int k = 1; k < terms.length; k++) {
      double[] last = terms[k - 1];
      double[] term = terms[k];
      double share = 1.0 / k;
      for (int j = 0; j < states; j++) {
        term[j] = last[j] * stay[j] * share;
        byTerms[k][j] = 0;
      }
      for (int e = 0; e < jump.length; e++) {
        term[to[e]] += last[from[e]] * jump[e] * share;
      }
    }
  }

  /** Passes the derivatives by the terms on to U, and to the vector in the first term. */
  private void unexpand() {
    for (int k = terms.length - 1; k > 0; k--) {
      double[] last = terms[k - 1];
      double[] byLast = byTerms[k - 1];
      double[] byTerm = byTerms[k];
      double share = 1.0 / k;
      for (int j = 0; j < states; j++) {
        byStay[j] += last[j] * byTerm[j] * share;
        byLast[j] += stay[j] * byTerm[j] * share;
      }
      for (int e = 0; e < jump.length; e++) {
        byJump[e] += last[from[e]] * byTerm[to[e]] * share;
        byLast[from[e]] += jump[e] * byTerm[to[e]] * share;
      }
    }
  }

  private double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[states];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < states; j++) {
        product[j] += vector[i] * matrix[i][j];
      }
    }
    return product;
  }

  /** From the derivative by vector times square, adds that by the square and returns the other. */
  private double[] untimes(double[] vector, int bit, double[] byProduct) {
    double[] byVector = new double[states];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < states; j++) {
        bySquares[bit][i][j] += vector[i] * byProduct[j];
        byVector[i] += squares[bit][i][j] * byProduct[j];
      }
    }
    return byVector;
  }

  private double[] unit(int state) {
    double[] vector = new double[states];
    vector[state] = 1;
    return vector;
  }
}
