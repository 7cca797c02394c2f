package org.upstate.engine.internal.ugf;

import java.util.Arrays;
import org.upstate.engine.internal.LevelArithmetic;

/** A component. Its states may come in any order, and several may share a level. */
public final class ComponentTerm extends UgfTerm {
  private final int component;
  private final int[] levelOfState;

  public ComponentTerm(int id, int component, double[] performances) {
    super(id, LevelArithmetic.distinct(performances));
    this.component = component;
    levelOfState = new int[performances.length];
    Arrays.setAll(levelOfState, state -> LevelArithmetic.indexOf(levels, performances[state]));
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    double[] states = pass.components[component];
    if (states.length != levelOfState.length) {
      throw new IllegalArgumentException("Component " + component + " has other levels");
    }
    double[] value = new double[levels.length];
    for (int state = 0; state < states.length; state++) {
      value[levelOfState[state]] += states[state];
    }
    return value;
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    for (int state = 0; state < levelOfState.length; state++) {
      pass.gradient[component][state] += slope[levelOfState[state]];
    }
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    return evaluate(change);
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    differentiate(change, change.slope(this));
  }
}
