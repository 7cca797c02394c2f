package org.upstate.engine.allocation;

import java.util.List;
import org.upstate.engine.Limit;
import org.upstate.engine.UpstateException;
import org.upstate.engine.ugf.LoadCurve;

/**
 * What can be built: subsystems in series, each of independent units whose performances add up.
 *
 * @param subsystems for each subsystem, the versions on offer
 * @param mixing whether a subsystem may hold units of several versions
 */
public record Problem(
    List<List<Version>> subsystems, LoadCurve load, int minUnits, int maxUnits, boolean mixing) {
  /**
   * Checks the sizes.
   *
   * @throws IllegalArgumentException if there is no subsystem or one has no version, or unless 1
   *     &le; minUnits &le; maxUnits
   * @throws UpstateException if there are too many subsystems or versions
   */
  public Problem {
    checkSizes(subsystems, minUnits, maxUnits);
    subsystems = subsystems.stream().map(List::copyOf).toList();
  }

  static void checkSizes(List<? extends List<?>> subsystems, int minUnits, int maxUnits) {
    if (subsystems.isEmpty() || subsystems.stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException(
          "Nothing can be built without a subsystem, and a version for each");
    }
    if (minUnits < 1 || maxUnits < minUnits) {
      throw new IllegalArgumentException(
          "Nothing can be built of " + minUnits + " to " + maxUnits + " units");
    }
    Limit.SUBSYSTEMS.check(subsystems.size());
    subsystems.forEach(versions -> Limit.VERSIONS.check(versions.size()));
  }
}
