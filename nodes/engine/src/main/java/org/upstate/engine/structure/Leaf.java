package org.upstate.engine.structure;

/** A unit, as an item of a structure. */
public record Leaf(String name) implements Item {}
