package org.upstate.engine.structure;

/** A unit or a block in a {@link SystemStructure}. */
public sealed interface Item permits Leaf, Assembly {
  String name();
}
