/** A Markov chain as the behaviour of a unit. */
@NullMarked
package org.upstate.engine.internal.markov;

import org.jspecify.annotations.NullMarked;
