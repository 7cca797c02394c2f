package org.upstate.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.formula.Formula;

/**
 * An event that fails several components at once, with all their copies.
 *
 * @param betas for each member by name, the share of its failure rate that is due to this cause
 */
public record CommonCause(String name, Map<String, Formula> betas) {
  /**
   * Copies the map, in its order.
   *
   * @throws IllegalArgumentException if there is no member
   */
  public CommonCause {
    if (betas.isEmpty()) {
      throw new IllegalArgumentException("The cause " + name + " needs a member");
    }
    betas = Collections.unmodifiableMap(new LinkedHashMap<>(betas));
  }

  /** The causes with these names and betas. */
  public static List<CommonCause> allOf(Map<String, Map<String, Formula>> byName) {
    return byName.entrySet().stream()
        .map(cause -> new CommonCause(cause.getKey(), cause.getValue()))
        .toList();
  }
}
