package org.upstate.engine.internal.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.LevelArithmetic;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.DiagramBuilder;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.modular.BlockGraph;
import org.upstate.engine.internal.modular.ModuleDiagram;
import org.upstate.engine.internal.modular.ModuleGraph;
import org.upstate.engine.internal.modular.Node;
import org.upstate.engine.structure.SystemStructure;

/**
 * One decision diagram of how many demands a whole system meets, with a variable for each physical
 * unit. A variable's branches are its unit's distinct levels, rising. Each module's diagram is put
 * in place of its variable, so it is repeated for each node of that variable.
 */
public final class DemandDiagram {
  private static final long BUDGET = Limit.SHARED_COMBINATIONS.most();

  private final DecisionDiagram diagram;
  private final int[] units;

  private DemandDiagram(DecisionDiagram diagram, int[] units) {
    this.diagram = diagram;
    this.units = units;
  }

  /**
   * Builds the diagram. Terminal i stands for i demands met, whether that can happen or not.
   *
   * @param levels for each of {@link SystemStructure#units}, its performances in any order
   * @param demands at least one, rising
   * @throws UpstateException past a {@link Limit}
   */
  public static DemandDiagram of(
      SystemStructure structure, List<double[]> levels, double[] demands, Monitor monitor) {
    BlockGraph graph = BlockGraph.of(structure, levels, demands[demands.length - 1], monitor);
    // Outside sums, a level is as good as the highest demand that it meets.
    DoubleUnaryOperator coarse =
        level -> met(level, demands) == 0 ? -Double.MAX_VALUE : demands[met(level, demands) - 1];
    boolean[] summed = graph.summed();
    Map<Node, DemandDiagram> built = new HashMap<>();
    for (Node node : graph.nodes()) {
      DoubleUnaryOperator own = summed[node.index()] ? null : coarse;
      if (node.isInput()) {
        built.put(node, ofUnit(node.input(), levels.get(node.input()), own, monitor));
      } else if (node.isModule()) {
        try {
          built.put(node, ofModule(node, built, own, monitor));
        } catch (OverBudget tooLarge) {
          throw placed(Limit.SHARED_COMBINATIONS.refusal(), node);
        } catch (UpstateException refusal) {
          throw placed(refusal, node);
        }
      }
    }
    DemandDiagram whole = Objects.requireNonNull(built.get(graph.root()));
    double[] counts = Arrays.stream(whole.diagram.levels()).map(x -> met(x, demands)).toArray();
    double[] all = IntStream.rangeClosed(0, demands.length).asDoubleStream().toArray();
    return new DemandDiagram(whole.diagram.withLevels(counts, all), whole.units);
  }

  public DecisionDiagram diagram() {
    return diagram;
  }

  /** The place among the structure's units of the one that a variable is a copy of. */
  public int unit(int variable) {
    return units[variable];
  }

  private static UpstateException placed(UpstateException refusal, Node block) {
    return refusal.at("Block " + Names.quote(block.blockName()));
  }

  private static int met(double level, double[] demands) {
    int low = 0;
    int high = demands.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (LevelArithmetic.meets(level, demands[middle])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static DemandDiagram ofUnit(
      int unit, double[] performances, @Nullable DoubleUnaryOperator coarse, Monitor monitor) {
    double[] levels = LevelArithmetic.distinct(performances);
    DiagramBuilder builder = new DiagramBuilder(new int[] {levels.length}, Long.MAX_VALUE, monitor);
    double[] ends = coarse == null ? levels : Arrays.stream(levels).map(coarse).toArray();
    return new DemandDiagram(builder.finish(builder.variable(0, ends)), new int[] {unit});
  }

  private static DemandDiagram ofModule(
      Node block,
      Map<Node, DemandDiagram> built,
      @Nullable DoubleUnaryOperator coarse,
      Monitor monitor) {
    ModuleGraph module =
        new ModuleGraph(block, input -> Objects.requireNonNull(built.get(input)).diagram.levels());
    List<DemandDiagram> inputs = module.inputs().stream().map(built::remove).toList();
    ModuleDiagram outer = ModuleDiagram.of(module, coarse, BUDGET, monitor);
    List<DemandDiagram> inner = outer.inputs().stream().map(inputs::get).toList();
    Limit.SHARED_UNITS.check(inner.stream().mapToDouble(part -> part.units.length).sum());
    int[] arity =
        inner.stream()
            .flatMapToInt(part -> IntStream.range(0, part.units.length).map(part.diagram::arity))
            .toArray();
    DiagramBuilder builder = new DiagramBuilder(arity, BUDGET, monitor);
    List<DecisionDiagram> members = new ArrayList<>();
    int offset = 0;
    for (DemandDiagram part : inner) {
      members.add(builder.finish(builder.copy(part.diagram, offset, level -> level)));
      offset += part.units.length;
    }
    return new DemandDiagram(
        builder.finish(builder.substitute(outer.diagram(), members)),
        inner.stream().flatMapToInt(part -> IntStream.of(part.units)).toArray());
  }
}
