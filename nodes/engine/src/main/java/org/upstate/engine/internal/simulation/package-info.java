/** Discrete-event simulation of a whole system, and the statistics of its runs. */
@NullMarked
package org.upstate.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
