package org.upstate.knime.nodes;

/** The node {@code plot-structure}. */
public final class PlotStructureNodeFactory extends UpstateNodeFactory {
  public PlotStructureNodeFactory() {
    super("plot-structure");
  }
}
