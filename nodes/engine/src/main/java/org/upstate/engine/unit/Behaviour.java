package org.upstate.engine.unit;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;

/**
 * One unit, which is independent of all others. Whatever a measure needs to know of a unit, it asks
 * here. No default answer assumes a Markov chain, since that would be wrong for other units. Any
 * thread may call it.
 */
public interface Behaviour {
  String name();

  /** The places of the parameters in all its formulas, rising. */
  int[] parameters();

  /** What it can deliver, in any order. A solution has one entry for each. */
  List<Formula> levels();

  /** The probabilities of its start states, which sum to one. */
  List<Formula> initial();

  /**
   * Solves for the probability of each level.
   *
   * @throws UpstateException if the unit has no exact method for that question
   */
  LevelSolver<?> solver(When when);

  /**
   * Solves for the flows between the levels too, which may cost more. It refuses as {@link #solver}
   * does.
   */
  LevelSolver<FlowSolution> flowSolver(When when);

  /** Formulas that are never negative. Where one of them is zero, the long run can jump. */
  List<Formula> mayVanish();

  /**
   * The times up to {@code until} at which its probabilities jump or have a kink, at this point of
   * all parameters. Between them they are smooth.
   */
  List<Formula> breakpoints(double[] point, double until);

  /**
   * Enough of its jumps up to {@code until} to show every parameter that moves one. It needs no
   * solve.
   */
  default List<Formula> firstJumps(double[] point, double until) {
    return breakpoints(point, until);
  }

  TimeScales timeScales(Assignment assignment);

  /** The share by which its solver may scatter a probability, beyond rounding. */
  default double noise() {
    return 0;
  }

  /** The cost of one solve, as the number of transitions of a chain that costs as much. */
  long size();

  /** The chain that this unit is exactly, if there is one. Joint chains and proofs need it. */
  Optional<Component> asMarkov();

  /** The states and transitions that this unit is exactly, with any clocks, if it has such. */
  default Optional<Component> asComponent() {
    return asMarkov();
  }

  /** Those states and transitions. It refuses as {@link #requireMarkov} does. */
  default Component requireComponent(String purpose) {
    return asComponent().orElseGet(() -> requireMarkov(purpose));
  }

  /**
   * The chain, for a method that works on no other unit.
   *
   * @param purpose what needs it, as the subject of a sentence
   * @throws UpstateException if there is none
   */
  default Component requireMarkov(String purpose) {
    return asMarkov()
        .orElseThrow(
            () ->
                new UpstateException(
                    purpose
                        + " needs constant rates, which "
                        + Names.quote(name())
                        + " does not have. Use the node Simulate."));
  }

  /**
   * Where an integral over time must look.
   *
   * @param fastestRate its probabilities change little within one over this
   * @param longestTime a time after which no level is still waiting for its turn
   */
  record TimeScales(double fastestRate, double longestTime) {}
}
