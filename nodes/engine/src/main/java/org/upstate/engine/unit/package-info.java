/**
 * How one unit behaves over time. Measures know a unit only as a {@link
 * org.upstate.engine.unit.Behaviour}.
 */
@NullMarked
package org.upstate.engine.unit;

import org.jspecify.annotations.NullMarked;
