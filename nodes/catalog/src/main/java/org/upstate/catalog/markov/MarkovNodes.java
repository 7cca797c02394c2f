package org.upstate.catalog.markov;

import java.util.List;
import org.upstate.catalog.node.Node;

/** Lists the nodes that build and solve models of single units. */
public final class MarkovNodes {
  private MarkovNodes() {}

  public static List<Node> all() {
    return List.of(
        BuildMarkovModel.NODE,
        TwoStateComponents.NODE,
        SolveOde.NODE,
        SteadyState.NODE,
        ReplacementAge.NODE);
  }
}
