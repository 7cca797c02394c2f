package org.upstate.engine.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.structure.Rule;

/**
 * Regroups the members of associative blocks, to bring out modules that the user did not write as
 * blocks. No step drops a unit, changes what a count copies, or depends on the order of members. A
 * round costs the number of members times the depth at worst.
 *
 * <p>K. A. Reay and J. D. Andrews, "A fault tree analysis strategy using binary decision diagrams",
 * <i>Reliability Engineering and System Safety</i> 78(1), 45-56, 2002.
 */
final class Regrouping {
  /** Later rounds find little, and any round leaves a correct graph. */
  private static final int MOST_ROUNDS = 20;

  private Regrouping() {}

  static BlockGraph of(BlockGraph given, Monitor monitor) {
    List<Predicate<BlockGraph>> steps =
        List.of(Regrouping::flatten, Regrouping::joinTwins, Regrouping::splitIndependent);
    BlockGraph graph = given;
    int idle = 0;
    for (int step = 0; idle < steps.size() && step < MOST_ROUNDS * steps.size(); step++) {
      monitor.checkCancelled();
      idle++;
      if (steps.get(step % steps.size()).test(graph)) {
        graph = new BlockGraph(graph.root());
        idle = 0;
      }
    }
    return graph;
  }

  /** A block takes over the members of one with the same rule that is no module and its alone. */
  private static boolean flatten(BlockGraph graph) {
    boolean changed = false;
    for (Node block : graph.nodes()) {
      if (block.isAssociative() && !block.hasIndependentMembers()) {
        List<Use> members = new ArrayList<>();
        for (Use use : block.members) {
          Node inner = use.node();
          boolean merges = use.count() == 1 && !inner.isModule() && merges(inner, block);
          members.addAll(merges ? inner.members : List.of(use));
          changed |= merges;
        }
        // A second use of a member adds to a sum, but changes no minimum or maximum.
        block.members =
            block.is(Rule.PARALLEL) ? members : new ArrayList<>(new LinkedHashSet<>(members));
      }
    }
    return changed;
  }

  private static boolean merges(Node inner, Node block) {
    return !inner.isShared()
        && (inner.is(block.rule()) || (inner.isAssociative() && isAlias(inner)));
  }

  private static boolean isAlias(Node block) {
    return block.members.size() == 1 && block.members.get(0).count() == 1;
  }

  /** Members of exactly the same blocks, all with one rule, become one shared block. */
  private static boolean joinTwins(BlockGraph graph) {
    Map<List<Node>, Set<Use>> byParents = new LinkedHashMap<>();
    for (Node node : graph.nodes()) {
      if (node.isShared() && haveOneRule(node.parents)) {
        byParents.computeIfAbsent(node.parents, key -> new LinkedHashSet<>()).add(new Use(node, 1));
      }
    }
    boolean changed = false;
    for (Map.Entry<List<Node>, Set<Use>> entry : byParents.entrySet()) {
      List<Node> parents = entry.getKey();
      Set<Use> twins = entry.getValue();
      if (twins.size() > 1) {
        double enough = parents.stream().mapToDouble(Node::enough).max().orElseThrow();
        Use joined = new Use(parents.get(0).part(new ArrayList<>(twins), enough), 1);
        parents.forEach(parent -> parent.members.removeIf(twins::contains));
        parents.forEach(parent -> parent.members.add(joined));
        changed = true;
      }
    }
    return changed;
  }

  private static boolean haveOneRule(List<Node> blocks) {
    Rule rule = blocks.get(0).rule();
    return blocks.get(0).isAssociative() && blocks.stream().allMatch(block -> block.is(rule));
  }

  /** Each set of members that share only with each other becomes a block, and so a module. */
  private static boolean splitIndependent(BlockGraph graph) {
    Ties ties = new Ties(graph);
    boolean changed = false;
    for (Node block : graph.nodes()) {
      if (block.isAssociative() && !block.hasIndependentMembers()) {
        changed |= split(block, ties);
      }
    }
    return changed;
  }

  private static boolean split(Node block, Ties ties) {
    List<Use> tied = new ArrayList<>();
    Map<Integer, List<Use>> groups = new LinkedHashMap<>();
    for (Use use : block.members) {
      Node member = use.node();
      if (member.dominator.equals(block) && !ties.leadsOut(member)) {
        groups.computeIfAbsent(ties.group(member.index), key -> new ArrayList<>()).add(use);
      } else {
        tied.add(use);
      }
    }
    if (tied.isEmpty() && groups.size() == 1) {
      return false;
    }
    List<Use> free = new ArrayList<>();
    for (List<Use> group : groups.values()) {
      free.add(group.size() == 1 ? group.get(0) : new Use(block.part(group, block.enough()), 1));
    }
    if (!tied.isEmpty() && free.stream().mapToLong(Use::count).sum() > 1) {
      tied.add(new Use(block.part(free, block.enough()), 1));
    } else {
      tied.addAll(free);
    }
    boolean changed = !new LinkedHashSet<>(block.members).containsAll(tied);
    block.members = tied;
    return changed;
  }

  /** Which nodes with the same dominator have something in common, by union and find. */
  private static final class Ties {
    private final int[] leader;
    private final boolean[] leadsOut;

    Ties(BlockGraph graph) {
      leader = new int[graph.nodes().size()];
      Arrays.setAll(leader, i -> i);
      for (Node node : graph.nodes()) {
        for (Node parent : node.parents) {
          Node user = parent;
          while (user.depth > node.depth) {
            user = user.dominator;
          }
          if (user.depth == node.depth) {
            leader[group(user.index)] = group(node.index);
          }
        }
      }
      leadsOut = new boolean[leader.length];
      for (Node node : graph.nodes()) {
        leadsOut[group(node.index)] |= node.reach < node.depth - 1;
      }
    }

    int group(int index) {
      int at = index;
      while (leader[at] != at) {
        leader[at] = leader[leader[at]];
        at = leader[at];
      }
      return at;
    }

    /** Whether the node's group uses something that is also used outside its dominator. */
    boolean leadsOut(Node node) {
      return leadsOut[group(node.index)];
    }
  }
}
