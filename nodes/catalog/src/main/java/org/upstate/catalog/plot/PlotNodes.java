package org.upstate.catalog.plot;

import java.util.List;
import org.upstate.catalog.node.Node;

/** Lists the nodes that draw charts. */
public final class PlotNodes {
  private PlotNodes() {}

  public static List<Node> all() {
    return List.of(
        MembershipPlot.NODE,
        BandPlot.NODE,
        DistributionPlot.NODE,
        ProbabilityPlot.NODE,
        KeyFiguresPlot.NODE,
        RankingPlot.NODE,
        TornadoPlot.NODE,
        SweepsPlot.NODE,
        HeatMapPlot.NODE,
        FrontPlot.NODE,
        ConvergencePlot.NODE,
        StateDiagramPlot.NODE,
        StructurePlot.NODE);
  }
}
