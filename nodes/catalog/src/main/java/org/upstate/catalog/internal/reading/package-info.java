/** Headers, cells and rows as people write them. Nothing here knows of nodes or settings. */
@NullMarked
package org.upstate.catalog.internal.reading;

import org.jspecify.annotations.NullMarked;
