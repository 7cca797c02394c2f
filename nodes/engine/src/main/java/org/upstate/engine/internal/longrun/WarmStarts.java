package org.upstate.engine.internal.longrun;

import java.util.Map;

/**
 * The warm starts of an earlier flow, by class.
 *
 * @param sameValues whether they are final for the values at hand, and not just a place to start
 */
public record WarmStarts(Map<Integer, WarmStart> byClass, boolean sameValues) {}
