/** Reads logs: their dates and times, outages, and observations of states. */
@NullMarked
package org.upstate.catalog.internal.log;

import org.jspecify.annotations.NullMarked;
