package org.upstate.catalog.internal.log;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Time zones by name. */
final class Zones {
  /** Short names that mean one offset, in hours. CST, IST and BST each mean several. */
  private static final Map<Integer, Set<String>> SHORT_NAMES =
      Map.of(
          0, Set.of("Z", "UTC", "GMT", "WET"),
          1, Set.of("CET", "MEZ", "WEST"),
          2, Set.of("CEST", "MESZ", "EET"),
          3, Set.of("EEST"),
          -4, Set.of("EDT"),
          -5, Set.of("EST", "CDT"),
          -6, Set.of("MDT"),
          -7, Set.of("MST", "PDT"),
          -8, Set.of("PST"));

  private Zones() {}

  /** The zone that a user names: Europe/Berlin or Berlin in any case, UTC, or an offset. */
  static ZoneId named(String name) {
    String wanted = name.replace(' ', '_').toLowerCase(Locale.ROOT);
    Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
    Optional<String> id =
        known.stream()
            .filter(other -> other.equalsIgnoreCase(wanted))
            .findFirst()
            .or(() -> known.stream().filter(other -> isCity(wanted, other)).findFirst());
    try {
      return ZoneId.of(id.orElse(name.toUpperCase(Locale.ROOT)));
    } catch (DateTimeException unknown) {
      throw new UpstateException(
          Names.quote(name)
              + " is not a time zone such as Europe/Berlin, America/Chicago, UTC or +05:30."
              + Names.suggest(name, known),
          unknown);
    }
  }

  /** The zone of an offset or a short name. A short name may stand for the log's own zone. */
  static ZoneId of(String written, @Nullable ZoneId setting) {
    String zone = written.toUpperCase(Locale.ROOT);
    if (!Character.isLetter(zone.charAt(0))) {
      return ZoneOffset.of(
          zone.indexOf(':') == 2 ? zone.charAt(0) + "0" + zone.substring(1) : zone);
    }
    for (Map.Entry<Integer, Set<String>> offset : SHORT_NAMES.entrySet()) {
      if (offset.getValue().contains(zone)) {
        return ZoneOffset.ofHours(offset.getKey());
      }
    }
    if (setting != null && (isCalled(setting, false, zone) || isCalled(setting, true, zone))) {
      return setting;
    }
    throw new DateTimeException(
        "set time_zone to the place, such as America/Chicago, whose time is called " + zone);
  }

  private static boolean isCity(String name, String id) {
    return !id.startsWith("Etc/") && id.toLowerCase(Locale.ROOT).endsWith("/" + name);
  }

  private static boolean isCalled(ZoneId zone, boolean summer, String name) {
    return TimeZone.getTimeZone(zone)
        .getDisplayName(summer, TimeZone.SHORT, Locale.US)
        .equals(name);
  }
}
