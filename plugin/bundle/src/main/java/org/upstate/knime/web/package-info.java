/** The dialogs and views that KNIME draws in a browser, from version 5.8. */
@NullMarked
package org.upstate.knime.web;

import org.jspecify.annotations.NullMarked;
