/** The lifetimes table, which Fit Lifetimes and Plot Probability share. */
@NullMarked
package org.upstate.catalog.internal.lifetimes;

import org.jspecify.annotations.NullMarked;
