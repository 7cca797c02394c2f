package org.upstate.engine.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;

/**
 * One component of a {@link ModelBuilder}, by the names of its states. It can be built many times.
 */
final class ChainOutline {
  private record Transition(String from, String to, Clock clock) {}

  private final String name;
  private final Map<String, Formula> states = new LinkedHashMap<>();
  private final Map<String, Formula> initial = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();

  ChainOutline(String name) {
    this.name = name;
  }

  void state(String state, double performance) {
    if (!(performance >= 0 && performance < Double.POSITIVE_INFINITY)) {
      throw new UpstateException(
          "The performance of " + Names.quote(state) + " must be finite and not negative.");
    }
    state(state, Formula.constant(performance));
  }

  void state(String state, Formula performance) {
    if (states.putIfAbsent(state, performance) != null) {
      throw new UpstateException("The state " + Names.quote(state) + " is given twice.");
    }
  }

  void transition(String from, String to, Clock clock) {
    if (known(from).equals(known(to)) && !(clock instanceof Clock.Delay)) {
      throw new UpstateException(
          "A transition cannot lead from " + Names.quote(from) + " to itself.");
    }
    transitions.add(new Transition(from, to, clock));
  }

  ChainOutline after(Consumer<ChainOutline> change) {
    change.accept(this);
    return this;
  }

  void upAndDown(double performance, Timing failure, Timing repair, CheckedFormulas formulas) {
    state("up", performance);
    failAndRepair(failure.read(formulas), repair.read(formulas));
  }

  void failAndRepair(Formula failureRate, Formula repairRate) {
    failAndRepair(new Clock.Rate(failureRate), new Clock.Rate(repairRate));
  }

  /** Adds the state down, after up. */
  private void failAndRepair(Clock failure, Clock repair) {
    state("down", 0);
    transition("up", "down", failure);
    transition("down", "up", repair);
  }

  void tested(Timing failure, Timing tests, @Nullable Timing repair, CheckedFormulas formulas) {
    state("up", 1);
    state("hidden", 0);
    transition("up", "hidden", failure.read(formulas));
    if (repair != null) {
      state("down", 0);
      transition("down", "up", repair.read(formulas));
    }
    transition("hidden", repair == null ? "up" : "down", tests.read(formulas));
  }

  void start(String state, Formula probability) {
    if (initial.putIfAbsent(known(state), probability) != null) {
      throw new UpstateException("The start in " + Names.quote(state) + " is given twice.");
    }
  }

  Component build(double[] nominal, Admissible admissible) {
    ComponentBuilder chain = new ComponentBuilder(name);
    Map<String, Integer> numbers = new HashMap<>();
    states.forEach(
        (state, level) -> {
          int number = chain.addState(level, nominal);
          numbers.put(state, number);
          if (initial.containsKey(state)) {
            chain.start(number, initial.get(state));
          }
        });
    if (initial.isEmpty()) {
      chain.start(chain.bestState(), Formula.constant(1));
    }
    for (Transition each : transitions) {
      chain.addTransition(
          Objects.requireNonNull(numbers.get(each.from())),
          Objects.requireNonNull(numbers.get(each.to())),
          each.clock());
    }
    Component component = chain.build(List.copyOf(states.keySet()));
    admissible.requireSumOfOne(component.initial());
    return component;
  }

  private String known(String state) {
    if (!states.containsKey(state)) {
      throw new UpstateException(
          "There is no state " + Names.quote(state) + "." + Names.suggest(state, states.keySet()));
    }
    return state;
  }
}
