/**
 * A chain over unbounded time. {@code ClassDecomposition} cuts it into irreducible subchains,
 * {@code AbsorptionFlow} follows the probability through them, and a {@code SubchainMethod} solves
 * each.
 */
@NullMarked
package org.upstate.engine.internal.longrun;

import org.jspecify.annotations.NullMarked;
