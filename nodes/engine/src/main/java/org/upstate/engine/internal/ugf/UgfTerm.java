package org.upstate.engine.internal.ugf;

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

  UgfTerm(int id, double[] levels) {
    this.id = id;
    this.levels = levels;
  }

  /** The probability of each level. */
  abstract double[] evaluate(EvaluationPass pass);

  /** Given the derivative of the result by this term's probabilities, adds to its inputs'. */
  abstract void differentiate(EvaluationPass pass, double[] slope);

  /**
   * How fast its probabilities change.
   *
   * @param change holds how fast each number of the pass changes along some direction
   */
  abstract double[] evaluateChange(EvaluationPass pass, EvaluationPass change);

  /**
   * Adds to the slopes of {@code change} how fast that which {@link #differentiate} adds changes.
   */
  abstract void differentiateChange(EvaluationPass pass, EvaluationPass change);
}
