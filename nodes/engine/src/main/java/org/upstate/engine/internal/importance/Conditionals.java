package org.upstate.engine.internal.importance;

import java.util.Arrays;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.PairRecursion;

/**
 * The unavailability of a system with each unit held at its best and its worst level, from one pass
 * up a diagram and one down. See Y. Dutuit and A. Rauzy, Efficient algorithms to assess component
 * and gate importance in fault tree analysis, Reliability Engineering and System Safety 72 (2001),
 * 213-222.
 *
 * <p>What a unit adds to the unavailability is summed over its own nodes, and never taken as the
 * difference of two totals. Where that sum would still lose digits, the difference at each node is
 * expanded further down, until it loses none.
 */
public final class Conditionals {
  /** A difference is trusted if it is at least this share of its terms. */
  private static final double CANCELLATION = 1e-4;

  private static final long MOST_PAIRS = 16_000_000;

  private final FailureDiagram system;
  private final DecisionDiagram diagram;
  private final double[] probabilities;
  private final double[] missed;
  private final double[] met;
  private final double[][] held;
  private final double[] birnbaum;
  private final double[] excess;

  /** Takes the probabilities as {@link UnitKinds} lays them out. */
  public Conditionals(FailureDiagram system, double[] probabilities, Monitor monitor) {
    this.system = system;
    this.probabilities = probabilities;
    diagram = system.diagram();
    missed = expectations(system.missed());
    met = expectations(Sums.before(system.shares()));
    double[][] byVariable = new double[system.variables()][];
    Arrays.setAll(
        byVariable,
        v ->
            Arrays.copyOfRange(
                probabilities, system.offset(v), system.offset(v) + diagram.arity(v)));
    held = diagram.gradient(byVariable, system.missed(), monitor);
    birnbaum = new double[system.units().size()];
    excess = new double[birnbaum.length];
    sumDifferences(new Differences(monitor));
  }

  private double[] expectations(double[] terminals) {
    double[] values = Arrays.copyOf(terminals, diagram.size());
    for (int node = terminals.length; node < values.length; node++) {
      int variable = diagram.variable(node);
      for (int b = 0; b < diagram.arity(variable); b++) {
        values[node] += probabilities[system.offset(variable) + b] * values[diagram.child(node, b)];
      }
    }
    return values;
  }

  /** For each node, the probability that a path from the root meets it. */
  private double[] reach() {
    double[] reach = new double[diagram.size()];
    reach[diagram.root()] = 1;
    for (int node = diagram.root(); !diagram.isTerminal(node); node--) {
      int variable = diagram.variable(node);
      for (int b = 0; b < diagram.arity(variable); b++) {
        reach[diagram.child(node, b)] += reach[node] * probabilities[system.offset(variable) + b];
      }
    }
    return reach;
  }

  /** The nodes of one variable stand together, and the first copy of a unit stands for all. */
  private void sumDifferences(Differences differences) {
    double[] reach = reach();
    int to = diagram.terminals();
    while (to < diagram.size()) {
      int from = to;
      int variable = diagram.variable(from);
      while (to < diagram.size() && diagram.variable(to) == variable) {
        to++;
      }
      for (int b = 0; system.copy(variable) == 1 && b < diagram.arity(variable) - 1; b++) {
        double rise = rise(from, to, b, reach, differences);
        birnbaum[system.unit(variable)] += b == 0 ? rise : 0;
        excess[system.unit(variable)] += probabilities[system.offset(variable) + b] * rise;
      }
    }
  }

  /** By how much a branch of some nodes is worse than their best branch. */
  private double rise(int from, int to, int branch, double[] reach, Differences differences) {
    int best = diagram.arity(diagram.variable(from)) - 1;
    double sum = 0;
    double terms = 0;
    for (int node = from; node < to; node++) {
      sum += reach[node] * difference(diagram.child(node, branch), diagram.child(node, best));
      terms += reach[node] * term(diagram.child(node, branch), diagram.child(node, best));
    }
    if (sum >= CANCELLATION * terms) {
      return sum;
    }
    sum = 0;
    for (int node = from; node < to; node++) {
      if (reach[node] > 0) {
        sum +=
            reach[node]
                * differences.between(diagram.child(node, branch), diagram.child(node, best));
      }
    }
    return sum;
  }

  /** Of the unavailabilities of two nodes, or of their availabilities if those are smaller. */
  private double difference(int worse, int better) {
    return missed[worse] <= met[better] ? missed[worse] - missed[better] : met[better] - met[worse];
  }

  /** The larger term of that difference. */
  private double term(int worse, int better) {
    return worse == better ? 0 : Math.min(missed[worse], met[better]);
  }

  /** The unavailability while one copy of the unit is held at its best level. */
  public double withBest(int unit) {
    double[] own = held[system.variableOf(unit)];
    return own[own.length - 1];
  }

  /** The unavailability with it at its worst level, less that {@link #withBest}. */
  public double birnbaum(int unit) {
    return birnbaum[unit];
  }

  /** The unavailability, less that {@link #withBest}. */
  public double excess(int unit) {
    return excess[unit];
  }

  /** For a node and one that is never worse, the difference of their unavailabilities. */
  private final class Differences extends PairRecursion {
    private static final int PLAIN = Integer.MAX_VALUE;
    private double[] expanded = new double[64];
    private int count;

    Differences(Monitor monitor) {
      super(MOST_PAIRS, monitor);
    }

    double between(int worse, int better) {
      return valueOf(solve(worse, better), worse, better);
    }

    private double valueOf(int place, int worse, int better) {
      return place == PLAIN ? difference(worse, better) : expanded[place];
    }

    @Override
    protected int shortcut(int worse, int better) {
      return difference(worse, better) >= CANCELLATION * term(worse, better) ? PLAIN : UNKNOWN;
    }

    @Override
    protected int expand(int worse, int better) {
      int variable = Math.min(diagram.variable(worse), diagram.variable(better));
      if (variable == diagram.variables()) {
        return keep(Arrays.stream(system.shares(), worse, better).sum());
      }
      double sum = 0;
      for (int b = 0; b < diagram.arity(variable); b++) {
        int first = cofactor(worse, variable, b);
        int second = cofactor(better, variable, b);
        int place = need(first, second);
        if (place != UNKNOWN) {
          sum += probabilities[system.offset(variable) + b] * valueOf(place, first, second);
        }
      }
      return isWaiting() ? UNKNOWN : keep(sum);
    }

    private int cofactor(int node, int variable, int branch) {
      return diagram.variable(node) == variable ? diagram.child(node, branch) : node;
    }

    private int keep(double value) {
      expanded = count < expanded.length ? expanded : Arrays.copyOf(expanded, 2 * count);
      expanded[count] = value;
      return count++;
    }
  }
}
