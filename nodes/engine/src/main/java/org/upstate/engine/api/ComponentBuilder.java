package org.upstate.engine.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.Transition;

/**
 * Collects one Markov chain by the numbers of its states, at a few bytes for each transition. It is
 * for generated chains; {@link ModelBuilder} takes names, and checks the formulas.
 */
public final class ComponentBuilder {
  private final String name;
  private final DoubleStream.Builder performance = DoubleStream.builder();
  private final Map<Integer, Formula> initial = new LinkedHashMap<>();
  private final Map<Formula, Integer> rates = new LinkedHashMap<>();
  private final Map<Integer, Formula> performanceFormulas = new HashMap<>();
  private final Edges edges = new Edges();
  private final List<Transition> timed = new ArrayList<>();
  private int states;
  private int bestState;
  private double bestPerformance = Double.NEGATIVE_INFINITY;

  public ComponentBuilder(String name) {
    this.name = name;
  }

  /**
   * Adds a state, and returns its number.
   *
   * @throws UpstateException if the performance is not finite, or the states are too many
   */
  public int addState(double level) {
    if (!Double.isFinite(level)) {
      throw new UpstateException(
          "A performance of " + Names.quote(name) + " is not a finite number.");
    }
    Limit.STATES.check(states + 1.0);
    performance.add(level);
    if (level > bestPerformance) {
      bestPerformance = level;
      bestState = states;
    }
    return states++;
  }

  /**
   * Adds a state whose performance is a formula, and returns its number.
   *
   * @param nominal the nominal value of each parameter
   * @throws UpstateException as {@link #addState(double)} does
   */
  public int addState(Formula level, double[] nominal) {
    int state = addState(level.value(nominal));
    if (level.parameters().length > 0) {
      performanceFormulas.put(state, level);
    }
    return state;
  }

  /** The first of the states with the highest nominal performance. */
  public int bestState() {
    return bestState;
  }

  /** Sets the probability of starting in a state, which is otherwise 0. */
  public void start(int state, Formula probability) {
    if (probability.isZero()) {
      initial.remove(state);
    } else {
      initial.put(state, probability);
    }
  }

  /** The rate's number, for {@link #addTransition}. Equal formulas share one. */
  public int rate(Formula rate) {
    return rates.computeIfAbsent(rate, formula -> rates.size());
  }

  /**
   * Adds a transition. Several between the same states add up.
   *
   * @throws UpstateException if the transitions are too many
   */
  public void addTransition(int from, int to, int rate) {
    edges.add(from, to, rate);
  }

  /**
   * Adds a transition with any clock. Only one that has no rate may lead to its own state.
   *
   * @throws UpstateException if the transitions are too many
   */
  public void addTransition(int from, int to, Clock clock) {
    if (clock instanceof Clock.Rate constant) {
      addTransition(from, to, rate(constant.rate()));
    } else {
      Limit.TRANSITIONS.check(timed.size() + 1.0);
      timed.add(new Transition(from, to, clock));
    }
  }

  /**
   * The chain. Call it once.
   *
   * @throws IllegalArgumentException unless each state has a name, and each transition joins two
   *     different states that exist
   */
  public Component build(List<String> stateNames) {
    Chain chain =
        edges.toChain(states, initial.keySet().stream().mapToInt(Integer::intValue).toArray());
    return new Component(
        name,
        stateNames,
        performance.build().toArray(),
        chain,
        List.copyOf(rates.keySet()),
        List.copyOf(initial.values()),
        performanceFormulas,
        timed);
  }
}
