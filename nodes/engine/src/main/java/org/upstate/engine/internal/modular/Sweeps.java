package org.upstate.engine.internal.modular;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.network.FrontierSweep;
import org.upstate.engine.structure.Network;

/** The diagrams of a module's networks, each swept once for all its copies and all orders. */
final class Sweeps {
  private record Key(Network network, List<DoubleBuffer> levels, double enough) {}

  private final Map<Key, DecisionDiagram> known = new HashMap<>();
  private double branches;

  DecisionDiagram of(Node block, List<double[]> levels, Monitor monitor) {
    return known.computeIfAbsent(
        new Key(block.network(), levels.stream().map(DoubleBuffer::wrap).toList(), block.enough()),
        key -> {
          DecisionDiagram swept = FrontierSweep.of(key.network(), levels, key.enough(), monitor);
          branches += swept.branches();
          DecisionDiagram.checkSize(branches);
          return swept;
        });
  }
}
