package org.upstate.catalog.system;

import java.util.List;
import org.upstate.catalog.node.Node;

/** Lists the nodes that compose and evaluate performance distributions. */
public final class SystemNodes {
  private SystemNodes() {}

  public static List<Node> all() {
    return List.of(GroupUnits.NODE, DegradePerformance.NODE, ComposeUgf.NODE, EvaluateDemand.NODE);
  }
}
