package org.upstate.engine.ugf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.ugf.ComponentTerm;
import org.upstate.engine.internal.ugf.Conditioning;
import org.upstate.engine.internal.ugf.Operand;
import org.upstate.engine.internal.ugf.OrderStatistic;
import org.upstate.engine.internal.ugf.SumPlanner;
import org.upstate.engine.internal.ugf.UgfProgram;
import org.upstate.engine.internal.ugf.UgfTerm;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/** Turns a structure into terms, from the components up. */
final class UgfCompiler {
  private final UgfProgram program;
  private final SharedItems sharing;

  private final Map<Item, Conditioning.Given> givens = new HashMap<>();

  /** Each part as one term; or, if it is deferred, as the terms that are still to be added. */
  private final Map<Item, List<Operand>> compiled = new HashMap<>();

  /** Parallel blocks that leave their sum to the parallel block above them. */
  private final Set<Item> deferred = new HashSet<>();

  private UgfCompiler(SystemStructure structure, UgfProgram program) {
    this.program = program;
    sharing = new SharedItems(structure);
    // Adding two wide sums costs far more than adding their members one by one.
    for (Item part : structure.items()) {
      if (part instanceof Assembly block && block.rule() == Rule.PARALLEL) {
        for (Slot member : block.members()) {
          if (member.count() == 1
              && member.item() instanceof Assembly inner
              && inner.rule() == Rule.PARALLEL
              && !structure.isShared(inner)) {
            deferred.add(inner);
          }
        }
      }
    }
  }

  /** Adds the structure's terms to the program, and returns that of its root. */
  static UgfTerm compile(SystemStructure structure, List<double[]> levels, UgfProgram program) {
    structure.requireOwnCrews("Composing the units' own distributions");
    UgfCompiler compiler = new UgfCompiler(structure, program);
    int components = 0;
    for (Item part : structure.items()) {
      List<Operand> operands;
      if (part instanceof Assembly block) {
        operands = compiler.block(block);
      } else {
        int component = components++;
        UgfTerm leaf = program.add(id -> new ComponentTerm(id, component, levels.get(component)));
        operands = List.of(new Operand(leaf, 1));
      }
      if (structure.isShared(part)) {
        operands = List.of(new Operand(compiler.given(part, operands.get(0).term()), 1));
      }
      compiler.compiled.put(part, operands);
    }
    return compiler.operands(structure.root()).get(0).term();
  }

  private UgfTerm given(Item part, UgfTerm source) {
    Conditioning.Given given = program.add(id -> new Conditioning.Given(id, givens.size(), source));
    givens.put(part, given);
    return given;
  }

  private List<Operand> operands(Item part) {
    return Objects.requireNonNull(compiled.get(part));
  }

  private List<Operand> block(Assembly block) {
    List<Operand> operands = new ArrayList<>();
    for (Slot member : block.members()) {
      for (Operand operand : operands(member.item())) {
        operands.add(new Operand(operand.term(), operand.count() * member.count()));
      }
    }
    try {
      for (Conditioning.Given given : leastUsedFirst(block, operands)) {
        // But for k-of-n, the members that do not use the shared part can stay outside its loop.
        Predicate<Operand> inside =
            operand -> block.rule() == Rule.K_OF_N || operand.term().conditions.get(given.number);
        UgfTerm body = join(block, operands.stream().filter(inside).toList());
        operands.removeIf(inside);
        operands.add(new Operand(program.mix(given, body), 1));
      }
      return deferred.contains(block) ? operands : List.of(new Operand(join(block, operands), 1));
    } catch (UpstateException refusal) {
      throw refusal.at("Block " + Names.quote(block.name()));
    }
  }

  /**
   * Local sharing is resolved before wide sharing, so that separate groups add their costs. A
   * shared block still comes before the shared parts in it: they have at least its users, and the
   * sort is stable.
   */
  private List<Conditioning.Given> leastUsedFirst(Assembly block, List<Operand> operands) {
    Map<Integer, Integer> users = new HashMap<>();
    for (Operand operand : operands) {
      operand.term().conditions.stream().forEach(number -> users.merge(number, 1, Integer::sum));
    }
    return sharing.at(block).stream()
        .map(part -> Objects.requireNonNull(givens.get(part)))
        .sorted(Comparator.comparingInt(given -> users.getOrDefault(given.number, 0)))
        .toList();
  }

  private UgfTerm join(Assembly block, List<Operand> operands) {
    if (operands.size() == 1 && operands.get(0).count() == 1) {
      return operands.get(0).term();
    }
    return switch (block.rule()) {
      case PARALLEL -> new SumPlanner(program).sum(operands);
      case SERIES -> extreme(2, operands);
      case MAX -> extreme(1, operands);
      case K_OF_N -> program.add(id -> new OrderStatistic(id, block.k(), List.copyOf(operands)));
      case NETWORK -> throw new UpstateException("A network cannot be composed.");
    };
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
