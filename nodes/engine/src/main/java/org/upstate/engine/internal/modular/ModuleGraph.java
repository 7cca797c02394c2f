package org.upstate.engine.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.structure.Rule;

/** One module of a {@link BlockGraph}, down to the modules within it, which are its inputs. */
public final class ModuleGraph {
  private final Node root;

  /** Its blocks and inputs, members first. */
  private final List<Node> nodes;

  private final List<Node> inputs;
  private final List<double[]> levels;
  private final Map<Node, Integer> inputOf = new HashMap<>();

  /**
   * Lists the module's parts.
   *
   * @param levelsOf the distinct, rising levels of a module within it
   */
  public ModuleGraph(Node root, Function<Node, double[]> levelsOf) {
    this.root = root;
    nodes = PostOrder.of(root, node -> !node.isModule());
    inputs = nodes.stream().filter(node -> node.isModule() && !node.equals(root)).toList();
    inputs.forEach(input -> inputOf.put(input, inputOf.size()));
    levels = inputs.stream().map(levelsOf).toList();
  }

  /** The same module with its inputs' levels changed, in a way that keeps their order. */
  ModuleGraph withLevels(DoubleUnaryOperator change) {
    return new ModuleGraph(
        root, input -> Arrays.stream(levels(inputOf(input))).map(change).toArray());
  }

  List<double[]> levels() {
    return levels;
  }

  double[] levels(int input) {
    return levels.get(input);
  }

  public List<Node> inputs() {
    return inputs;
  }

  Node root() {
    return root;
  }

  int inputOf(Node node) {
    return Objects.requireNonNull(inputOf.get(node));
  }

  private boolean isInput(Node node) {
    return inputOf.containsKey(node);
  }

  /** For each of its sums and networks, the level that is enough. */
  List<Double> enoughOfSums() {
    return nodes.stream().filter(node -> !isInput(node) && node.isSum()).map(Node::enough).toList();
  }

  public boolean hasNetwork() {
    return nodes.stream().anyMatch(node -> !isInput(node) && node.is(Rule.NETWORK));
  }

  /** The number of members of its blocks, without copies. */
  public int size() {
    return nodes.stream().mapToInt(node -> isInput(node) ? 0 : node.members.size()).sum();
  }

  /** The number of inputs with their copies, and so of variables in its diagram. */
  public double variables() {
    Map<Node, Double> copies = copies();
    return inputs.stream().mapToDouble(node -> Objects.requireNonNull(copies.get(node))).sum();
  }

  /** The number of members of its blocks, with copies. */
  double unfoldedSize() {
    Map<Node, Double> copies = copies();
    double size = 0;
    for (Node node : nodes) {
      size += Objects.requireNonNull(copies.get(node)) * Math.max(1, node.parents.size());
    }
    return size;
  }

  private Map<Node, Double> copies() {
    Map<Node, Double> copies = new HashMap<>();
    copies.put(root, 1.0);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      for (Use use : isInput(node) ? List.<Use>of() : node.members) {
        copies.put(
            use.node(), use.count() * Objects.requireNonNull(copies.get(use.node().dominator)));
      }
    }
    return copies;
  }

  /**
   * About how many cases its shared parts make. Those that belong to one block multiply, and so do
   * those of blocks within each other.
   */
  public double sharedCombinations() {
    Map<Node, Double> own = new HashMap<>();
    Map<Node, Double> inner = new HashMap<>();
    for (Node node : nodes.subList(0, nodes.size() - 1)) {
      if (node.isShared()) {
        double cases = isInput(node) ? levels(inputOf(node)).length : 2;
        own.merge(node.dominator, cases, (a, b) -> a * b);
      }
      inner.merge(
          node.dominator, own.getOrDefault(node, 1.0) * inner.getOrDefault(node, 1.0), Math::max);
    }
    return own.getOrDefault(root, 1.0) * inner.getOrDefault(root, 1.0);
  }

  /** Of the inputs that tie the root's members together, the one with most uses. */
  public int mostShared() {
    Comparator<Node> byUses = Comparator.comparingInt(node -> node.parents.size());
    return inputOf(
        inputs.stream()
            .filter(this::tiesTheRoot)
            .max(byUses.thenComparing(Node.BY_KEY))
            .orElseThrow());
  }

  private boolean tiesTheRoot(Node node) {
    return node.isShared() && node.dominator.equals(root) && !node.equals(root);
  }

  /**
   * The module on its own, with the same inputs. One of them is taken to be a constant, so that its
   * uses no longer depend on each other.
   */
  public BlockGraph withConstant(int constant, Monitor monitor) {
    Map<Node, Node> made = new HashMap<>();
    for (Node node : nodes) {
      if (isInput(node)) {
        made.put(node, node.asInput(inputOf(node)));
        continue;
      }
      List<Use> members = new ArrayList<>();
      for (Use use : node.members) {
        Node member =
            use.node().equals(inputs.get(constant))
                ? use.node().asInput(constant)
                : Objects.requireNonNull(made.get(use.node()));
        members.add(new Use(member, use.count()));
      }
      made.put(node, node.withMembers(members));
    }
    return Regrouping.of(new BlockGraph(Objects.requireNonNull(made.get(root))), monitor);
  }

  /** The module on its own, with every copy written out. An input then has a node for each. */
  BlockGraph unfolded() {
    Map<Node, Node> made = new HashMap<>();
    for (Node node : nodes) {
      Node own = isInput(node) ? node.asInput(inputOf(node)) : node.withMembers(new ArrayList<>());
      own.depth = node.depth;
      for (Use use : isInput(node) ? List.<Use>of() : node.members) {
        Node member = Objects.requireNonNull(made.get(use.node()));
        own.members.add(new Use(member, 1));
        if (use.count() > 1) {
          addCopies(member, use.count() - 1, own.members);
        }
      }
      made.put(node, own);
    }
    return new BlockGraph(Objects.requireNonNull(made.get(root)));
  }

  /** A copy has its own of all that the original dominates, which is what lies deeper. */
  private static void addCopies(Node original, int count, List<Use> target) {
    List<Node> own = new ArrayList<>(PostOrder.of(original, node -> node.depth > original.depth));
    own.removeIf(node -> node.depth <= original.depth && !node.equals(original));
    for (int copy = 0; copy < count; copy++) {
      Map<Node, Node> made = new HashMap<>();
      for (Node node : own) {
        List<Use> members = new ArrayList<>();
        node.members.forEach(
            use -> members.add(new Use(made.getOrDefault(use.node(), use.node()), 1)));
        Node clone = node.withMembers(members);
        clone.depth = node.depth;
        made.put(node, clone);
      }
      target.add(new Use(Objects.requireNonNull(made.get(original)), 1));
    }
  }
}
