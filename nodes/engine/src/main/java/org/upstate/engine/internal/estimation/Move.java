package org.upstate.engine.internal.estimation;

/** An ordered pair of states. */
public record Move(int from, int to) {}
