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
}
