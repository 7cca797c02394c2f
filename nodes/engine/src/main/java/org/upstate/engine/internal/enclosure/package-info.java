/** The proofs behind {@code OuterBounds}. */
@NullMarked
package org.upstate.engine.internal.enclosure;

import org.jspecify.annotations.NullMarked;
