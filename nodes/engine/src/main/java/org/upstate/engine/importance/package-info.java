/**
 * Which units matter: their importances, and the minimal cut sets. {@link
 * org.upstate.engine.api.Importances} is the way in.
 */
@NullMarked
package org.upstate.engine.importance;

import org.jspecify.annotations.NullMarked;
