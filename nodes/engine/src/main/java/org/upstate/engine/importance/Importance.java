package org.upstate.engine.importance;

import org.upstate.engine.fuzzy.Estimate;

/**
 * One measure of one unit. Where the unit has copies, it is that of one copy.
 *
 * @param time NaN in the long run
 * @param estimate infinite where a probability is divided by zero, and NaN where it is undefined
 */
public record Importance(
    String unit, ImportanceMeasure measure, double time, double alpha, Estimate estimate) {}
