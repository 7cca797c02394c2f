package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import org.upstate.engine.Monitor;

/**
 * Evaluates a decision diagram without subtraction. A pass down gives the chance of reaching each
 * node, and a pass up the mean weight below it. Together they give the result with any one variable
 * held at any branch. The cost is linear in the branches.
 *
 * <p>A path that skips a variable must count the sum of its probabilities. So each variable is
 * scaled to a sum of one, and the product of the sums is put back at the end.
 *
 * <p>Y. Dutuit and A. Rauzy, "Efficient algorithms to assess component and gate importance in fault
 * tree analysis", <i>Reliability Engineering and System Safety</i> 72(2), 213-222, 2001.
 */
final class DiagramPass {
  /** Smaller numbers would soon be subnormal, which is slow. */
  private static final double NEGLIGIBLE = 1e-300;

  private static final int BETWEEN_CHECKS = (1 << 16) - 1;

  private final DecisionDiagram diagram;
  private final Monitor monitor;

  /** For each variable, the sum of its probabilities. */
  final double[] sums;

  /** The probabilities over their sums. */
  final double[][] shares;

  DiagramPass(DecisionDiagram diagram, double[][] p, Monitor monitor) {
    this.diagram = diagram;
    this.monitor = monitor;
    sums = new double[diagram.variables()];
    shares = new double[sums.length][];
    for (int v = 0; v < sums.length; v++) {
      for (double chance : p[v]) {
        sums[v] += chance;
      }
      shares[v] = p[v];
      if (sums[v] != 1 && sums[v] != 0) {
        shares[v] = p[v].clone();
        for (int b = 0; b < p[v].length; b++) {
          shares[v][b] /= sums[v];
        }
      }
    }
  }

  double[] probabilities() {
    double total = 1;
    for (double sum : sums) {
      total *= sum;
    }
    double[] result = Arrays.copyOf(reach(), diagram.terminals());
    for (int i = 0; i < result.length; i++) {
      result[i] *= total;
    }
    return result;
  }

  double[][] gradient(double[] weights) {
    double[][] gradient = conditional(reach(), means(weights));
    double before = 1;
    double[] after = new double[sums.length + 1];
    after[sums.length] = 1;
    for (int v = sums.length - 1; v >= 0; v--) {
      after[v] = after[v + 1] * sums[v];
    }
    for (int v = 0; v < sums.length; v++) {
      for (int b = 0; b < gradient[v].length; b++) {
        gradient[v][b] *= before * after[v + 1];
      }
      before *= sums[v];
    }
    return gradient;
  }

  /** The chance that the path from the root passes each node. */
  double[] reach() {
    double[] reach = new double[diagram.size()];
    reach[diagram.root()] = 1;
    pushDown(reach, shares, reach);
    return reach;
  }

  /** The mean weight of the terminal that the path from each node ends in. */
  double[] means(double[] weights) {
    double[] means = Arrays.copyOf(weights, diagram.size());
    pullUp(means, shares, means);
    return means;
  }

  /** Adds to each child's entry in the target its parents' in the source, times the branch's. */
  void pushDown(double[] source, double[][] byBranch, double[] target) {
    int[] children = diagram.children;
    for (int node = source.length - 1; node >= diagram.terminals(); node--) {
      double here = source[node];
      if (!(Math.abs(here) < NEGLIGIBLE)) {
        double[] chances = byBranch[diagram.variable[node]];
        int first = diagram.first[node];
        for (int b = 0; b < chances.length; b++) {
          target[children[first + b]] += here * chances[b];
        }
      }
      poll(node);
    }
  }

  /** Adds to each node's entry in the target its children's in the source, times the branch's. */
  void pullUp(double[] source, double[][] byBranch, double[] target) {
    int[] children = diagram.children;
    for (int node = diagram.terminals(); node < source.length; node++) {
      double[] chances = byBranch[diagram.variable[node]];
      int first = diagram.first[node];
      double sum = target[node];
      for (int b = 0; b < chances.length; b++) {
        sum += chances[b] * source[children[first + b]];
      }
      target[node] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum;
      poll(node);
    }
  }

  /** For each variable and branch: the paths that take that branch, and those that skip it. */
  double[][] conditional(double[] reach, double[] means) {
    double[] skipped = skipped(reach, shares, means);
    double[][] result = new double[sums.length][];
    int root = diagram.root();
    for (int v = 0; v < result.length; v++) {
      result[v] = new double[shares[v].length];
      Arrays.fill(result[v], v < diagram.variable(root) ? reach[root] * means[root] : skipped[v]);
    }
    int[] children = diagram.children;
    for (int node = diagram.terminals(); node < reach.length; node++) {
      double[] own = result[diagram.variable[node]];
      int first = diagram.first[node];
      for (int b = 0; b < own.length; b++) {
        own[b] += reach[node] * means[children[first + b]];
      }
      poll(node);
    }
    return result;
  }

  /**
   * For each variable, the weight on the branches that jump over it. A jump adds to a range of
   * variables, in a segment tree: running sums would subtract.
   */
  double[] skipped(double[] reach, double[][] byBranch, double[] means) {
    int count = sums.length;
    double[] tree = new double[2 * count];
    double[] landing = new double[count + 1];
    int[] landed = new int[count + 1];
    int[] landedFrom = new int[count + 1];
    int node = diagram.terminals();
    while (node < reach.length) {
      int v = diagram.variable[node];
      int targets = 0;
      for (; node < reach.length && diagram.variable[node] == v; node++) {
        for (int b = 0; b < byBranch[v].length; b++) {
          int child = diagram.child(node, b);
          int to = diagram.variable[child];
          if (landedFrom[to] != v + 1) {
            landedFrom[to] = v + 1;
            landing[to] = 0;
            landed[targets++] = to;
          }
          landing[to] += reach[node] * byBranch[v][b] * means[child];
        }
        poll(node);
      }
      for (int i = 0; i < targets; i++) {
        addToRange(tree, count + v + 1, count + landed[i], landing[landed[i]]);
      }
    }
    for (int i = 2; i < tree.length; i++) {
      tree[i] += tree[i / 2];
    }
    return Arrays.copyOfRange(tree, count, tree.length);
  }

  private static void addToRange(double[] tree, int from, int to, double weight) {
    int high = to;
    for (int low = from; low < high; low = (low + 1) / 2, high /= 2) {
      if (low % 2 == 1) {
        tree[low] += weight;
      }
      if (high % 2 == 1) {
        tree[high - 1] += weight;
      }
    }
  }

  private void poll(int node) {
    if ((node & BETWEEN_CHECKS) == 0) {
      monitor.checkCancelled();
    }
  }
}
