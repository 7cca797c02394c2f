/** Importance measures and minimal cut sets on a decision diagram, and their ranges. */
@NullMarked
package org.upstate.engine.internal.importance;

import org.jspecify.annotations.NullMarked;
