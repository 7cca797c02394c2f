package org.upstate.engine.ugf;

import org.upstate.engine.structure.Rule;

/** How the performance of a block follows from those of its members. Each type is monotone. */
public enum BlockType {
  /** The minimum. */
  SERIES(Rule.SERIES),
  /** The sum. */
  PARALLEL(Rule.PARALLEL),
  /** The maximum. */
  MAX(Rule.MAX),
  /** The k-th largest. */
  K_OF_N(Rule.K_OF_N);

  private final Rule rule;

  BlockType(Rule rule) {
    this.rule = rule;
  }

  /** The same among the rules of a general structure. */
  public Rule rule() {
    return rule;
  }

  @Override
  public String toString() {
    return rule.toString();
  }
}
