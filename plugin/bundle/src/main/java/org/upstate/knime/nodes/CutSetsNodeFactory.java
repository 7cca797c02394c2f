package org.upstate.knime.nodes;

/** The node {@code cut-sets}. */
public final class CutSetsNodeFactory extends UpstateNodeFactory {
  public CutSetsNodeFactory() {
    super("cut-sets");
  }
}
