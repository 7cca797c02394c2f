package org.upstate.engine.structure;

/** How the performance of a block follows from those of its members. Each rule is monotone. */
public enum Rule {
  /** The minimum. */
  SERIES("series"),
  /** The sum. */
  PARALLEL("parallel"),
  /** The maximum. */
  MAX("max"),
  /** The k-th largest. */
  K_OF_N("k-of-n"),
  /** The maximum flow through a {@link Network}. Here alone the members' places matter. */
  NETWORK("network");

  private final String word;

  Rule(String word) {
    this.word = word;
  }

  @Override
  public String toString() {
    return word;
  }
}
