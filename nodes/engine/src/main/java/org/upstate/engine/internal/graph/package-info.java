/** Sparse graphs of transitions: searches, strong components and orders of elimination. */
@NullMarked
package org.upstate.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
