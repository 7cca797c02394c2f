package org.upstate.engine.structure;

/** A fault tree's word for a block. It says when the block has failed, and not when it works. */
public enum Gate {
  /** Failed when any member has. */
  OR("or-gate", Rule.SERIES),
  /** Failed when all members have. */
  AND("and-gate", Rule.MAX),
  /** Failed when at least k members have. */
  VOTE("vote-gate", Rule.K_OF_N);

  private final String word;
  private final Rule rule;

  Gate(String word, Rule rule) {
    this.word = word;
    this.rule = rule;
  }

  /** The rule that says the same of performances. */
  public Rule rule() {
    return rule;
  }

  @Override
  public String toString() {
    return word;
  }
}
