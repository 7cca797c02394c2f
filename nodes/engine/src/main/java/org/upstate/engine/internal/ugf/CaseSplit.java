package org.upstate.engine.internal.ugf;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.Sums;

/**
 * A module that is too wide for a diagram, composed once for each level of a shared input. It needs
 * no memory for the cases, but nested splits multiply their time.
 *
 * <p>The pivotal decomposition: R. E. Barlow and F. Proschan, <i>Statistical Theory of Reliability
 * and Life Testing</i>, Holt, Rinehart and Winston, 1975.
 */
final class CaseSplit extends UgfTerm {
  /** Stands for the shared input in the body. The split sets it to one level at a time. */
  static final class Case extends UgfTerm {
    Case(int id, double[] levels) {
      super(id, levels);
    }

    @Override
    double[] evaluate(EvaluationPass pass) {
      return pass.value(this);
    }

    @Override
    double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
      return new double[levels.length];
    }

    @Override
    void differentiate(EvaluationPass pass, double[] slope) {
      // A fixed level is a constant.
    }

    @Override
    void differentiateChange(EvaluationPass pass, EvaluationPass change) {
      // As above.
    }
  }

  private final UgfTerm shared;
  private final List<UgfTerm> inputs;
  private final List<UgfTerm> body;
  private final UgfTerm result;

  /**
   * Joins the parts.
   *
   * @param inputs all that the body uses from outside
   * @param body the terms that are evaluated for each level, from the {@link Case} to the result
   */
  CaseSplit(int id, UgfTerm shared, List<UgfTerm> inputs, List<UgfTerm> body, UgfTerm result) {
    super(id, result.levels);
    this.shared = shared;
    this.inputs = inputs;
    this.body = body;
    this.result = result;
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    double[] chances = pass.value(shared);
    double[] value = new double[levels.length];
    for (int level = 0; level < chances.length; level++) {
      if (chances[level] != 0) {
        Sums.add(value, chances[level], given(level, pass));
      }
    }
    return value;
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    double[] chances = pass.value(shared);
    for (int level = 0; level < chances.length; level++) {
      pass.slope(shared)[level] += Sums.dot(slope, given(level, pass));
      Sums.add(pass.slope(result), chances[level], slope);
      pass.backward(body);
    }
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    double[] chances = pass.value(shared);
    double[] value = new double[levels.length];
    for (int level = 0; level < chances.length; level++) {
      Sums.add(value, change.value(shared)[level], given(level, pass));
      body.forEach(term -> change.set(term, term.evaluateChange(pass, change)));
      Sums.add(value, chances[level], change.value(result));
    }
    return value;
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    List<double[]> before = inputs.stream().map(input -> pass.slope(input).clone()).toList();
    double[] chances = pass.value(shared);
    double[] slope = pass.slope(this);
    for (int level = 0; level < chances.length; level++) {
      double[] value = given(level, pass);
      Sums.add(pass.slope(result), chances[level], slope);
      Sums.add(change.slope(result), change.value(shared)[level], slope);
      Sums.add(change.slope(result), chances[level], change.slope(this));
      pass.withChange(body, change);
      change.slope(shared)[level] +=
          Sums.dot(change.slope(this), value) + Sums.dot(slope, change.value(result));
      for (UgfTerm term : body) {
        Arrays.fill(pass.slope(term), 0);
        Arrays.fill(change.slope(term), 0);
      }
    }
    // The plain slopes were only a means. They are added by differentiate.
    for (int i = 0; i < inputs.size(); i++) {
      System.arraycopy(before.get(i), 0, pass.slope(inputs.get(i)), 0, before.get(i).length);
    }
  }

  private double[] given(int level, EvaluationPass pass) {
    double[] certain = new double[shared.levels.length];
    certain[level] = 1;
    pass.set(body.get(0), certain);
    pass.forward(body);
    return pass.value(result);
  }
}
