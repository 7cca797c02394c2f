/** Exact methods for units with laws of time or proof tests. */
@NullMarked
package org.upstate.engine.internal.renewal;

import org.jspecify.annotations.NullMarked;
