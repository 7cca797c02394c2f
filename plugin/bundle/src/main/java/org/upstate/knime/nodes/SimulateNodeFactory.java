package org.upstate.knime.nodes;

/** The node {@code simulate}. */
public final class SimulateNodeFactory extends UpstateNodeFactory {
  public SimulateNodeFactory() {
    super("simulate");
  }
}
