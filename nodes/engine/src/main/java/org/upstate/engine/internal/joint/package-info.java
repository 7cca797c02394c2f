/** The lumped state space of a structure, numbered as it is explored. */
@NullMarked
package org.upstate.engine.internal.joint;

import org.jspecify.annotations.NullMarked;
