package org.upstate.engine.internal.modular;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.network.FrontierSweep;
import org.upstate.engine.structure.Rule;

/**
 * The decision diagram of a module, over the modules within it.
 *
 * @param inputs for each variable, which of the {@link ModuleGraph#inputs} it is a copy of
 */
public record ModuleDiagram(DecisionDiagram diagram, List<Integer> inputs) {
  /** What each order may spend before the one that came furthest gets the whole budget. */
  private static final long TRIAL = 1 << 21;

  private static final long FIRST_TURN = 1 << 15;
  private static final int LEAD = 8;

  /**
   * Builds the diagram. No order of the variables suits every module, so it may try several.
   *
   * @param coarse if given, it changes the module's levels. It must never fall as they rise, and
   *     must leave its own results as they are: then it can be applied below a minimum or maximum
   * @throws OverBudget past so many branches
   */
  public static ModuleDiagram of(
      ModuleGraph module, @Nullable DoubleUnaryOperator coarse, long budget, Monitor monitor) {
    Node root = module.root();
    if (coarse == null && root.is(Rule.NETWORK) && root.hasIndependentMembers()) {
      List<double[]> levels =
          root.members.stream().map(use -> module.levels(module.inputOf(use.node()))).toList();
      return new ModuleDiagram(
          FrontierSweep.of(root.network(), levels, root.enough(), monitor),
          VariableOrder.swept(root).stream().map(use -> module.inputOf(use.node())).toList());
    }
    Limit.SHARED_UNITS.check(module.variables());
    // A copy of a member takes the room of several branches.
    if (module.unfoldedSize() > budget / 8.0) {
      throw new OverBudget();
    }
    BlockGraph graph = module.unfolded();
    Sweeps sweeps = new Sweeps();
    return race(way -> new BottomUpBuild(module, graph, way, sweeps, coarse, monitor), budget);
  }

  /** The orders take turns with growing budgets, and the first has the longest turns. */
  private static ModuleDiagram race(Function<VariableOrder, BottomUpBuild> start, long budget) {
    Map<VariableOrder, BottomUpBuild> builds = new EnumMap<>(VariableOrder.class);
    long trial = Math.min(budget, TRIAL);
    for (long turn = FIRST_TURN; ; turn *= 2) {
      for (VariableOrder way : VariableOrder.values()) {
        long share = way == VariableOrder.MOST_USED_FIRST ? LEAD * turn : turn;
        if (turn == FIRST_TURN || share / 2 < trial) {
          Optional<ModuleDiagram> built =
              attempt(builds.computeIfAbsent(way, start), Math.min(share, trial));
          if (built.isPresent()) {
            return built.get();
          }
        }
      }
      if (turn >= trial) {
        break;
      }
    }
    BottomUpBuild furthest =
        Collections.max(builds.values(), Comparator.comparingInt(BottomUpBuild::progress));
    builds.clear();
    return furthest.run(budget);
  }

  private static Optional<ModuleDiagram> attempt(BottomUpBuild build, long budget) {
    try {
      return Optional.of(build.run(budget));
    } catch (OverBudget tooLarge) {
      return Optional.empty();
    }
  }
}
