package org.upstate.engine.model;

/**
 * A way from one state of a {@link Component} to another, by their numbers. One that leads to its
 * own state restarts that state's clocks.
 */
public record Transition(int from, int to, Clock clock) {
  /** Whether it has any other clock than a rate that is written as 0. */
  public boolean canHappen() {
    return !(clock instanceof Clock.Rate constant && constant.rate().isZero());
  }
}
