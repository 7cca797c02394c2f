/** Transition rates of a Markov chain, from its changes of state or from inspections. */
@NullMarked
package org.upstate.engine.internal.estimation;

import org.jspecify.annotations.NullMarked;
