package org.upstate.engine.internal.estimation;

/**
 * An asset's state at one time.
 *
 * @param row where it stands in the log
 */
public record Observation(int row, double time, int state) {}
