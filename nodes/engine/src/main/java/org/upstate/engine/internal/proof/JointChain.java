package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.joint.StateSpace;
import org.upstate.engine.internal.joint.StateSpaceBuilder;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.structure.SystemStructure;

/** A small system as one chain, with identical units lumped. The cost is linear in its size. */
final class JointChain {
  private final List<Integer> origins = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private JointChain() {}

  /** Empty if it has more states than allowed. */
  static Optional<Component> of(SystemStructure structure, List<Component> units, int mostStates) {
    if (units.size() > mostStates) {
      return Optional.empty();
    }
    try {
      return new JointChain().explore(StateSpaceBuilder.of(structure, units), mostStates);
    } catch (UpstateException tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Component> explore(StateSpace space, int mostStates) {
    Map<Integer, List<Formula>> starts = new LinkedHashMap<>();
    for (StateSpace.Start start : space.starts()) {
      starts
          .computeIfAbsent(number(start.state()), s -> new ArrayList<>())
          .add(start.probability());
    }
    Edges edges = new Edges();
    List<Formula> rates = new ArrayList<>();
    for (int state = 0; state < origins.size(); state++) {
      if (origins.size() > mostStates) {
        return Optional.empty();
      }
      int from = state;
      space.moves(
          origins.get(from),
          (target, rate, copies) -> {
            if (!rate.isZero()) {
              edges.add(from, number(target), rates.size());
              rates.add(rate.times(Formula.constant(copies)));
            }
            return !rate.isZero();
          });
    }
    return Optional.of(
        new Component(
            "joint",
            Collections.nCopies(origins.size(), ""),
            origins.stream().mapToDouble(s -> space.performance(s, new double[0])).toArray(),
            edges.toChain(
                origins.size(), starts.keySet().stream().mapToInt(Integer::intValue).toArray()),
            rates,
            starts.values().stream().map(Formula::sum).toList()));
  }

  private int number(int origin) {
    return numbers.computeIfAbsent(
        origin,
        fresh -> {
          origins.add(fresh);
          return origins.size() - 1;
        });
  }
}
