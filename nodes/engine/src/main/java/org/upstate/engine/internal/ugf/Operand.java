package org.upstate.engine.internal.ugf;

/** Independent copies of a term. */
public record Operand(UgfTerm term, int count) {}
