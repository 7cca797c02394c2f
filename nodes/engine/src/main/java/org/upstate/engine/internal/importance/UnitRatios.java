package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.CriticalStates;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.OverBudget;

/**
 * Makes each importance of one unit a {@link Ratio}, in which nothing is subtracted. That costs a
 * few times the size of the system's diagram for each unit. For one thread.
 *
 * <p>U is the unavailability, and U0 and U1 are that with the unit at its best and its worst.
 */
public final class UnitRatios {
  private static final long MOST_BRANCHES = 8_000_000;

  private final FailureDiagram system;
  private final DecisionDiagram diagram;
  private final PinnedDiagram unavailability;
  private final CriticalStates critical;
  private final CriticalStates inCuts;

  /** The terminals that the system can reach. Demands between two of them are met together. */
  private final int[] reached;

  public UnitRatios(FailureDiagram system, Monitor monitor) {
    this.system = system;
    diagram = system.diagram();
    unavailability = PinnedDiagram.of(system, diagram, system.missed(), PinnedDiagram.FREE, 0);
    critical = CriticalStates.of(diagram, system.shares(), monitor);
    inCuts = CriticalStates.orWorse(diagram, monitor);
    BitSet children = new BitSet();
    for (int node = diagram.terminals(); node < diagram.size(); node++) {
      for (int b = 0; b < diagram.arity(diagram.variable(node)); b++) {
        children.set(diagram.child(node, b));
      }
    }
    reached = children.get(0, diagram.terminals()).stream().toArray();
  }

  /** (U1 - U0) / 1. */
  public Ratio birnbaum(int unit) {
    return new Ratio(critical(unit, system.variableOf(unit)), PinnedDiagram.ONE);
  }

  /** (U - U0) / U0, with which criticality and the risk reduction worth both rise. */
  public Ratio reduction(int unit) {
    int variable = system.variableOf(unit);
    return new Ratio(
        critical(unit, PinnedDiagram.FREE), held(variable, diagram.arity(variable) - 1));
  }

  /** U1 / U. */
  public Ratio achievement(int unit) {
    return new Ratio(held(system.variableOf(unit), 0), unavailability);
  }

  /**
   * The probability that some minimal cut with the unit is down, over U.
   *
   * @throws OverBudget if all units so far take more steps, or this one's diagram is too large
   */
  public Ratio fussellVesely(int unit, long mostSteps) {
    if ((reached.length - 1.0) * system.units().size() * diagram.size() / 16 > mostSteps) {
      throw new OverBudget();
    }
    List<PinnedDiagram> terms = new ArrayList<>();
    long branches = 0;
    for (int i = 1; i < reached.length; i++) {
      double share = Arrays.stream(system.shares(), reached[i - 1], reached[i]).sum();
      DecisionDiagram event = inCuts.diagram(system.variableOf(unit), reached[i - 1]);
      double[] weights = Arrays.stream(event.levels()).map(level -> level * share).toArray();
      terms.add(PinnedDiagram.of(system, event, weights, PinnedDiagram.FREE, 0));
      branches += event.branches();
      if (inCuts.spent() > mostSteps || branches > MOST_BRANCHES) {
        throw new OverBudget();
      }
    }
    return new Ratio(PinnedDiagram.sum(terms), unavailability);
  }

  private PinnedDiagram critical(int unit, int held) {
    DecisionDiagram states = critical.diagram(system.variableOf(unit), 0);
    return PinnedDiagram.of(system, states, states.levels(), held, 0);
  }

  private PinnedDiagram held(int variable, int branch) {
    return PinnedDiagram.of(system, diagram, system.missed(), variable, branch);
  }
}
