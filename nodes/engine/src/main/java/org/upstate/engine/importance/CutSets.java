package org.upstate.engine.importance;

import java.util.List;

/**
 * The minimal cut sets of a system.
 *
 * @param listed the most probable first, then the shortest, then by the names of their members
 * @param counts of all, listed or not, for each order from 0 to the highest; exact up to 2^53
 * @param unavailability of the system, at the nominal parameters
 */
public record CutSets(List<CutSet> listed, List<Double> counts, double unavailability) {}
