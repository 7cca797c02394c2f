/** The report of a run: one HTML page, and its headline results as text. */
@NullMarked
package org.upstate.cli.report;

import org.jspecify.annotations.NullMarked;
