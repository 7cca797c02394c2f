package org.upstate.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.joint.StateCountLowerBound;
import org.upstate.engine.internal.joint.StateSpace;
import org.upstate.engine.internal.joint.StateSpaceBuilder;
import org.upstate.engine.internal.joint.UnitSpace;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.ugf.Structure;

/**
 * The chain of a system up to its first failure. State 0 is failed, with performance 0, and is
 * never left. The others are the working states that can be reached before then, with performance
 * 1.
 */
public final class UntilFailure {
  private static final int FAILED = 0;
  private static final double[] NO_SHARED_PARTS = {};

  private record Multiple(Formula rate, double copies) {}

  private final StateSpace space;
  private final double demand;
  private final Limit limit;
  private final Map<Multiple, Integer> rates = new LinkedHashMap<>();

  /** For each state of the space, its number in the chain if it is known to work, or else 0. */
  private int[] numbers = new int[16];

  /** For each state of the chain, its number in the space. */
  private int[] origins = new int[16];

  private int states = 1;

  private UntilFailure(StateSpace space, double demand, Limit limit) {
    this.space = space;
    this.demand = demand;
    this.limit = limit;
  }

  /**
   * The chain of one component.
   *
   * @throws UpstateException past {@link Limit#STATES}
   */
  public static Component of(Component component, double demand, Monitor monitor) {
    return new UntilFailure(new UnitSpace(component), demand, Limit.STATES)
        .explore(component.name(), monitor);
  }

  /**
   * The joint chain of a structure.
   *
   * @throws UpstateException past {@link Limit#JOINT_STATES}, or past the memory
   */
  public static Component of(
      SystemStructure structure, List<Component> components, double demand, Monitor monitor) {
    StateSpace space = StateSpaceBuilder.of(structure, components);
    Limit.JOINT_STATES.check(StateCountLowerBound.leastStates(space, demand, monitor));
    return new UntilFailure(space, demand, Limit.JOINT_STATES).explore(structure.name(), monitor);
  }

  /** As {@link #of(SystemStructure, List, double, Monitor)}. */
  public static Component of(
      Structure structure, List<Component> components, double demand, Monitor monitor) {
    return of(structure.general(), components, demand, monitor);
  }

  private Component explore(String name, Monitor monitor) {
    Map<Integer, List<Formula>> starts = new LinkedHashMap<>();
    for (StateSpace.Start start : space.starts()) {
      starts
          .computeIfAbsent(number(start.state()), state -> new ArrayList<>())
          .add(start.probability());
    }
    Edges edges = new Edges();
    for (int state = 1; state < states; state++) {
      int from = state;
      space.moves(
          origins[from],
          (target, rate, copies) -> {
            monitor.checkCancelled();
            if (rate.isZero()) {
              return false;
            }
            int to = number(target);
            edges.add(
                from, to, rates.computeIfAbsent(new Multiple(rate, copies), key -> rates.size()));
            return to != FAILED;
          });
    }
    double[] performance =
        IntStream.range(0, states).mapToDouble(state -> state == FAILED ? 0 : 1).toArray();
    return new Component(
        name,
        Collections.nCopies(states, ""),
        performance,
        edges.toChain(states, starts.keySet().stream().mapToInt(Integer::intValue).toArray()),
        rates.keySet().stream()
            .map(each -> each.rate().times(Formula.constant(each.copies())))
            .toList(),
        starts.values().stream().map(Formula::sum).toList());
  }

  private int number(int origin) {
    if (origin >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * origin);
    }
    if (numbers[origin] == FAILED
        && Levels.meets(space.performance(origin, NO_SHARED_PARTS), demand)) {
      numbers[origin] = add(origin);
    }
    return numbers[origin];
  }

  private int add(int origin) {
    limit.check(states);
    if (states == origins.length) {
      origins = Arrays.copyOf(origins, 2 * states);
    }
    origins[states] = origin;
    return states++;
  }
}
