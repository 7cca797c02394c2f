package org.upstate.engine.allocation;

/**
 * The answer to a {@link Goal} under fuzzy data.
 *
 * @param assured judges each design by its lowest availability, highest cost and highest weight
 *     over the alpha-cut, and gives those as its figures
 * @param nominal the answer at the nominal values, with no other design on its front
 */
public record FuzzyAllocation(Allocation assured, Allocation nominal) {}
