package org.upstate.engine.model;

/**
 * A way from one state of a {@link Component} to another, by their numbers. One that leads to its
 * own state restarts that state's clocks.
 */
public record Transition(int from, int to, Clock clock) {}
