package org.upstate.engine.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * Quantities as functions of the parameters.
 *
 * @param parameters the places of the parameters that they depend on, rising
 * @param units what uses those parameters
 * @param edges the number of transitions solved, as a guide to the cost
 * @param ceiling no value is above it
 * @param times rising; empty for the long run and for quantities without a time
 * @param evaluators makes an evaluator for these times, or for some of them
 * @param shape what holds for these units, whatever the parameters
 */
public record Response(
    int quantities,
    int[] parameters,
    long edges,
    double ceiling,
    double[] times,
    Function<double[], Evaluator> evaluators,
    List<Behaviour> units,
    Shape shape) {

  /**
   * Checks the sizes and the order.
   *
   * @throws IllegalArgumentException if a count is negative, or the parameters do not rise
   */
  public Response {
    if (quantities < 0 || edges < 0) {
      throw new IllegalArgumentException("A response cannot have a negative count");
    }
    for (int i = 0; i < parameters.length; i++) {
      if (parameters[i] <= (i == 0 ? -1 : parameters[i - 1])) {
        throw new IllegalArgumentException("The places of the parameters must rise from zero");
      }
    }
  }

  /** A response of whose shape nothing is known. */
  public Response(
      int quantities,
      int[] parameters,
      long edges,
      double ceiling,
      double[] times,
      Function<double[], Evaluator> evaluators,
      List<Behaviour> units) {
    this(quantities, parameters, edges, ceiling, times, evaluators, units, Shape.UNKNOWN);
  }

  /** The response of Markov chains. */
  public Response(
      int quantities,
      int[] parameters,
      List<Component> components,
      long edges,
      double ceiling,
      double[] times,
      Function<double[], Evaluator> evaluators) {
    this(
        quantities,
        parameters,
        edges,
        ceiling,
        times,
        evaluators,
        components.stream().map(Method.AUTO::behaviour).toList());
  }

  /**
   * The units as chains.
   *
   * @throws UpstateException if one is no Markov chain
   */
  public List<Component> components() {
    return units.stream().map(unit -> unit.requireMarkov("This method")).toList();
  }

  /** How it depends on performances and demands that are formulas, if it has any. */
  public Optional<LevelResponse> levels() {
    return evaluators instanceof LevelResponse levels ? Optional.of(levels) : Optional.empty();
  }

  public When when() {
    return When.of(times);
  }

  /** How many results each quantity has. */
  public int slots() {
    return Math.max(1, times.length);
  }

  /** The time of a slot, or NaN where there is none. */
  public double time(int slot) {
    return times.length == 0 ? Double.NaN : times[slot];
  }

  public Evaluator evaluator() {
    return evaluators.apply(times);
  }

  /** The same quantities at one of the times. */
  public Response only(int slot) {
    return times.length <= 1
        ? this
        : new Response(
            quantities,
            parameters,
            edges,
            ceiling,
            new double[] {times[slot]},
            evaluators,
            units,
            shape);
  }
}
