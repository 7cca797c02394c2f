package org.upstate.engine.internal.joint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Link;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;

/**
 * Cuts a network at the nodes that every path passes. Its maximum flow is the least of those of the
 * segments, and of the limits on these nodes. One walk along a path finds them: a node is one if
 * nothing before it links to a later one. The cost is linear in the links.
 *
 * <p>A. Satyanarayana and R. K. Wood, "A linear-time algorithm for computing K-terminal reliability
 * in series-parallel networks", <i>SIAM Journal on Computing</i> 14(4), 818-832, 1985.
 */
final class NetworkSegments {
  private final Assembly block;
  private final List<Link> links;
  private final Map<String, List<String>> neighbours = new HashMap<>();

  /** The nodes that every path passes, from in to out. */
  private final List<String> cuts = new ArrayList<>();

  /** A node between two segments has the later one. */
  private final Map<String, Integer> segmentOf = new HashMap<>();

  private NetworkSegments(Assembly block, Network network) {
    this.block = block;
    links = network.links();
    for (Link link : links) {
      neighbours.computeIfAbsent(link.from(), none -> new ArrayList<>()).add(link.to());
      neighbours.computeIfAbsent(link.to(), none -> new ArrayList<>()).add(link.from());
    }
    label(path());
  }

  /** A network as its segments in series. Any other item stays as it is. */
  static Item inSeries(Item item) {
    if (!(item instanceof Assembly block) || block.network().isEmpty()) {
      return item;
    }
    try {
      return new NetworkSegments(block, block.network().get()).series();
    } catch (UpstateException unlimited) {
      // A segment that links without a member bypass is no network of its own.
      return item;
    }
  }

  /** A path from in to out that ignores directions. */
  private List<String> path() {
    Map<String, String> next = new HashMap<>(Map.of(Network.OUT, Network.OUT));
    for (Deque<String> open = new ArrayDeque<>(next.keySet()); !open.isEmpty(); ) {
      String node = open.remove();
      neighbours(node).stream().filter(to -> next.putIfAbsent(to, node) == null).forEach(open::add);
    }
    List<String> path = new ArrayList<>(List.of(Network.IN));
    while (!path.get(path.size() - 1).equals(Network.OUT)) {
      path.add(Objects.requireNonNull(next.get(path.get(path.size() - 1))));
    }
    return path;
  }

  private void label(List<String> path) {
    Map<String, Integer> places = new HashMap<>();
    path.forEach(node -> places.put(node, places.size()));
    int farthest = 0;
    for (int place = 0; place < path.size() - 1; place++) {
      if (farthest == place) {
        cuts.add(path.get(place));
      }
      segmentOf.put(path.get(place), cuts.size() - 1);
      for (Deque<String> open = new ArrayDeque<>(List.of(path.get(place))); !open.isEmpty(); ) {
        for (String node : neighbours(open.remove())) {
          farthest = Math.max(farthest, places.getOrDefault(node, 0));
          if (!places.containsKey(node) && segmentOf.putIfAbsent(node, cuts.size() - 1) == null) {
            open.add(node);
          }
        }
      }
    }
    cuts.add(Network.OUT);
  }

  private List<String> neighbours(String node) {
    return neighbours.getOrDefault(node, List.of());
  }

  private Item series() {
    int last = cuts.size() - 2;
    Set<String> between = Set.copyOf(cuts);
    Set<Item> members = new LinkedHashSet<>();
    List<List<Link>> segments = new ArrayList<>();
    cuts.stream().skip(1).forEach(end -> segments.add(new ArrayList<>()));
    for (Link link : links) {
      if (!link.isNode() || !between.contains(link.from())) {
        int segment =
            Math.min(
                segmentOf.getOrDefault(link.from(), last), segmentOf.getOrDefault(link.to(), last));
        segments.get(segment).add(link);
      } else if (link.member() != Network.PERFECT) {
        members.add(member(link));
      }
    }
    if (last == 0 && members.isEmpty()) {
      return block;
    }
    for (int segment = 0; segment <= last; segment++) {
      List<Link> own = segments.get(segment);
      if (own.stream().anyMatch(link -> link.member() != Network.PERFECT)) {
        members.add(
            own.size() == 1
                ? member(own.get(0))
                : network(own, cuts.get(segment), cuts.get(segment + 1)));
      }
    }
    return Assembly.of(
        block.name(), Rule.SERIES, 0, members.stream().map(each -> new Slot(each, 1)).toList());
  }

  private Item member(Link link) {
    return block.members().get(link.member()).item();
  }

  private Assembly network(List<Link> own, String start, String end) {
    UnaryOperator<String> renamed =
        node -> node.equals(start) ? Network.IN : node.equals(end) ? Network.OUT : node;
    Map<Item, Integer> places = new LinkedHashMap<>();
    List<Link> inner = new ArrayList<>();
    for (Link link : own) {
      int place =
          link.member() == Network.PERFECT
              ? Network.PERFECT
              : places.computeIfAbsent(member(link), any -> places.size());
      inner.add(
          new Link(renamed.apply(link.from()), renamed.apply(link.to()), link.oneWay(), place));
    }
    return Assembly.network(
        block.name() + " (" + start + " to " + end + ")",
        Network.of(inner),
        List.copyOf(places.keySet()));
  }
}
