/**
 * How units make a system: blocks, gates and networks within each other. Start at {@link
 * org.upstate.engine.structure.SystemStructure}.
 */
@NullMarked
package org.upstate.engine.structure;

import org.jspecify.annotations.NullMarked;
