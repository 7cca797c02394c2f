/** Policies of preventive maintenance. Start at {@link AgeReplacement}. */
@NullMarked
package org.upstate.engine.maintenance;

import org.jspecify.annotations.NullMarked;
