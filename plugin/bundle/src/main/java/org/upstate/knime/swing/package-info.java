/**
 * The dialog and the view of KNIME before 5.8. No other package uses Swing, and only the factory
 * uses this one.
 */
@NullMarked
package org.upstate.knime.swing;

import org.jspecify.annotations.NullMarked;
