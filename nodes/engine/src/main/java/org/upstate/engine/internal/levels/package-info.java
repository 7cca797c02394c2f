/** The extremes of a measure over parameters that move performance levels and demands. */
@NullMarked
package org.upstate.engine.internal.levels;

import org.jspecify.annotations.NullMarked;
