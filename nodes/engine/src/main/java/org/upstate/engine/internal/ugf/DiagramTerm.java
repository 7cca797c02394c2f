package org.upstate.engine.internal.ugf;

import java.util.List;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.diagram.DecisionDiagram;

/** A module as a decision diagram. Each variable is an independent copy of a term. */
final class DiagramTerm extends UgfTerm {
  private final DecisionDiagram diagram;
  private final List<UgfTerm> variables;

  DiagramTerm(int id, DecisionDiagram diagram, List<UgfTerm> variables) {
    super(id, diagram.levels());
    this.diagram = diagram;
    this.variables = variables;
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    return diagram.probabilities(values(pass), pass.monitor);
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    double[][] gradient = diagram.gradient(values(pass), slope, pass.monitor);
    for (int v = 0; v < gradient.length; v++) {
      Sums.add(pass.slope(variables.get(v)), 1, gradient[v]);
    }
  }

  private double[][] values(EvaluationPass pass) {
    return variables.stream().map(pass::value).toArray(double[][]::new);
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    return diagram.probabilitiesSlope(values(pass), values(change), pass.monitor);
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    double[][] slopes =
        diagram.gradientSlope(
            values(pass), values(change), pass.slope(this), change.slope(this), pass.monitor);
    for (int v = 0; v < slopes.length; v++) {
      Sums.add(change.slope(variables.get(v)), 1, slopes[v]);
    }
  }
}
