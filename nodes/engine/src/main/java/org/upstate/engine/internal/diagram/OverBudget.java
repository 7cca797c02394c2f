package org.upstate.engine.internal.diagram;

/** A diagram has outgrown its budget. The caller tries another way, or refuses the structure. */
public final class OverBudget extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OverBudget() {
    super(null, null, false, false);
  }
}
