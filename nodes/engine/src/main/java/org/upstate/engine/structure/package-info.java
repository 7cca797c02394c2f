/**
 * How units make a system. Measures know that only as a {@link
 * org.upstate.engine.structure.StructureFunction}.
 */
@NullMarked
package org.upstate.engine.structure;

import org.jspecify.annotations.NullMarked;
