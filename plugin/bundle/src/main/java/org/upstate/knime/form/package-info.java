/** What a dialog shows and stores, whichever toolkit draws it. */
@NullMarked
package org.upstate.knime.form;

import org.jspecify.annotations.NullMarked;
