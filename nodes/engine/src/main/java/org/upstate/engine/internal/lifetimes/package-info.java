/** Laws of time and trends, fitted to lifetimes by maximum likelihood. */
@NullMarked
package org.upstate.engine.internal.lifetimes;

import org.jspecify.annotations.NullMarked;
