/** Turns a network into a decision diagram, and lists its cuts. */
@NullMarked
package org.upstate.engine.internal.network;

import org.jspecify.annotations.NullMarked;
