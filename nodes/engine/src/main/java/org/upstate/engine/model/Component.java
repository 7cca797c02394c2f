package org.upstate.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.ugf.Levels;

/**
 * One Markov chain.
 *
 * @param rates the formulas that the chain's rate indices point to
 * @param initial one formula for each of the chain's start states
 */
public record Component(
    String name,
    List<String> states,
    double[] performance,
    Chain chain,
    List<Formula> rates,
    List<Formula> initial) {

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
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    BitSet used = new BitSet();
    Stream.concat(rates.stream(), initial.stream())
        .forEach(formula -> Arrays.stream(formula.parameters()).forEach(used::set));
    return used.stream().toArray();
  }

  /** The distinct performances, rising. */
  public double[] levels() {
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
