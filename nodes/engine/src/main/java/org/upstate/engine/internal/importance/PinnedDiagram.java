package org.upstate.engine.internal.importance;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.diagram.DecisionDiagram;

/**
 * The expected weight of the terminals of a diagram, or the sum of that over several, with at most
 * one variable held on one branch. It is laid out for the many evaluations of a search: a value and
 * its gradient each cost one pass over the branches. Any thread may call it.
 */
public final class PinnedDiagram {
  /** In place of a variable: none is held. */
  static final int FREE = -1;

  /** The constant 1. */
  public static final PinnedDiagram ONE =
      new PinnedDiagram(List.of(new Term(new double[] {1}, new int[1], new int[0], new int[0], 0)));

  /**
   * One diagram.
   *
   * @param first the branches of the i-th inner node stand from first[i] to first[i + 1]
   * @param factor where each branch finds its probability
   */
  private record Term(double[] terminals, int[] first, int[] child, int[] factor, int root) {
    double[] values(double[] probabilities) {
      double[] values = Arrays.copyOf(terminals, terminals.length + first.length - 1);
      int branch = 0;
      for (int node = 1; node < first.length; node++) {
        double sum = 0;
        for (int end = first[node]; branch < end; branch++) {
          sum += probabilities[factor[branch]] * values[child[branch]];
        }
        values[terminals.length + node - 1] = sum;
      }
      return values;
    }

    void addGradient(double[] probabilities, double[] values, double multiple, double[] gradient) {
      double[] reach = new double[values.length];
      reach[root] = multiple;
      for (int node = first.length - 2; node >= 0; node--) {
        double here = reach[terminals.length + node];
        for (int branch = first[node]; branch < first[node + 1]; branch++) {
          reach[child[branch]] += here * probabilities[factor[branch]];
          gradient[factor[branch]] += here * values[child[branch]];
        }
      }
    }
  }

  private final List<Term> terms;

  private PinnedDiagram(List<Term> terms) {
    this.terms = terms;
  }

  /** Takes a diagram over the variables of the system, and a weight for each of its terminals. */
  static PinnedDiagram of(
      FailureDiagram system, DecisionDiagram diagram, double[] weights, int held, int branch) {
    int[] first = new int[diagram.size() - weights.length + 1];
    int[] child = new int[diagram.branches()];
    int[] factor = new int[child.length];
    int[] renumbered = new int[diagram.size()];
    int inner = 0;
    int branches = 0;
    for (int node = 0; node < renumbered.length; node++) {
      int variable = diagram.variable(node);
      if (diagram.isTerminal(node)) {
        renumbered[node] = node;
      } else if (variable == held) {
        renumbered[node] = renumbered[diagram.child(node, branch)];
      } else {
        for (int b = 0; b < diagram.arity(variable); b++, branches++) {
          child[branches] = renumbered[diagram.child(node, b)];
          factor[branches] = system.offset(variable) + b;
        }
        renumbered[node] = weights.length + inner;
        first[++inner] = branches;
      }
    }
    return new PinnedDiagram(
        List.of(
            new Term(
                weights,
                Arrays.copyOf(first, inner + 1),
                child,
                factor,
                renumbered[diagram.root()])));
  }

  static PinnedDiagram sum(List<PinnedDiagram> parts) {
    return new PinnedDiagram(parts.stream().flatMap(part -> part.terms.stream()).toList());
  }

  /** The number of branches. */
  long size() {
    return terms.stream().mapToLong(term -> term.child().length).sum();
  }

  /** The expectation, for probabilities as {@link UnitKinds} lays them out. */
  public double value(double[] probabilities) {
    return new Pass(probabilities).value();
  }

  Pass at(double[] probabilities) {
    return new Pass(probabilities);
  }

  /** The expectation below each node. */
  final class Pass {
    private final double[] probabilities;
    private final double[][] values = new double[terms.size()][];
    private double total;

    private Pass(double[] probabilities) {
      this.probabilities = probabilities;
      for (int i = 0; i < values.length; i++) {
        values[i] = terms.get(i).values(probabilities);
        total += values[i][terms.get(i).root()];
      }
    }

    double value() {
      return total;
    }

    /**
     * Adds a multiple of the gradient. Paths that skip a variable are left out of its entries, so
     * only the differences between them have a meaning.
     */
    void addGradient(double multiple, double[] gradient) {
      for (int i = 0; i < values.length; i++) {
        terms.get(i).addGradient(probabilities, values[i], multiple, gradient);
      }
    }
  }
}
