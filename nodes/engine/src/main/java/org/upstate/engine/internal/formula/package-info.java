/** Expression trees: parsing, evaluation, differentiation and ranges. */
@NullMarked
package org.upstate.engine.internal.formula;

import org.jspecify.annotations.NullMarked;
