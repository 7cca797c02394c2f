package org.upstate.knime.nodes;

/** The node {@code fit-lifetimes}. */
public final class FitLifetimesNodeFactory extends UpstateNodeFactory {
  public FitLifetimesNodeFactory() {
    super("fit-lifetimes");
  }
}
