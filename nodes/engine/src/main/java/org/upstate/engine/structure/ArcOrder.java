package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.upstate.engine.internal.graph.NarrowOrderSearch;
import org.upstate.engine.structure.Network.Arc;

/** Finds {@link Network#narrowOrder}. */
final class ArcOrder {
  private ArcOrder() {}

  /** Node by node: its own limits, then its links to earlier nodes, the earliest first. */
  static List<Arc> of(Network network) {
    int nodes = network.nodeOf(network.vertices() - 1) + 1;
    List<Set<Integer>> neighbours = new ArrayList<>();
    IntStream.range(0, nodes).forEach(node -> neighbours.add(new TreeSet<>()));
    for (Arc arc : network.arcs()) {
      int from = network.nodeOf(arc.tail());
      int to = network.nodeOf(arc.head());
      if (from != to) {
        neighbours.get(from).add(to);
        neighbours.get(to).add(from);
      }
    }
    int[] nodeRanks =
        NarrowOrderSearch.ranks(
            neighbours.stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new));
    int[] rank = new int[network.vertices()];
    Arrays.setAll(rank, vertex -> nodeRanks[network.nodeOf(vertex)]);
    return network.arcs().stream()
        .sorted(
            Comparator.<Arc>comparingInt(arc -> Math.max(rank[arc.tail()], rank[arc.head()]))
                .thenComparing(arc -> rank[arc.tail()] != rank[arc.head()])
                .thenComparingInt(arc -> Math.min(rank[arc.tail()], rank[arc.head()])))
        .toList();
  }
}
