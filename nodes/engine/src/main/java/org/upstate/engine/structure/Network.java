package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.FlowGraph;

/**
 * Links between named nodes. It delivers the maximum flow from the node {@link #IN} to the node
 * {@link #OUT}, where each link carries at most what its member does. It is immutable.
 */
public final class Network {
  public static final String IN = "in";
  public static final String OUT = "out";

  /** In place of a member: the link never fails, and has no limit. */
  public static final int PERFECT = -1;

  /**
   * A link, or the limit on all that passes one node if both its ends are that node.
   *
   * @param member its place among the block's members, or {@link #PERFECT}. One member may stand on
   *     several links, each of which then has its whole performance
   */
  public record Link(String from, String to, boolean oneWay, int member) {
    public boolean isNode() {
      return from.equals(to);
    }
  }

  /**
   * A link between numbered vertices. A node that can fail is a chain of one-way arcs, and a
   * two-way link to it is two one-way arcs.
   */
  public record Arc(int tail, int head, boolean oneWay, int member) {}

  private static final int MOST_LINKS = 10_000;

  private static final Comparator<Arc> BY_VERTICES =
      Comparator.comparingInt(Arc::tail).thenComparingInt(Arc::head).thenComparing(Arc::oneWay);

  private final List<Link> links;
  private final int members;
  private final List<Arc> arcs;
  private final FlowGraph graph;
  private @Nullable List<Arc> narrowOrder;

  /** The first vertex of each node, and the number of each vertex's node. */
  private final Map<String, Integer> entries = new HashMap<>();

  private final List<Integer> nodeOfVertex = new ArrayList<>();

  private Network(List<Link> links) {
    this.links = List.copyOf(links);
    members = countMembers(links);
    Map<String, Integer> limits = new HashMap<>();
    links.stream().filter(Link::isNode).forEach(link -> limits.merge(link.from(), 1, Integer::sum));
    Set<String> inner = new TreeSet<>(nodes());
    inner.removeAll(Set.of(IN, OUT));
    for (String node : Stream.of(Set.of(IN), inner, Set.of(OUT)).flatMap(Set::stream).toList()) {
      entries.put(node, nodeOfVertex.size());
      nodeOfVertex.addAll(
          Collections.nCopies(1 + limits.getOrDefault(node, 0), entries.size() - 1));
    }
    arcs = arcs(links, entries, limits);
    graph =
        new FlowGraph(
            nodeOfVertex.size(),
            arcs.stream().mapToInt(Arc::tail).toArray(),
            arcs.stream().mapToInt(Arc::head).toArray(),
            arc -> !arcs.get(arc).oneWay());
  }

  /**
   * The network of these links.
   *
   * @throws UpstateException if no path leads from {@link #IN} to {@link #OUT}, one needs no
   *     member, or there are over 10,000 links
   * @throws IllegalArgumentException unless the members are numbered from 0 without a gap
   */
  public static Network of(List<Link> links) {
    for (String end : List.of(IN, OUT)) {
      if (links.stream()
          .noneMatch(
              link -> !link.isNode() && (link.from().equals(end) || link.to().equals(end)))) {
        throw new UpstateException(
            "No link touches the node "
                + Names.quote(end)
                + ". A network delivers what can flow from the node 'in' to the node 'out', so give"
                + " its two ends these names.");
      }
    }
    if (links.size() > MOST_LINKS) {
      throw new UpstateException(
          "Too many links in a network: the limit is "
              + Numbers.count(MOST_LINKS)
              + ". Make each run of links in series one block.");
    }
    Network network = new Network(links);
    if (!network.graph.reachable(arc -> true).get(network.vertices() - 1)) {
      throw new UpstateException(
          "No path leads from 'in' to 'out'. Check the nodes' names, and the direction of one-way"
              + " links.");
    }
    if (network
        .graph
        .reachable(arc -> network.arcs.get(arc).member() == PERFECT)
        .get(network.vertices() - 1)) {
      throw new UpstateException(
          "Links without a member lead all the way from 'in' to 'out', so the flow has no limit."
              + " Give one of them a member.");
    }
    return network;
  }

  private static int countMembers(List<Link> links) {
    BitSet used = new BitSet();
    for (Link link : links) {
      if (link.member() < PERFECT) {
        throw new IllegalArgumentException("A member's place cannot be negative");
      }
      used.set(link.member() + 1);
    }
    used.set(0);
    if (used.cardinality() != used.length()) {
      throw new IllegalArgumentException("Each member needs a link");
    }
    return used.length() - 1;
  }

  private static List<Arc> arcs(
      List<Link> links, Map<String, Integer> entries, Map<String, Integer> limits) {
    List<Arc> arcs = new ArrayList<>();
    Map<String, Integer> placed = new HashMap<>();
    for (Link link : links) {
      int from = Objects.requireNonNull(entries.get(link.from()));
      int to = Objects.requireNonNull(entries.get(link.to()));
      int fromExit = from + limits.getOrDefault(link.from(), 0);
      int toExit = to + limits.getOrDefault(link.to(), 0);
      if (link.isNode()) {
        int head = from + placed.merge(link.from(), 1, Integer::sum);
        arcs.add(new Arc(head - 1, head, true, link.member()));
      } else if (link.oneWay()) {
        arcs.add(new Arc(fromExit, to, true, link.member()));
      } else if (from == fromExit && to == toExit) {
        arcs.add(new Arc(Math.min(from, to), Math.max(from, to), false, link.member()));
      } else {
        arcs.add(new Arc(fromExit, to, true, link.member()));
        arcs.add(new Arc(toExit, from, true, link.member()));
      }
    }
    arcs.sort(BY_VERTICES);
    return List.copyOf(arcs);
  }

  /** In the order in which they were given. */
  public List<Link> links() {
    return links;
  }

  /** In the order in which the links first name them. */
  public List<String> nodes() {
    Set<String> nodes = new LinkedHashSet<>();
    links.forEach(link -> nodes.addAll(List.of(link.from(), link.to())));
    return List.copyOf(nodes);
  }

  /** How many members its links refer to. */
  public int members() {
    return members;
  }

  /** The places of the members that stand on several links or nodes, rising. */
  public List<Integer> repeatedMembers() {
    Set<Integer> seen = new HashSet<>();
    return links.stream()
        .map(Link::member)
        .filter(member -> member != PERFECT && !seen.add(member))
        .distinct()
        .sorted()
        .toList();
  }

  /** The source is vertex 0 and the sink the last. Between them, the nodes' names set the order. */
  public int vertices() {
    return graph.vertices();
  }

  /** The node that a vertex belongs to. Nodes are numbered in the order of their vertices. */
  public int nodeOf(int vertex) {
    return nodeOfVertex.get(vertex);
  }

  /**
   * Links that plainly carry nothing: no flow from {@link #IN} arrives at them, or none goes on to
   * {@link #OUT}.
   */
  public List<Link> idleLinks() {
    int last = nodeOf(vertices() - 1);
    BitSet fed = graph.reachable(arc -> !leaves(arcs.get(arc), last));
    BitSet drained = graph.reaching(arc -> !enters(arcs.get(arc), 0));
    BiPredicate<String, String> carries =
        (from, to) ->
            (from.equals(to) || !(from.equals(OUT) || to.equals(IN)))
                && fed.get(Objects.requireNonNull(entries.get(from)))
                && drained.get(Objects.requireNonNull(entries.get(to)));
    return links.stream()
        .filter(link -> !carries.test(link.from(), link.to()))
        .filter(link -> link.oneWay() || !carries.test(link.to(), link.from()))
        .toList();
  }

  private boolean leaves(Arc arc, int node) {
    return arc.oneWay() && nodeOf(arc.tail()) == node && nodeOf(arc.head()) != node;
  }

  private boolean enters(Arc arc, int node) {
    return arc.oneWay() && nodeOf(arc.head()) == node && nodeOf(arc.tail()) != node;
  }

  /** The same network with limits on arcs alone, sorted by their vertices. */
  public List<Arc> arcs() {
    return arcs;
  }

  /**
   * The {@link #arcs} in an order in which few vertices are ever touched both by earlier arcs and
   * by later ones. It follows from the links and the nodes' names, and not from the order of the
   * links.
   */
  public synchronized List<Arc> narrowOrder() {
    if (narrowOrder == null) {
      narrowOrder = ArcOrder.of(this);
    }
    return narrowOrder;
  }

  /**
   * What the network delivers when its members deliver these levels.
   *
   * @throws UpstateException if one is negative
   */
  public double maxFlow(double[] memberLevels) {
    if (memberLevels.length != members) {
      throw new IllegalArgumentException("Each member needs a level");
    }
    for (double level : memberLevels) {
      if (level < 0) {
        throw new UpstateException(
            "A link of a network cannot have the negative capacity " + Numbers.brief(level) + ".");
      }
    }
    double[] capacities = new double[arcs.size()];
    Arrays.setAll(
        capacities,
        arc -> {
          int member = arcs.get(arc).member();
          return member == PERFECT ? Double.POSITIVE_INFINITY : memberLevels[member];
        });
    return graph.maxFlow(capacities);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Network network && links.equals(network.links);
  }

  @Override
  public int hashCode() {
    return links.hashCode();
  }
}
