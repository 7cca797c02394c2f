/** The search for the extremes of a response over an alpha-cut. */
@NullMarked
package org.upstate.engine.internal.bounds;

import org.jspecify.annotations.NullMarked;
