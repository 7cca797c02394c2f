/** Self-contained HTML pages, for the hosts to show or write. */
@NullMarked
package org.upstate.catalog.page;

import org.jspecify.annotations.NullMarked;
