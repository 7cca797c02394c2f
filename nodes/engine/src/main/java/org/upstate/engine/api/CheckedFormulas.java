package org.upstate.engine.api;

import java.util.HashMap;
import java.util.Map;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.Parameters;

/** Reads formulas over some parameters, and checks each different text once. For one thread. */
public final class CheckedFormulas {
  private final Map<String, Integer> places;
  private final Admissible admissible;
  private final Map<String, Formula> checked = new HashMap<>();

  public CheckedFormulas(Parameters parameters) {
    places = parameters.places();
    admissible = new Admissible(parameters);
  }

  /**
   * Reads a rate or a probability.
   *
   * @param what a noun for messages, such as "rate"
   * @throws UpstateException if the text is no formula, or can be negative or infinite within the
   *     ranges of its parameters
   */
  public Formula nonNegative(String text, String what) {
    return checked.computeIfAbsent(
        text,
        unread -> {
          Formula formula = Formula.parse(text, places);
          admissible.requireNonNegative(formula, what);
          return formula;
        });
  }

  /**
   * Reads a shape, a scale or an interval.
   *
   * @throws UpstateException as {@link #nonNegative} does, or if it can be 0
   */
  public Formula positive(String text, String what) {
    Formula formula = nonNegative(text, what);
    admissible.requirePositive(formula, what);
    return formula;
  }

  /** The same for a figure from 0 to 1, which is also refused if it can be above 1. */
  Formula share(String text, String what) {
    Formula formula = nonNegative(text, what);
    admissible.requireShare(formula, what);
    return formula;
  }

  /**
   * Reads a figure that may be negative.
   *
   * @throws UpstateException if the text is no formula, or can be infinite or undefined
   */
  public Formula finite(String text, String what) {
    Formula formula = Formula.parse(text, places);
    admissible.requireFinite(formula, what);
    return formula;
  }
}
