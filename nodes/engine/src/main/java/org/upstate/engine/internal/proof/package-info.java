/** Outer bounds on a measure over a box of parameters, by branch and bound. */
@NullMarked
package org.upstate.engine.internal.proof;

import org.jspecify.annotations.NullMarked;
