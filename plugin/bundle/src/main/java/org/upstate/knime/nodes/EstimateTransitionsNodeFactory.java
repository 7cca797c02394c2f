package org.upstate.knime.nodes;

/** The node {@code estimate-transitions}. */
public final class EstimateTransitionsNodeFactory extends UpstateNodeFactory {
  public EstimateTransitionsNodeFactory() {
    super("estimate-transitions");
  }
}
