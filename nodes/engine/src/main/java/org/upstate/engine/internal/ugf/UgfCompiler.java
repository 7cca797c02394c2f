package org.upstate.engine.internal.ugf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.modular.BlockGraph;
import org.upstate.engine.internal.modular.DiagramCache;
import org.upstate.engine.internal.modular.ModuleDiagram;
import org.upstate.engine.internal.modular.ModuleGraph;
import org.upstate.engine.internal.modular.Node;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.SystemStructure;

/**
 * Turns a structure into terms, one module at a time. A block of independent members is composed
 * directly, and any other module becomes a decision diagram.
 */
public final class UgfCompiler {
  /** The most cases, and the most levels of nesting, that a module may be split into. */
  private static final double MOST_CASES = 1 << 20;

  private static final int MOST_SPLITS = 200;

  /** In the time of one pass through all cases, a diagram gets a branch for so many members. */
  private static final int MEMBERS_PER_BRANCH = 8;

  /** A diagram is always preferred up to so many branches, and so many for each member. */
  private static final int FEW_BRANCHES = 5000;

  private static final int BRANCHES_PER_MEMBER = 32;

  private final UgfProgram program;

  /** Null within a split, whose graph is not the structure's own. */
  private final @Nullable DiagramCache cache;

  /** Of the splits around it: how many there are, and their cases multiplied. */
  private final int splits;

  private final double cases;

  private UgfCompiler(UgfProgram program, @Nullable DiagramCache cache, int splits, double cases) {
    this.program = program;
    this.cache = cache;
    this.splits = splits;
    this.cases = cases;
  }

  /**
   * Adds the structure's terms to the program, and returns that of its root.
   *
   * @param enough the system's levels from this one up need not be told apart
   * @param cache one that serves this structure alone
   */
  public static UgfTerm compile(
      SystemStructure structure,
      List<double[]> levels,
      double enough,
      DiagramCache cache,
      UgfProgram program) {
    BlockGraph graph = BlockGraph.of(structure, levels, enough, program.monitor);
    return new UgfCompiler(program, cache, 0, 1)
        .compile(graph, unit -> program.add(id -> new ComponentTerm(id, unit, levels.get(unit))));
  }

  private UgfTerm compile(BlockGraph graph, IntFunction<UgfTerm> inputs) {
    // Each module as one term; or, if it is deferred, as the terms that are still to be added.
    List<List<Operand>> compiled = new ArrayList<>();
    for (Node node : graph.nodes()) {
      if (node.isInput()) {
        compiled.add(List.of(new Operand(inputs.apply(node.input()), 1)));
        continue;
      }
      try {
        compiled.add(node.isModule() ? module(node, compiled) : List.of());
      } catch (UpstateException refusal) {
        throw cache == null ? refusal : refusal.at("Block " + Names.quote(node.blockName()));
      }
    }
    return term(graph.root(), compiled);
  }

  private static UgfTerm term(Node module, List<List<Operand>> compiled) {
    return compiled.get(module.index()).get(0).term();
  }

  private List<Operand> module(Node block, List<List<Operand>> compiled) {
    if (block.is(Rule.NETWORK) || !block.hasIndependentMembers()) {
      ModuleGraph module = new ModuleGraph(block, input -> term(input, compiled).levels);
      List<UgfTerm> inputs = module.inputs().stream().map(node -> term(node, compiled)).toList();
      return List.of(new Operand(dependent(module, inputs), 1));
    }
    List<Operand> operands = new ArrayList<>();
    for (Node.Use use : block.members()) {
      for (Operand operand : compiled.get(use.node().index())) {
        operands.add(new Operand(operand.term(), operand.count() * use.count()));
      }
    }
    // Adding two wide sums costs far more than adding their members one by one.
    return block.isPartOfASum() ? operands : List.of(new Operand(join(block, operands), 1));
  }

  /**
   * A diagram has a node for each partial sum or count, where direct composition has one array. So
   * a wide block with few shared inputs is cheaper split by their levels.
   */
  private UgfTerm dependent(ModuleGraph module, List<UgfTerm> inputs) {
    double own = module.sharedCombinations();
    boolean maySplit = cases * own <= MOST_CASES && splits < MOST_SPLITS && !module.hasNetwork();
    if (maySplit && module.variables() > Limit.SHARED_UNITS.most()) {
      return split(module, inputs);
    }
    double allCases = own * module.size() / MEMBERS_PER_BRANCH;
    // Within a split, the larger diagram has been tried and has failed.
    double worth =
        FEW_BRANCHES
            + (double) BRANCHES_PER_MEMBER * module.size()
            + (splits > 0 ? Math.min(allCases, 4 * FEW_BRANCHES) : allCases);
    long most = Limit.SHARED_COMBINATIONS.most();
    long budget = maySplit && worth < most ? (long) worth : most;
    ModuleDiagram built;
    try {
      built =
          cache == null
              ? ModuleDiagram.of(module, null, budget, program.monitor)
              : cache.of(module, budget, program.monitor);
    } catch (OverBudget tooLarge) {
      if (!maySplit) {
        throw Limit.SHARED_COMBINATIONS.refusal();
      }
      return split(module, inputs);
    }
    program.keep(built.diagram());
    List<UgfTerm> variables = built.inputs().stream().map(inputs::get).toList();
    return program.add(id -> new DiagramTerm(id, built.diagram(), variables));
  }

  private UgfTerm split(ModuleGraph module, List<UgfTerm> inputs) {
    int shared = module.mostShared();
    BlockGraph rest = module.withConstant(shared, program.monitor);
    double[] levels = inputs.get(shared).levels;
    UgfTerm level = program.add(id -> new CaseSplit.Case(id, levels));
    UgfTerm result =
        new UgfCompiler(program, null, splits + 1, cases * levels.length)
            .compile(rest, input -> input == shared ? level : inputs.get(input));
    List<UgfTerm> body = program.takeFrom(level);
    return program.add(id -> new CaseSplit(id, inputs.get(shared), inputs, body, result));
  }

  private UgfTerm join(Node block, List<Operand> operands) {
    if (operands.size() == 1 && operands.get(0).count() == 1) {
      return operands.get(0).term();
    }
    if (block.is(Rule.PARALLEL)) {
      return new SumPlanner(program).sum(operands);
    }
    return block.is(Rule.K_OF_N)
        ? program.add(id -> new OrderStatistic(id, block.k(), List.copyOf(operands)))
        : extreme(block.is(Rule.MAX) ? 1 : 2, operands);
  }

  /** The larger (k = 1) or the smaller (k = 2) of two halves, which costs n log n in all. */
  private UgfTerm extreme(int k, List<Operand> operands) {
    List<Operand> halves;
    if (operands.size() > 1) {
      int middle = operands.size() / 2;
      halves =
          List.of(
              new Operand(extreme(k, operands.subList(0, middle)), 1),
              new Operand(extreme(k, operands.subList(middle, operands.size())), 1));
    } else {
      UgfTerm term = operands.get(0).term();
      int count = operands.get(0).count();
      if (count == 1) {
        return term;
      }
      UgfTerm most = extreme(k, List.of(new Operand(term, count % 2 == 0 ? count / 2 : count - 1)));
      halves = List.of(new Operand(most, 1), new Operand(count % 2 == 0 ? most : term, 1));
    }
    return program.add(id -> new OrderStatistic(id, k, halves));
  }
}
