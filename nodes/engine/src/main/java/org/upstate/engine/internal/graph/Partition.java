package org.upstate.engine.internal.graph;

/** The groups of states over which results are summed. */
public record Partition(int[] groupOfState, int groups) {}
