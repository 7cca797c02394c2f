/** A chain at given times. {@code CheapestMethod} picks a {@code TransientMethod}. */
@NullMarked
package org.upstate.engine.internal.overtime;

import org.jspecify.annotations.NullMarked;
