/** What several nodes share in making sense of a plant's units, structure and demand. */
@NullMarked
package org.upstate.catalog.internal.plant;

import org.jspecify.annotations.NullMarked;
