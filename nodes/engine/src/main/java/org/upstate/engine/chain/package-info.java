/** Continuous-time Markov chains as sparse primitive arrays, and their solvers. */
@NullMarked
package org.upstate.engine.chain;

import org.jspecify.annotations.NullMarked;
