package org.upstate.engine.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * A structure with its modules marked: the blocks that dominate all that they contain. The cost is
 * the number of members times the depth at worst.
 *
 * <p>K. D. Cooper, T. J. Harvey and K. Kennedy, <i>A Simple, Fast Dominance Algorithm</i>, Rice
 * University, 2001.
 */
public final class BlockGraph {
  private final List<Node> nodes;

  /** Fills in the nodes' parents and dominators. A node belongs to one graph at a time. */
  BlockGraph(Node root) {
    nodes = PostOrder.of(root, node -> true);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      node.index = i;
      node.parents.clear();
      node.members.forEach(use -> use.node().parents.add(node));
    }
    root.dominator = root;
    root.depth = 0;
    for (int i = nodes.size() - 2; i >= 0; i--) {
      Node node = nodes.get(i);
      node.dominator = node.parents.get(0);
      for (Node parent : node.parents) {
        node.dominator = meet(node.dominator, parent);
      }
      node.depth = node.dominator.depth + 1;
    }
    for (Node node : nodes) {
      node.reach = node.depth;
      node.independentMembers = true;
      for (Use use : node.members) {
        Node member = use.node();
        node.reach = Math.min(node.reach, Math.min(member.reach, member.depth - 1));
        node.independentMembers &= member.isModule() && !member.isShared();
        member.copied = use.count() > 1;
      }
    }
  }

  /**
   * The structure, regrouped to have as many modules as {@link Regrouping} finds. Its inputs are
   * the structure's units.
   *
   * @param enough the system's levels from this one up need not be told apart
   */
  public static BlockGraph of(
      SystemStructure structure, List<double[]> levels, double enough, Monitor monitor) {
    structure.requireOwnCrews("Composing the units' own distributions");
    boolean plain =
        structure.items().stream().noneMatch(structure::isShared)
            && structure.blocks().stream().noneMatch(block -> block.rule() == Rule.NETWORK);
    boolean signed = levels.stream().flatMapToDouble(Arrays::stream).anyMatch(level -> level < 0);
    double cap = signed ? Double.POSITIVE_INFINITY : Math.max(enough, Double.MIN_NORMAL);
    Map<Item, Double> caps = plain || signed ? Map.of() : caps(structure, levels, cap);
    Map<Item, Node> made = new HashMap<>();
    int units = 0;
    for (Item item : structure.items()) {
      if (item instanceof Assembly block) {
        List<Use> members = new ArrayList<>();
        for (Slot slot : block.members()) {
          members.add(new Use(Objects.requireNonNull(made.get(slot.item())), slot.count()));
        }
        made.put(item, Node.block(block, caps.getOrDefault(item, cap), members));
      } else {
        made.put(item, Node.input(units++, item.name()));
      }
    }
    BlockGraph graph = new BlockGraph(Objects.requireNonNull(made.get(structure.root())));
    return plain ? graph : Regrouping.of(graph, monitor);
  }

  /**
   * For each item, a level that is as good as any higher one. It can give its blocks no more than
   * they can use, or than they deliver at best. That fails where a sum has a negative term.
   */
  private static Map<Item, Double> caps(
      SystemStructure structure, List<double[]> levels, double enough) {
    Map<Item, Double> caps = new HashMap<>();
    double[] most = new double[levels.size()];
    Arrays.setAll(most, unit -> Arrays.stream(levels.get(unit)).max().orElseThrow());
    Map<Item, Double> best = structure.performances(most);
    caps.put(structure.root(), enough);
    for (int i = structure.blocks().size() - 1; i >= 0; i--) {
      Assembly block = structure.blocks().get(i);
      double own = Objects.requireNonNull(best.get(block));
      double cap =
          Math.min(Objects.requireNonNull(caps.get(block)), Math.max(own, Double.MIN_NORMAL));
      block.members().forEach(slot -> caps.merge(slot.item(), cap, Math::max));
    }
    return caps;
  }

  private static Node meet(Node first, Node second) {
    Node a = first;
    Node b = second;
    while (!a.equals(b)) {
      if (a.depth >= b.depth) {
        a = a.dominator;
      } else {
        b = b.dominator;
      }
    }
    return a;
  }

  /** Members come before their blocks, and the root is last. */
  public List<Node> nodes() {
    return nodes;
  }

  /** For each node, whether it is somewhere inside a sum or a network. */
  public boolean[] summed() {
    boolean[] summed = new boolean[nodes.size()];
    for (int i = nodes.size() - 1; i >= 0; i--) {
      for (Use use : nodes.get(i).members) {
        summed[use.node().index] |= summed[i] || nodes.get(i).isSum();
      }
    }
    return summed;
  }

  public Node root() {
    return nodes.get(nodes.size() - 1);
  }
}
