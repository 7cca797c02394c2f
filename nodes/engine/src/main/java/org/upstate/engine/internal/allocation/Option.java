package org.upstate.engine.internal.allocation;

/**
 * One way to fill a subsystem.
 *
 * @param miss the probability of falling short of each of the {@link ScenarioDemands}
 */
public record Option(UnitCounts counts, long cost, long weight, double[] miss) implements Priced {}
