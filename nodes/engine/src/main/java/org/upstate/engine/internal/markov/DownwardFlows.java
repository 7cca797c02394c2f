package org.upstate.engine.internal.markov;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.FlowSolution;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/**
 * The flows of a chain to lower levels: p(state) times rate, summed. States are grouped by their
 * level and by their transitions to lower ones, since a solver follows few groups faster than every
 * state. Grouping costs O(edges), once.
 */
final class DownwardFlows implements LevelSolver<FlowSolution> {
  /** A transition to a lower level, by the index of its rate. */
  private record Drop(int level, int rate) {}

  /** What the states of a group share. */
  private record Kind(int level, List<Drop> drops) {}

  private final Component component;
  private final int levels;
  private final List<Kind> kinds;
  private final ChainRuleSolver solver;

  DownwardFlows(Component component, ChainSolvers solvers, When when) {
    this.component = component;
    Chain chain = component.chain();
    Grouping byLevel = component.byLevel();
    int[] level = byLevel.groupOfState();
    Map<Kind, Integer> groups = new LinkedHashMap<>();
    int[] groupOfState = new int[chain.states()];
    for (int from = 0; from < groupOfState.length; from++) {
      List<Drop> drops = new ArrayList<>();
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        if (level[chain.target()[edge]] < level[from]) {
          drops.add(new Drop(level[chain.target()[edge]], chain.rateIndex()[edge]));
        }
      }
      groupOfState[from] =
          groups.computeIfAbsent(new Kind(level[from], drops), kind -> groups.size());
    }
    levels = byLevel.groups();
    kinds = List.copyOf(groups.keySet());
    solver =
        new ChainRuleSolver(
            component,
            solvers.solver(chain, new Grouping(groupOfState, kinds.size()), when.times()));
  }

  @Override
  public FlowSolution solve(Assignment assignment, @Nullable LevelSolution near, Monitor monitor) {
    LevelSolution groups = solver.solve(assignment, null, monitor);
    double[] rates = assignment.values(component).inflow();
    return new FlowSolution() {
      @Override
      public int[] directions() {
        return groups.directions();
      }

      @Override
      public double[] values(int time) {
        double[] byGroup = groups.values(time);
        double[] byLevel = new double[levels];
        for (int group = 0; group < byGroup.length; group++) {
          byLevel[kinds.get(group).level()] += byGroup[group];
        }
        return byLevel;
      }

      @Override
      public double[] derivatives(int time, double[] weights) {
        return groups.derivatives(
            time, kinds.stream().mapToDouble(kind -> weights[kind.level()]).toArray());
      }

      @Override
      public double flow(int time, Weight weight) {
        return Sums.dot(hazards(rates, weight), groups.values(time));
      }

      /** The product rule over probabilities and rates. */
      @Override
      public void addFlowDerivatives(int time, Weight weight, double[] gradient) {
        scatter(groups.derivatives(time, hazards(rates, weight)), gradient);
        for (int k : directions()) {
          gradient[k] +=
              Sums.dot(
                  hazards(assignment.slope(component, k).inflow(), weight), groups.values(time));
        }
      }
    };
  }

  /** For each group, the weighted sum of its rates. */
  private double[] hazards(double[] rates, FlowSolution.Weight weight) {
    double[] hazards = new double[kinds.size()];
    for (int group = 0; group < hazards.length; group++) {
      Kind kind = kinds.get(group);
      for (Drop drop : kind.drops()) {
        double share = weight.of(kind.level(), drop.level());
        hazards[group] += share == 0 ? 0 : rates[drop.rate()] * share;
      }
    }
    return hazards;
  }
}
