package org.upstate.knime.nodes;

/** The node {@code plot-ranking}. */
public final class PlotRankingNodeFactory extends UpstateNodeFactory {
  public PlotRankingNodeFactory() {
    super("plot-ranking");
  }
}
