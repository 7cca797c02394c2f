package org.upstate.engine.parts;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;

/**
 * The joint chain of units that share crews or stand by for each other, by a breadth-first search
 * of the states that can be reached. Its rates stay formulas. A state costs the square of the
 * number of groups.
 *
 * <p>Counting the units of a group is exact: P. Buchholz, "Exact and ordinary lumpability in finite
 * Markov chains", <i>Journal of Applied Probability</i> 31(1), 59-75, 1994.
 */
final class DependentChain {
  private static final Formula SURELY = Formula.constant(1);

  private record Start(int[] state, Formula probability) {}

  /** One unit's rate, times the units that have it, times the chance of what follows. */
  private record Rate(Formula each, int units, Formula chance) {
    Formula formula() {
      return each.times(chance).times(Formula.constant(units));
    }
  }

  private final PhysicalUnits units;
  private final CrewQueue queue;
  private final List<int[]> states = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final Map<Rate, Integer> rates = new LinkedHashMap<>();
  private final Edges edges = new Edges();

  private DependentChain(PhysicalUnits units) {
    this.units = units;
    queue = new CrewQueue(units);
  }

  static Component of(String name, PhysicalUnits units, Monitor monitor) {
    return new DependentChain(units).explore(name, monitor);
  }

  private Component explore(String name, Monitor monitor) {
    List<Start> starts = starts();
    starts.forEach(start -> number(start.state()));
    int[] crews = queue.allFree();
    for (int from = 0; from < states.size(); from++) {
      monitor.checkCancelled();
      int[] free = crews.clone();
      for (CrewQueue.Entry entry : queue.entries()) {
        addMoves(from, entry, free);
      }
    }
    double[] performance = new double[states.size()];
    for (int state = 0; state < performance.length; state++) {
      monitor.checkCancelled();
      performance[state] = units.performance(states.get(state));
    }
    return new Component(
        name,
        Collections.nCopies(states.size(), ""),
        performance,
        edges.toChain(states.size(), IntStream.range(0, starts.size()).toArray()),
        rates.keySet().stream().map(Rate::formula).toList(),
        starts.stream().map(Start::probability).toList());
  }

  /** A group of several units has one start state, so the combinations are all different. */
  private List<Start> starts() {
    int[] switched = new int[units.cells()];
    units.groups().stream()
        .flatMap(group -> units.pool(group).stream())
        .distinct()
        .forEach(pool -> pool.start(switched));
    List<Start> starts = List.of(new Start(switched, SURELY));
    for (UnitGroup group : units.groups()) {
      if (units.pool(group).isEmpty()) {
        starts = starts.stream().flatMap(start -> extend(start, group).stream()).toList();
      }
    }
    return starts;
  }

  private static List<Start> extend(Start start, UnitGroup group) {
    List<Start> longer = new ArrayList<>();
    int[] own = group.unit().chain().startStates();
    for (int i = 0; i < own.length; i++) {
      int[] state = start.state().clone();
      group.put(state, own[i], group.size());
      longer.add(new Start(state, start.probability().times(group.unit().initial().get(i))));
    }
    return longer;
  }

  private void addMoves(int from, CrewQueue.Entry entry, int[] free) {
    UnitGroup group = entry.group();
    group.forEach(
        states.get(from),
        (unitState, count) -> {
          List<UnitGroup.Move> moves = group.movesFrom(unitState);
          int served =
              moves.stream().anyMatch(UnitGroup.Move::isRepair)
                  ? CrewQueue.take(entry, count, free)
                  : 0;
          for (UnitGroup.Move move : moves) {
            addMove(from, group, move, move.isRepair() ? served : count);
          }
        });
  }

  private void addMove(int from, UnitGroup group, UnitGroup.Move move, int movers) {
    if (movers == 0) {
      return;
    }
    BiConsumer<int[], Formula> edge =
        (target, chance) -> {
          if (!chance.isZero()) {
            Rate rate = new Rate(move.rate(), movers, chance);
            edges.add(from, number(target), rates.computeIfAbsent(rate, key -> rates.size()));
          }
        };
    int[] next = group.moved(states.get(from), move.from(), move.to());
    Optional<StandbyPool> pool = units.pool(group);
    if (pool.isPresent()) {
      pool.get().settle(next, group, move, edge);
    } else {
      edge.accept(next, SURELY);
    }
  }

  private int number(int[] state) {
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(state), states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    DependenceLimit.STATES.check(states.size());
    return states.size() - 1;
  }
}
