package org.upstate.engine.internal.estimation;

/**
 * A transition whose rate is a factor times a parameter.
 *
 * @param parameter its index, or {@link #KNOWN} where the factor is the rate itself
 */
public record Transition(Move move, int parameter, double factor) {
  public static final int KNOWN = -1;

  public boolean isKnown() {
    return parameter == KNOWN;
  }

  double rate(double[] parameters) {
    return isKnown() ? factor : factor * parameters[parameter];
  }
}
