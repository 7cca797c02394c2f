/** Splits a structure into independent modules, and builds the decision diagram of each. */
@NullMarked
package org.upstate.engine.internal.modular;

import org.jspecify.annotations.NullMarked;
