package org.upstate.catalog.study;

import java.util.List;
import org.upstate.catalog.node.Node;

/** Lists the nodes that measure a model and probe its parameters. */
public final class StudyNodes {
  private StudyNodes() {}

  public static List<Node> all() {
    return List.of(
        ReliabilityMeasures.NODE,
        Simulate.NODE,
        ImportanceMeasures.NODE,
        MinimalCutSets.NODE,
        OptimizePso.NODE,
        SensitivityAnalysis.NODE);
  }
}
