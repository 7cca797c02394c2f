/**
 * The way in: {@link org.upstate.engine.api.ModelBuilder} makes a checked model, and {@link
 * org.upstate.engine.api.Analysis} measures it.
 */
@NullMarked
package org.upstate.engine.api;

import org.jspecify.annotations.NullMarked;
