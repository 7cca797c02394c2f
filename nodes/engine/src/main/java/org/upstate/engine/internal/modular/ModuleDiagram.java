package org.upstate.engine.internal.modular;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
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
  private static final long TRIAL = 2_000_000;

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
    List<BottomUpBuild> builds =
        Stream.of(VariableOrder.values())
            .map(way -> new BottomUpBuild(module, graph, way, coarse, monitor))
            .toList();
    for (BottomUpBuild build : builds) {
      try {
        return build.run(Math.min(budget, TRIAL));
      } catch (OverBudget tooLarge) {
        monitor.checkCancelled();
      }
    }
    if (budget <= TRIAL) {
      throw new OverBudget();
    }
    return builds.stream()
        .max(Comparator.comparingInt(BottomUpBuild::finished))
        .orElseThrow()
        .run(budget);
  }
}
