/**
 * Units that depend on each other, through a common cause, repair crews or standby. Each kind is
 * rewritten into independent units, so that the solvers need know nothing of it.
 */
@NullMarked
package org.upstate.engine.parts;

import org.jspecify.annotations.NullMarked;
