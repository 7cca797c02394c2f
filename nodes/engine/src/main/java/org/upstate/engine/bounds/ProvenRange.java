package org.upstate.engine.bounds;

import java.util.Objects;
import java.util.Optional;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;

/**
 * The range of a measure over one alpha-cut. The true one lies between the two given.
 *
 * @param attained the nominal value, and bounds that some parameters attain
 * @param outer no parameters give a value outside it; empty where nothing was proven
 */
public record ProvenRange(Estimate attained, Optional<Interval> outer, Proof proof) {
  /**
   * Checks the arguments.
   *
   * @throws NullPointerException if one is null
   * @throws IllegalArgumentException if an attained bound lies outside the outer ones
   */
  public ProvenRange {
    Objects.requireNonNull(attained, "attained");
    Objects.requireNonNull(proof, "proof");
    if (outer.filter(o -> attained.low() < o.low() || attained.high() > o.high()).isPresent()) {
      throw new IllegalArgumentException("The outer bounds must hold the attained ones");
    }
  }
}
