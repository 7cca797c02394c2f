/** Decision diagrams over many-state variables, with performance levels as terminals. */
@NullMarked
package org.upstate.engine.internal.diagram;

import org.jspecify.annotations.NullMarked;
