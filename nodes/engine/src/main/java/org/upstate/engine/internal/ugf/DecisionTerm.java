package org.upstate.engine.internal.ugf;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.LevelArithmetic;

/**
 * A decision node whose children are whole compositions: one for each level of a shared input. It
 * costs the sum of their numbers of levels.
 *
 * <p>R. Mateescu, R. Dechter and R. Marinescu, "AND/OR multi-valued decision diagrams (AOMDDs) for
 * graphical models", <i>Journal of Artificial Intelligence Research</i> 33, 465-519, 2008.
 */
final class DecisionTerm extends BilinearTerm {
  private final UgfTerm shared;
  private final List<UgfTerm> cases;

  /** For each case, where its levels stand among this term's. */
  private final int[][] positions;

  DecisionTerm(int id, UgfTerm shared, List<UgfTerm> cases) {
    super(
        id,
        LevelArithmetic.distinct(
            cases.stream().flatMapToDouble(term -> Arrays.stream(term.levels)).toArray()));
    this.shared = shared;
    this.cases = cases;
    positions =
        cases.stream()
            .map(term -> Arrays.stream(term.levels).mapToInt(this::position).toArray())
            .toArray(int[][]::new);
  }

  private int position(double level) {
    return LevelArithmetic.indexOf(levels, level);
  }

  @Override
  double[] product(EvaluationPass first, EvaluationPass second) {
    double[] chances = first.value(shared);
    double[] value = new double[levels.length];
    for (int c = 0; c < positions.length; c++) {
      double[] given = second.value(cases.get(c));
      for (int i = 0; i < given.length; i++) {
        value[positions[c][i]] += chances[c] * given[i];
      }
    }
    return value;
  }

  @Override
  void handDown(EvaluationPass inputs, double[] slope, EvaluationPass receiver) {
    double[] chances = inputs.value(shared);
    double[] byChance = receiver.slope(shared);
    for (int c = 0; c < positions.length; c++) {
      double[] given = inputs.value(cases.get(c));
      double[] byGiven = receiver.slope(cases.get(c));
      for (int i = 0; i < given.length; i++) {
        byChance[c] += slope[positions[c][i]] * given[i];
        byGiven[i] += slope[positions[c][i]] * chances[c];
      }
    }
  }
}
