/** Scanning of text, below every other package. */
@NullMarked
package org.upstate.engine.internal.text;

import org.jspecify.annotations.NullMarked;
