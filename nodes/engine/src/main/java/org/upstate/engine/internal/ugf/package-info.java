/** The terms that a {@code Composition} is compiled to, with reverse-mode derivatives. */
@NullMarked
package org.upstate.engine.internal.ugf;

import org.jspecify.annotations.NullMarked;
