package org.upstate.knime.nodes;

/** The node {@code plot-key-figures}. */
public final class PlotKeyFiguresNodeFactory extends UpstateNodeFactory {
  public PlotKeyFiguresNodeFactory() {
    super("plot-key-figures");
  }
}
