package org.upstate.engine.internal.ugf;

import org.upstate.engine.internal.Sums;

/**
 * A term that is linear in each of two sets of inputs, so that the product rule gives its change.
 */
abstract class BilinearTerm extends UgfTerm {
  BilinearTerm(int id, double[] levels) {
    super(id, levels);
  }

  /** The probabilities, with the first inputs from one pass and the second from another. */
  abstract double[] product(EvaluationPass first, EvaluationPass second);

  /** As {@link #differentiate}, with the inputs of one pass and the slopes of another. */
  abstract void handDown(EvaluationPass inputs, double[] slope, EvaluationPass receiver);

  @Override
  final double[] evaluate(EvaluationPass pass) {
    return product(pass, pass);
  }

  @Override
  final void differentiate(EvaluationPass pass, double[] slope) {
    handDown(pass, slope, pass);
  }

  @Override
  final double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    double[] sum = product(change, pass);
    Sums.add(sum, 1, product(pass, change));
    return sum;
  }

  @Override
  final void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    handDown(pass, change.slope(this), change);
    handDown(change, pass.slope(this), change);
  }
}
