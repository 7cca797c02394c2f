package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;

/**
 * A reduced ordered decision diagram with many-valued variables and performance levels as
 * terminals. It never changes, and any thread may evaluate it. Each evaluation is linear in its
 * branches.
 *
 * <p>Nodes are numbered from 0: the terminals by rising level, then the nodes of the last variable,
 * and so on up to the root. So children come before their parents. Variable 0 is tested first.
 *
 * <p>A. Srinivasan, T. Kam, S. Malik and R. K. Brayton, "Algorithms for discrete function
 * manipulation", <i>IEEE International Conference on Computer-Aided Design</i>, 92-95, 1990.
 */
public final class DecisionDiagram {
  private final int[] arity;
  private final double[] levels;
  private final int root;

  /** For each node, its variable. */
  final int[] variable;

  /** For each node, where its children start. */
  final int[] first;

  final int[] children;

  DecisionDiagram(
      int[] arity, double[] levels, int root, int[] variable, int[] first, int[] children) {
    this.arity = arity;
    this.levels = levels;
    this.root = root;
    this.variable = variable;
    this.first = first;
    this.children = children;
  }

  /**
   * Reduces a diagram that was built from the top, one layer for each variable.
   *
   * @param layers at {@code state * arity + branch}, a state of the next layer, or {@code ~i} for
   *     the terminal {@code levels[i]}. The first layer has one state. Without layers, the diagram
   *     is {@code levels[0]}
   * @param levels in any order; they may repeat, and those that no branch leads to are left out
   */
  public static DecisionDiagram ofLayers(
      int[] arity, List<int[]> layers, double[] levels, Monitor monitor) {
    checkSize(layers.stream().mapToDouble(layer -> layer.length).sum());
    NodeTable table = new NodeTable(arity.clone(), Long.MAX_VALUE, monitor);
    int[] terminals = Arrays.stream(levels).mapToInt(table::terminal).toArray();
    int[] below = terminals;
    for (int v = layers.size() - 1; v >= 0; v--) {
      int[] layer = layers.get(v);
      int[] branches = new int[arity[v]];
      int[] nodes = new int[layer.length / arity[v]];
      for (int state = 0; state < nodes.length; state++) {
        for (int b = 0; b < branches.length; b++) {
          int next = layer[state * branches.length + b];
          branches[b] = next < 0 ? terminals[~next] : below[next];
        }
        nodes[state] = table.node(v, branches, 0);
      }
      below = nodes;
    }
    return table.extract(below[0]);
  }

  /** Refuses a diagram with more branches than the limit, or than the memory holds. */
  public static void checkSize(double branches) {
    Limit.SHARED_COMBINATIONS.check(branches);
    Limit.checkMemory(NodeTable.BYTES_PER_BRANCH * branches, "This decision diagram");
  }

  public int variables() {
    return arity.length;
  }

  /** How many branches each node of the variable has. */
  public int arity(int v) {
    return arity[v];
  }

  /** The terminals' levels, distinct and rising. */
  public double[] levels() {
    return levels.clone();
  }

  public int terminals() {
    return levels.length;
  }

  /** The number of nodes, terminals included. */
  public int size() {
    return variable.length;
  }

  public int branches() {
    return children.length;
  }

  public int root() {
    return root;
  }

  public boolean isTerminal(int node) {
    return node < levels.length;
  }

  /** The variable that the node tests; {@link #variables} for a terminal. */
  public int variable(int node) {
    return variable[node];
  }

  public int child(int node, int branch) {
    return children[first[node] + branch];
  }

  /**
   * The same diagram with other levels, and more terminals that no branch leads to.
   *
   * @param own a new level for each terminal, distinct and rising
   * @param all rising, with each of those among them exactly
   */
  public DecisionDiagram withLevels(double[] own, double[] all) {
    int added = all.length - levels.length;
    if (added == 0) {
      return new DecisionDiagram(arity, all.clone(), root, variable, first, children);
    }
    int[] moved = new int[size()];
    Arrays.setAll(moved, n -> isTerminal(n) ? Arrays.binarySearch(all, own[n]) : n + added);
    int[] newVariable = new int[size() + added];
    Arrays.setAll(newVariable, n -> n < all.length ? arity.length : variable[n - added]);
    int[] newFirst = new int[newVariable.length];
    System.arraycopy(first, 0, newFirst, added, first.length);
    int[] newChildren = Arrays.stream(children).map(child -> moved[child]).toArray();
    return new DecisionDiagram(arity, all.clone(), moved[root], newVariable, newFirst, newChildren);
  }

  /**
   * The probability of each level. It is a polynomial with one factor for each variable, whether a
   * path tests it or not, so a variable's probabilities need not sum to one.
   *
   * @param p for each variable, the probability of each branch
   */
  public double[] probabilities(double[][] p, Monitor monitor) {
    return new DiagramPass(this, p, monitor).probabilities();
  }

  /**
   * The derivatives of the weighted sum of the {@link #probabilities} by each entry of p. Where
   * each row of p sums to one, entry [v][b] is the mean weight with variable v held at branch b.
   */
  public double[][] gradient(double[][] p, double[] weights, Monitor monitor) {
    return new DiagramPass(this, p, monitor).gradient(weights);
  }

  /** How fast the {@link #probabilities} change while p changes at the rate dp. */
  public double[] probabilitiesSlope(double[][] p, double[][] dp, Monitor monitor) {
    return new DiagramTangent(this, p, dp, monitor).probabilities();
  }

  /** How fast the {@link #gradient} changes while p and the weights change at the given rates. */
  public double[][] gradientSlope(
      double[][] p, double[][] dp, double[] weights, double[] dweights, Monitor monitor) {
    return new DiagramTangent(this, p, dp, monitor).gradient(weights, dweights);
  }
}
