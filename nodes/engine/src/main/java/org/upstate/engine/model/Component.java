package org.upstate.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.ugf.Levels;

/**
 * One unit: states, and transitions between them. It is a Markov chain unless it has {@code timed}
 * transitions. Then {@link #chain} and {@link #rates} refuse, so that no method for Markov chains
 * can overlook those, and {@link #transitions} gives the whole of it.
 *
 * @param performance for each state; where that is a formula, its nominal value
 * @param rates the formulas that the chain's rate indices point to
 * @param initial one formula for each of the chain's start states
 * @param performanceFormulas by state, the performances that use parameters
 * @param timed the transitions that have a law of time or wait for a test
 */
public record Component(
    String name,
    List<String> states,
    double[] performance,
    Chain chain,
    List<Formula> rates,
    List<Formula> initial,
    Map<Integer, Formula> performanceFormulas,
    List<Transition> timed) {

  /** A Markov chain. */
  public Component(
      String name,
      List<String> states,
      double[] performance,
      Chain chain,
      List<Formula> rates,
      List<Formula> initial,
      Map<Integer, Formula> performanceFormulas) {
    this(name, states, performance, chain, rates, initial, performanceFormulas, List.of());
  }

  /** A chain whose performances are numbers. */
  public Component(
      String name,
      List<String> states,
      double[] performance,
      Chain chain,
      List<Formula> rates,
      List<Formula> initial) {
    this(name, states, performance, chain, rates, initial, Map.of());
  }

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless there are states, each with a name and a performance,
   *     and each rate and start of the chain has a formula
   */
  public Component {
    if (states.isEmpty()
        || states.size() != chain.states()
        || performance.length != chain.states()) {
      throw new IllegalArgumentException(
          "Each state of " + name + " needs a name and a performance");
    }
    if (initial.size() != chain.startStates().length
        || Arrays.stream(chain.rateIndex()).max().orElse(-1) >= rates.size()) {
      throw new IllegalArgumentException("Each rate and start of " + name + " needs a formula");
    }
    performanceFormulas = Map.copyOf(performanceFormulas);
    if (performanceFormulas.keySet().stream().anyMatch(at -> at < 0 || at >= states.size())) {
      throw new IllegalArgumentException("A performance of " + name + " belongs to no state");
    }
    timed = List.copyOf(timed);
    for (Transition each : timed) {
      if (Math.min(each.from(), each.to()) < 0
          || Math.max(each.from(), each.to()) >= states.size()
          || each.clock() instanceof Clock.Rate) {
        throw new IllegalArgumentException(
            "A timed transition of " + name + " needs two states, and no rate");
      }
    }
  }

  /** Whether all its transitions have constant rates. */
  public boolean isMarkov() {
    return timed.isEmpty();
  }

  /**
   * The shape of the Markov chain.
   *
   * @throws UpstateException unless it {@linkplain #isMarkov is one}
   */
  @Override
  public Chain chain() {
    requireMarkov();
    return chain;
  }

  /**
   * The rates of the Markov chain.
   *
   * @throws UpstateException unless it {@linkplain #isMarkov is one}
   */
  @Override
  public List<Formula> rates() {
    requireMarkov();
    return rates;
  }

  private void requireMarkov() {
    if (!isMarkov()) {
      throw new UpstateException(
          "This method needs constant rates, which "
              + Names.quote(name)
              + " does not have. Use the node Simulate.");
    }
  }

  /** The state of each of the {@link #initial} probabilities. The array must not be changed. */
  public int[] startStates() {
    return chain.startStates();
  }

  /** All transitions: those with a rate by their source, and then the timed ones. */
  public List<Transition> transitions() {
    List<Transition> all = new ArrayList<>();
    for (int from = 0; from < chain.states(); from++) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        all.add(
            new Transition(
                from, chain.target()[edge], new Clock.Rate(rates.get(chain.rateIndex()[edge]))));
      }
    }
    all.addAll(timed);
    return all;
  }

  /** The Markov chain that is left without the timed transitions. It is another unit. */
  public Component withoutTimed() {
    return isMarkov()
        ? this
        : new Component(name, states, performance, chain, rates, initial, performanceFormulas);
  }

  /** The same states and start, with these transitions. */
  public Component withTransitions(List<Transition> transitions) {
    Edges edges = new Edges();
    Map<Formula, Integer> places = new LinkedHashMap<>();
    List<Transition> others = new ArrayList<>();
    for (Transition each : transitions) {
      if (each.clock() instanceof Clock.Rate constant) {
        edges.add(
            each.from(), each.to(), places.computeIfAbsent(constant.rate(), rate -> places.size()));
      } else {
        others.add(each);
      }
    }
    return new Component(
        name,
        states,
        performance,
        edges.toChain(states.size(), startStates()),
        List.copyOf(places.keySet()),
        initial,
        performanceFormulas,
        others);
  }

  /** The same process under another name, with a number for each state's performance. */
  public Component delivering(String otherName, double... levels) {
    return new Component(otherName, states, levels, chain, rates, initial, Map.of(), timed);
  }

  /** The same unit under another name. */
  public Component named(String otherName) {
    return new Component(
        otherName, states, performance, chain, rates, initial, performanceFormulas, timed);
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    List<Formula> all = new ArrayList<>(rates);
    all.addAll(initial);
    all.addAll(performanceFormulas.values());
    timed.forEach(each -> all.addAll(each.clock().formulas()));
    return Formula.parametersOf(all);
  }

  /** Whether no performance uses a parameter. */
  public boolean hasFixedLevels() {
    return performanceFormulas.isEmpty();
  }

  /**
   * Guards a method that would otherwise take the nominal performances for the only ones.
   *
   * @throws UpstateException unless it {@linkplain #hasFixedLevels has fixed levels}
   */
  public void requireFixedLevels() {
    if (!hasFixedLevels()) {
      throw new UpstateException("The performances of " + Names.quote(name) + " must be numbers.");
    }
  }

  /** The same chain with a number in the place of each performance that is a formula. */
  public Component withLevels(ToDoubleFunction<Formula> values) {
    if (hasFixedLevels()) {
      return this;
    }
    double[] fixed = performance.clone();
    Map<Formula, Double> known = new HashMap<>();
    performanceFormulas.forEach(
        (state, level) -> fixed[state] = known.computeIfAbsent(level, values::applyAsDouble));
    return delivering(name, fixed);
  }

  /** One state's performance, be it a formula or a number. */
  public Formula performanceOf(int state) {
    Formula formula = performanceFormulas.get(state);
    return formula == null ? Formula.constant(performance[state]) : formula;
  }

  /** The distinct performances. Where all are numbers, they are the {@link #levels}. */
  public List<Formula> levelFormulas() {
    return hasFixedLevels()
        ? Arrays.stream(levels()).mapToObj(Formula::constant).toList()
        : IntStream.range(0, performance.length).mapToObj(this::performanceOf).distinct().toList();
  }

  /**
   * The distinct performances, rising.
   *
   * @throws UpstateException if one is a formula, as {@link #byLevel} and {@link #upStates} do too
   */
  public double[] levels() {
    requireFixedLevels();
    return Levels.distinct(performance);
  }

  /** The states grouped by their place in {@link #levels}. */
  public Grouping byLevel() {
    double[] levels = levels();
    return new Grouping(
        Arrays.stream(performance).mapToInt(level -> Levels.indexOf(levels, level)).toArray(),
        levels.length);
  }

  /** For each state, whether it meets the demand. */
  public boolean[] upStates(double demand) {
    requireFixedLevels();
    boolean[] up = new boolean[performance.length];
    for (int state = 0; state < up.length; state++) {
      up[state] = Levels.meets(performance[state], demand);
    }
    return up;
  }

  /** The states that no path from a start state leads to. */
  public List<String> unreachableStates() {
    if (!isMarkov()) {
      Clock any = new Clock.Rate(Formula.constant(1));
      return withTransitions(
              transitions().stream()
                  .filter(each -> each.from() != each.to())
                  .map(
                      each ->
                          each.clock() instanceof Clock.Rate
                              ? each
                              : new Transition(each.from(), each.to(), any))
                  .toList())
          .unreachableStates();
    }
    BitSet reached =
        new BreadthFirstSearch(
                chain.firstEdge(),
                chain.target(),
                edge -> !rates.get(chain.rateIndex()[edge]).isZero())
            .reach(chain.startStates());
    reached.flip(0, chain.states());
    return reached.stream().mapToObj(states::get).toList();
  }
}
