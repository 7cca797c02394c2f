package org.upstate.engine.internal.ugf;

/** A level that is certain. */
final class ConstantTerm extends UgfTerm {
  ConstantTerm(int id, double level) {
    super(id, new double[] {level});
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    return new double[] {1};
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    // It has no inputs.
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    return new double[1];
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    // It has no inputs.
  }
}
