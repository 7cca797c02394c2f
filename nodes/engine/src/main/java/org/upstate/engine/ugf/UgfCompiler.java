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

/** Turns a structure into terms, from the components up. */
final class UgfCompiler {
  private final UgfProgram program;
  private final Sharing sharing;

  private final Map<Part, Conditioning.Given> givens = new HashMap<>();

  /** Each part as one term; or, if it is deferred, as the terms that are still to be added. */
  private final Map<Part, List<Operand>> compiled = new HashMap<>();

  /** Parallel blocks that leave their sum to the parallel block above them. */
  private final Set<Part> deferred = new HashSet<>();

  private UgfCompiler(Structure structure, UgfProgram program) {
    this.program = program;
    sharing = new Sharing(structure);
    // Adding two wide sums costs far more than adding their members one by one.
    for (Part part : structure.parts()) {
      if (part instanceof Block block && block.type() == BlockType.PARALLEL) {
        for (Member member : block.members()) {
          if (member.count() == 1
              && member.part() instanceof Block inner
              && inner.type() == BlockType.PARALLEL
              && !structure.isShared(inner)) {
            deferred.add(inner);
          }
        }
      }
    }
  }

  /** Adds the structure's terms to the program, and returns that of its root. */
  static UgfTerm compile(Structure structure, List<double[]> levels, UgfProgram program) {
    UgfCompiler compiler = new UgfCompiler(structure, program);
    int components = 0;
    for (Part part : structure.parts()) {
      List<Operand> operands;
      if (part instanceof Block block) {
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

  private UgfTerm given(Part part, UgfTerm source) {
    Conditioning.Given given = program.add(id -> new Conditioning.Given(id, givens.size(), source));
    givens.put(part, given);
    return given;
  }

  private List<Operand> operands(Part part) {
    return Objects.requireNonNull(compiled.get(part));
  }

  private List<Operand> block(Block block) {
    List<Operand> operands = new ArrayList<>();
    for (Member member : block.members()) {
      for (Operand operand : operands(member.part())) {
        operands.add(new Operand(operand.term(), operand.count() * member.count()));
      }
    }
    try {
      for (Conditioning.Given given : leastUsedFirst(block, operands)) {
        // But for k-of-n, the members that do not use the shared part can stay outside its loop.
        Predicate<Operand> inside =
            operand ->
                block.type() == BlockType.K_OF_N || operand.term().conditions.get(given.number);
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
  private List<Conditioning.Given> leastUsedFirst(Block block, List<Operand> operands) {
    Map<Integer, Integer> users = new HashMap<>();
    for (Operand operand : operands) {
      operand.term().conditions.stream().forEach(number -> users.merge(number, 1, Integer::sum));
    }
    return sharing.at(block).stream()
        .map(part -> Objects.requireNonNull(givens.get(part)))
        .sorted(Comparator.comparingInt(given -> users.getOrDefault(given.number, 0)))
        .toList();
  }

  private UgfTerm join(Block block, List<Operand> operands) {
    if (operands.size() == 1 && operands.get(0).count() == 1) {
      return operands.get(0).term();
    }
    return switch (block.type()) {
      case PARALLEL -> new SumPlanner(program).sum(operands);
      case SERIES -> extreme(2, operands);
      case MAX -> extreme(1, operands);
      case K_OF_N -> program.add(id -> new OrderStatistic(id, block.k(), List.copyOf(operands)));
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
