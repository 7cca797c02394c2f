package org.upstate.catalog.rates;

import java.util.List;
import org.upstate.catalog.node.Node;

/** Lists the nodes that make fuzzy parameters, and the one that makes results crisp again. */
public final class RateNodes {
  private RateNodes() {}

  public static List<Node> all() {
    return List.of(
        EstimateRates.NODE,
        EstimateTransitions.NODE,
        FitLifetimes.NODE,
        FuzzifyRates.NODE,
        PosfustRates.NODE,
        Defuzzify.NODE);
  }
}
