/** Machinery by topic. The module exports none of it, and any release may change it. */
@NullMarked
package org.upstate.engine.internal;

import org.jspecify.annotations.NullMarked;
