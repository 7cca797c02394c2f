/** What a chart holds beyond its pixels: a vector drawing, and its values. */
@NullMarked
package org.upstate.catalog.internal.chart;

import org.jspecify.annotations.NullMarked;
