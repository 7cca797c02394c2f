package org.upstate.engine.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.upstate.engine.internal.graph.FlowGraph;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Arc;

/**
 * The minimal sets of arcs that part a network's source from its sink. The flow is always the
 * capacity of one of them. Each is found by moving one vertex across another, for two searches.
 *
 * <p>A. Berry, J.-P. Bordat and O. Cogis, "Generating all the minimal separators of a graph",
 * <i>International Journal of Foundations of Computer Science</i> 11(3), 397-403, 2000, here for
 * arcs.
 */
public final class ArcCuts {
  private final List<Arc> arcs;
  private final FlowGraph graph;

  private ArcCuts(Network network) {
    arcs = network.arcs();
    graph =
        new FlowGraph(
            network.vertices(),
            arcs.stream().mapToInt(Arc::tail).toArray(),
            arcs.stream().mapToInt(Arc::head).toArray(),
            arc -> !arcs.get(arc).oneWay());
  }

  /**
   * The members on the arcs of each cut that holds no perfect link. One may stand twice.
   *
   * @return nothing if there are more cuts than the most allowed
   */
  public static Optional<List<int[]>> members(Network network, int most) {
    return new ArcCuts(network).list(most);
  }

  private Optional<List<int[]>> list(int most) {
    BitSet source = new BitSet();
    source.set(0);
    List<BitSet> sinkSides = new ArrayList<>(List.of(graph.reaching(avoiding(source))));
    Set<BitSet> seen = new HashSet<>(sinkSides);
    List<int[]> cuts = new ArrayList<>();
    for (int i = 0; i < sinkSides.size(); i++) {
      if (sinkSides.size() > most) {
        return Optional.empty();
      }
      BitSet far = sinkSides.get(i);
      BitSet near = graph.reachable(avoiding(far));
      List<Arc> cut =
          arcs.stream()
              .filter(
                  arc ->
                      (near.get(arc.tail()) && far.get(arc.head()))
                          || (!arc.oneWay() && near.get(arc.head()) && far.get(arc.tail())))
              .toList();
      if (cut.stream().noneMatch(arc -> arc.member() == Network.PERFECT)) {
        cuts.add(cut.stream().mapToInt(Arc::member).toArray());
      }
      for (Arc arc : cut) {
        BitSet wider = (BitSet) near.clone();
        wider.set(arc.tail());
        wider.set(arc.head());
        if (!wider.get(graph.vertices() - 1)) {
          Optional.of(graph.reaching(avoiding(wider))).filter(seen::add).ifPresent(sinkSides::add);
        }
      }
    }
    return Optional.of(cuts);
  }

  private IntPredicate avoiding(BitSet vertices) {
    return arc -> !vertices.get(arcs.get(arc).tail()) && !vertices.get(arcs.get(arc).head());
  }
}
