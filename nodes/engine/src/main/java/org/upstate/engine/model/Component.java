package org.upstate.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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
 * One Markov chain.
 *
 * @param performance for each state; where that is a formula, its nominal value
 * @param rates the formulas that the chain's rate indices point to
 * @param initial one formula for each of the chain's start states
 * @param performanceFormulas by state, the performances that use parameters
 */
public record Component(
    String name,
    List<String> states,
    double[] performance,
    Chain chain,
    List<Formula> rates,
    List<Formula> initial,
    Map<Integer, Formula> performanceFormulas) {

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
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    List<Formula> all = new ArrayList<>(rates);
    all.addAll(initial);
    all.addAll(performanceFormulas.values());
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
    return new Component(name, states, fixed, chain, rates, initial);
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
