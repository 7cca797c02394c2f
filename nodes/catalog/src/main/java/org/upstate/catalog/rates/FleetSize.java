package org.upstate.catalog.rates;

import java.util.Map;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * How many assets were watched.
 *
 * @param each one number for the fleet or for every class, or 0 when there is none
 * @param byClass the numbers of classes that are named
 */
record FleetSize(long each, Map<String, Long> byClass) {
  static final Setting<FleetSize> SETTING =
      Setting.text("fleet_size", "Fleet size", "")
          .map(FleetSize::parse)
          .unit("assets")
          .group("Observation")
          .help(
              "How many assets were watched, with those that never failed: `400`, or by type of"
                  + " asset `pump=12, valve=40`. Left empty: the assets in the log.");

  /** The size given for a class, or 0. */
  long of(String className) {
    return byClass.getOrDefault(className, each);
  }

  private static FleetSize parse(String text) {
    if (!text.contains("=")) {
      return new FleetSize(text.isEmpty() ? 0 : count(text), Map.of());
    }
    return new FleetSize(0, NamedNumbers.parse(text, "class", FleetSize::count));
  }

  private static long count(String text) {
    double count = Numbers.parse(text);
    if (count >= 1 && count <= 1e12 && count == Math.rint(count)) {
      return (long) count;
    }
    throw new UpstateException(
        Names.quote(text)
            + " is not a whole number of assets, 1 or more, without thousands marks.");
  }
}
