package org.upstate.knime.nodes;

/** The node {@code plot-probability}. */
public final class PlotProbabilityNodeFactory extends UpstateNodeFactory {
  public PlotProbabilityNodeFactory() {
    super("plot-probability");
  }
}
