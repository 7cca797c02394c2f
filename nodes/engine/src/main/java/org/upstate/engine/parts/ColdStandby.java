package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.Transition;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;

/**
 * A block in which one member runs at a time, the others do not age, and none is repaired. Its life
 * is the sum of its members', so it is one semi-Markov unit. Whether a spare will start does not
 * depend on when it is tried, so that is drawn at the start: a state is the list of the members
 * that are still to run. There are n states for n like members, and up to 2^n for unlike ones.
 */
final class ColdStandby {
  private static final int MOST_MEMBERS = 10;

  private record Life(double level, Clock clock) {}

  private ColdStandby() {}

  /**
   * The unit for a block that holds one with laws of time or tests.
   *
   * @throws UpstateException unless it is such a block
   */
  static Component of(
      String name, Assembly block, Function<String, Component> components, String timed) {
    List<Life> lives =
        lives(block, components)
            .orElseThrow(
                () ->
                    new UpstateException(
                        Names.quote(timed)
                            + " has a law of time or tests. With crews or standby, that has an"
                            + " exact method only where one of up to "
                            + MOST_MEMBERS
                            + " members runs, the"
                            + " others are cold, and none is repaired. Use the node Simulate."));
    Formula fails = block.standby().orElseThrow().startFailure();
    Map<List<Life>, Formula> starts = Map.of(lives.subList(0, 1), Formula.constant(1));
    for (Life spare : lives.subList(1, lives.size())) {
      starts = withSpare(starts, spare, fails);
    }
    Map<List<Life>, Integer> numbers = new LinkedHashMap<>();
    starts.keySet().forEach(queue -> numbers.put(queue, numbers.size()));
    for (List<Life> queue : starts.keySet()) {
      for (int spent = 1; spent <= queue.size(); spent++) {
        numbers.putIfAbsent(queue.subList(spent, queue.size()), numbers.size());
      }
    }
    List<Transition> ends = new ArrayList<>();
    numbers.forEach(
        (queue, number) -> {
          if (!queue.isEmpty()) {
            ends.add(
                new Transition(
                    number,
                    Objects.requireNonNull(numbers.get(queue.subList(1, queue.size()))),
                    queue.get(0).clock()));
          }
        });
    return new Component(
            name,
            numbers.values().stream().map(String::valueOf).toList(),
            numbers.keySet().stream()
                .mapToDouble(queue -> queue.isEmpty() ? 0 : queue.get(0).level())
                .toArray(),
            new Edges().toChain(numbers.size(), IntStream.range(0, starts.size()).toArray()),
            List.of(),
            List.copyOf(starts.values()))
        .withTransitions(ends);
  }

  private static Map<List<Life>, Formula> withSpare(
      Map<List<Life>, Formula> starts, Life spare, Formula fails) {
    Map<List<Life>, Formula> more = new LinkedHashMap<>();
    starts.forEach(
        (queue, probability) -> {
          more.merge(
              Stream.concat(queue.stream(), Stream.of(spare)).toList(),
              probability.times(fails.complement()),
              ColdStandby::plus);
          if (!fails.isZero()) {
            more.merge(queue, probability.times(fails), ColdStandby::plus);
          }
        });
    return more;
  }

  private static Formula plus(Formula one, Formula other) {
    return Formula.sum(List.of(one, other));
  }

  /** The members in row order, where the block is of this kind. */
  private static Optional<List<Life>> lives(
      Assembly block, Function<String, Component> components) {
    boolean oneIsEnough =
        block.rule() == Rule.MAX
            || block.rule() == Rule.PARALLEL
            || (block.rule() == Rule.K_OF_N && block.k() == 1);
    if (!oneIsEnough
        || block.size() > MOST_MEMBERS
        || block
            .standby()
            .filter(standby -> standby.running() == 1 && standby.dormancy().isZero())
            .isEmpty()) {
      return Optional.empty();
    }
    List<Life> lives = new ArrayList<>();
    for (Slot member : block.members()) {
      Optional<Life> life =
          member.item() instanceof Leaf
              ? life(components.apply(member.item().name()))
              : Optional.empty();
      if (life.isEmpty()) {
        return Optional.empty();
      }
      lives.addAll(Collections.nCopies(member.count(), life.get()));
    }
    return Optional.of(lives);
  }

  private static Optional<Life> life(Component unit) {
    List<Transition> moves = unit.transitions().stream().filter(Transition::canHappen).toList();
    unit.requireFixedLevels();
    return moves.stream()
        .findFirst()
        .filter(
            move -> moves.size() == 1 && Arrays.equals(unit.startStates(), new int[] {move.from()}))
        .filter(
            move -> unit.performance()[move.to()] == 0 && !(move.clock() instanceof Clock.Tests))
        .map(move -> new Life(unit.performance()[move.from()], move.clock()));
  }
}
