/** The searches behind {@code Allocator}, in whole units of cost and weight. */
@NullMarked
package org.upstate.engine.internal.allocation;

import org.jspecify.annotations.NullMarked;
