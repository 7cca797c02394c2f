package org.upstate.engine.internal.ugf;

import java.util.BitSet;
import java.util.List;

/**
 * A step of a compiled composition: a distribution over fixed levels, computed from earlier steps.
 * A term that is used twice stands for two independent copies.
 */
public abstract class UgfTerm {
  /**
   * Probabilities below this may be dropped. They would soon be subnormal numbers, which have lost
   * their accuracy and slow a processor down a hundredfold.
   */
  static final double NEGLIGIBLE = 1e-300;

  /** The term's place in a {@link EvaluationPass}. A term's inputs have lower ones. */
  final int id;

  /** Distinct and rising. */
  public final double[] levels;

  /** The shared parts, by number, whose levels must be fixed before this term has a value. */
  public final BitSet conditions = new BitSet(0);

  UgfTerm(int id, double[] levels, List<UgfTerm> inputs) {
    this.id = id;
    this.levels = levels;
    inputs.forEach(input -> conditions.or(input.conditions));
  }

  /** The probability of each level. */
  abstract double[] evaluate(EvaluationPass pass);

  /** Given the derivative of the result by this term's probabilities, adds to its inputs'. */
  abstract void differentiate(EvaluationPass pass, double[] slope);

  /** How often one evaluation repeats its innermost term. */
  double combinations() {
    return 1;
  }

  /** How many loops over shared parts lie within each other in this term. */
  int depth() {
    return 0;
  }
}
