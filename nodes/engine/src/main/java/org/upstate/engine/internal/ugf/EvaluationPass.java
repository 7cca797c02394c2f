package org.upstate.engine.internal.ugf;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Monitor;

/**
 * The working memory of one evaluation of a composition. A gradient is taken in reverse mode, at
 * the cost of a few evaluations.
 *
 * <p>A. Griewank and A. Walther, <i>Evaluating Derivatives</i>, 2nd edition, SIAM, 2008.
 */
public final class EvaluationPass {
  private static final long WORK_BETWEEN_CHECKS = 1 << 18;

  final double[][] components;

  /** The derivatives by {@link #components}; empty where none are wanted. */
  final double[][] gradient;

  private final double[][] values;
  private final double[][] slopes;
  final Monitor monitor;
  private long work;

  public EvaluationPass(int terms, double[][] components, double[][] gradient, Monitor monitor) {
    this.components = components;
    this.gradient = gradient;
    this.monitor = monitor;
    values = new double[terms][];
    slopes = new double[terms][];
  }

  public double[] value(UgfTerm term) {
    return values[term.id];
  }

  void set(UgfTerm term, double[] value) {
    values[term.id] = value;
  }

  /** The derivative of the result by the term's probabilities, to be added to. */
  public double[] slope(UgfTerm term) {
    if (slopes[term.id] == null) {
      slopes[term.id] = new double[term.levels.length];
    }
    return slopes[term.id];
  }

  public void forward(List<UgfTerm> terms) {
    for (UgfTerm term : terms) {
      set(term, term.evaluate(this));
      spend(16L + term.levels.length);
    }
  }

  /** Passes the slopes of the terms on to their inputs, and clears them. */
  public void backward(List<UgfTerm> terms) {
    for (int i = terms.size() - 1; i >= 0; i--) {
      UgfTerm term = terms.get(i);
      double[] slope = slope(term);
      term.differentiate(this, slope);
      Arrays.fill(slope, 0);
      spend(16L + slope.length);
    }
  }

  /**
   * After {@link #forward}, differentiates both passes along a direction. That gives the product of
   * the Hessian and the direction, at the cost of about three gradients.
   *
   * @param change has the direction for its components, and receives the product as its gradient
   */
  public void withChange(List<UgfTerm> terms, EvaluationPass change) {
    for (UgfTerm term : terms) {
      change.set(term, term.evaluateChange(this, change));
      spend(16L + term.levels.length);
    }
    for (int i = terms.size() - 1; i >= 0; i--) {
      UgfTerm term = terms.get(i);
      term.differentiateChange(this, change);
      term.differentiate(this, slope(term));
      spend(16L + term.levels.length);
    }
  }

  /** Counts operations, and looks for a cancel after every so many. */
  void spend(long operations) {
    work += operations;
    if (work > WORK_BETWEEN_CHECKS) {
      work = 0;
      monitor.checkCancelled();
    }
  }
}
