/** Iterative solvers for the singular system v = s + A v, and a bound on their error. */
@NullMarked
package org.upstate.engine.internal.relaxation;

import org.jspecify.annotations.NullMarked;
