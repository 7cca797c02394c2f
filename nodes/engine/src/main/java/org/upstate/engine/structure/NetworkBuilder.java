package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Network.Link;

/**
 * Collects the links of a network by name, and refuses those that can only be slips. The network
 * runs from the node {@code in} to the node {@code out}. A member on several links is one physical
 * unit. A refused link leaves the builder as it was.
 */
public final class NetworkBuilder {
  private final List<Link> links = new ArrayList<>();
  private final Set<Link> distinct = new HashSet<>();
  private final List<Slot> members = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();

  /** A network with no links. */
  public NetworkBuilder() {}

  /**
   * Adds a two-way link.
   *
   * @param member a unit or a block; null for a link that never fails and has no limit
   * @throws UpstateException as {@link #link(String, String, boolean, String, int)} does
   */
  public NetworkBuilder link(String from, String to, @Nullable String member) {
    return link(from, to, false, member, 1);
  }

  /**
   * Adds any link.
   *
   * @param count independent copies of the member side by side, whose capacities add up
   * @throws UpstateException if its ends are the same, it is there already, or the member has
   *     copies and is on another link too
   */
  public NetworkBuilder link(
      String from, String to, boolean oneWay, @Nullable String member, int count) {
    if (from.equals(to)) {
      throw new UpstateException(
          "The link leads from "
              + Names.quote(from)
              + " to itself. For a node that can fail, give no second end.");
    }
    return add(from, to, oneWay, member, count);
  }

  /** Adds a one-way link, as {@link #link(String, String, String)} does a two-way one. */
  public NetworkBuilder oneWay(String from, String to, @Nullable String member) {
    return link(from, to, true, member, 1);
  }

  /** Lets no more pass through a node than the member delivers. */
  public NetworkBuilder node(String node, String member) {
    return node(node, member, 1);
  }

  /** The same with independent copies of the member, whose capacities add up. */
  public NetworkBuilder node(String node, String member, int count) {
    return add(node, node, false, member, count);
  }

  private NetworkBuilder add(
      String from, String to, boolean oneWay, @Nullable String member, int count) {
    if (member == null) {
      links.add(new Link(from, to, oneWay, Network.PERFECT));
      return this;
    }
    Slot slot = new Slot(new Leaf(member), count);
    int place = places.getOrDefault(member, members.size());
    Link link = new Link(from, to, oneWay, place);
    if (distinct.contains(link) || distinct.contains(new Link(to, from, false, place))) {
      throw new UpstateException(
          Names.quote(member)
              + " stands twice "
              + describe(link)
              + ". For independent copies, give it once with a count."
              + (link.isNode() ? "" : " A link that is not one-way serves both directions."));
    }
    if (place < members.size() && Math.max(count, members.get(place).count()) > 1) {
      throw new UpstateException(
          Names.quote(member)
              + " has a count, but it is also one physical unit that several links share. To share"
              + " the copies, put them in a block of their own and name that block on each link."
              + " For separate units, use a different name on each link.");
    }
    if (places.putIfAbsent(member, place) == null) {
      members.add(slot);
    }
    links.add(link);
    distinct.add(link);
    return this;
  }

  private static String describe(Link link) {
    return link.isNode()
        ? "at the node " + Names.quote(link.from())
        : "between " + Names.quote(link.from()) + " and " + Names.quote(link.to());
  }

  /** The names of the members so far. */
  public List<String> members() {
    return members.stream().map(member -> member.item().name()).toList();
  }

  /**
   * The block. Its members are leaves, which {@link SystemStructure#of(java.util.Collection)}
   * resolves by name.
   *
   * @throws UpstateException if a node is a dead end, or as {@link Network#of} does
   */
  public Assembly build(String name) {
    try {
      refuseDeadEnds();
      return Assembly.network(
          name, Network.of(links), members.stream().map(NetworkBuilder::sideBySide).toList());
    } catch (UpstateException refusal) {
      throw refusal.at("Network " + Names.quote(name));
    }
  }

  /** The copies on a link, if the item is the block that {@link #build} made of them. */
  public static Optional<Slot> copies(Item item) {
    return item instanceof Assembly block && block.rule() == Rule.PARALLEL
        ? Optional.of(block.members().get(0))
            .filter(slot -> slot.count() == block.size() && block.name().equals(name(slot)))
        : Optional.empty();
  }

  private static Item sideBySide(Slot copies) {
    return copies.count() == 1
        ? copies.item()
        : Assembly.of(name(copies), Rule.PARALLEL, 0, List.of(copies));
  }

  private static String name(Slot copies) {
    return copies.count() + " x " + copies.item().name();
  }

  /** A misspelt node has one neighbour, and would silently take its link out of the network. */
  private void refuseDeadEnds() {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    for (Link link : links) {
      neighbours.computeIfAbsent(link.from(), node -> new HashSet<>()).add(link.to());
      neighbours.computeIfAbsent(link.to(), node -> new HashSet<>()).add(link.from());
    }
    neighbours.forEach((node, others) -> others.remove(node));
    Set<String> ends = Set.of(Network.IN, Network.OUT);
    Set<String> dead = new LinkedHashSet<>(neighbours.keySet());
    dead.removeIf(node -> ends.contains(node) || neighbours.getOrDefault(node, ends).size() > 1);
    if (dead.isEmpty() || !neighbours.keySet().containsAll(ends)) {
      return;
    }
    String first = dead.iterator().next();
    Set<String> near = neighbours.getOrDefault(first, Set.of());
    List<String> others =
        neighbours.keySet().stream()
            .filter(node -> !node.equals(first) && !near.contains(node))
            .toList();
    dead.remove(first);
    throw new UpstateException(
        "The node "
            + Names.quote(first)
            + (near.isEmpty()
                ? " has no link."
                : " is a dead end: it is linked to " + Names.list(near) + " alone.")
            + Names.suggest(first, others)
            + " Correct its name, or leave it out, since nothing can flow through it."
            + (dead.isEmpty() ? "" : " The same holds for " + Names.list(dead) + "."));
  }
}
