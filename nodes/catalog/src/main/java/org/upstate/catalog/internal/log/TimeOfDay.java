package org.upstate.catalog.internal.log;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A clock time found in a text.
 *
 * @param nanos since midnight; 24:00 is a whole day
 * @param zone the offset or the zone's short name that follows it, or empty
 * @param rest the text without it
 */
record TimeOfDay(long nanos, String zone, String rest) {
  static final long NANOS_PER_DAY = 86_400_000_000_000L;

  private static final String HOUR = "(?<!\\d)(?<hour>\\d\\d?)";
  private static final String NO_MINUTES = "(?<minute>)(?<second>)(?<fraction>)";
  private static final String ENDING =
      "(?: ?(?<half>[ap])\\.? ?m\\b\\.?)?(?: ?(?:uhr|hrs?|h)\\b)?"
          + "(?: ?(?:(?:utc|gmt)?(?<offset>[+-]\\d\\d?(?::?\\d\\d){0,2})(?![\\d/.])"
          + "(?: [a-z]{2,3}t\\b| utc\\b)?(?: \\([^)]{1,64}\\))?"
          + "|(?<name>z|utc|gmt|(?-i:[A-Z]{2,3}[TZ]))(?=$| \\d{4}$)))?";

  /** 8:30 or 8h30; 08.30 or 0830 after a date; 8 pm. */
  private static final List<Pattern> FORMS =
      Stream.of(
              HOUR
                  + "[:h](?<minute>\\d\\d)"
                  + "(?::(?<second>\\d\\d)(?:(?:[.,]|:(?=\\d{3}))(?<fraction>\\d{1,9}))?)?(?!:?\\d)",
              "(?<=\\d\\d[ t-]|\\d, |kl\\. |klo |um )"
                  + HOUR
                  + "\\.(?<minute>\\d\\d)(?:\\.(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?!\\d)",
              "(?<=^\\d{8}[ t_-]?|\\d[-/.]\\d\\d?[-/.]\\d{1,4}["
                  + " t_])(?<hour>\\d\\d)(?<minute>\\d\\d)"
                  + "(?:(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?!\\d)",
              HOUR + NO_MINUTES + "(?= ?(?:[ap]\\.? ?m|uhr)\\b)")
          .map(form -> Pattern.compile(form + ENDING, Pattern.CASE_INSENSITIVE))
          .toList();

  /**
   * The first clock time in the text.
   *
   * @throws DateTimeException where no clock shows it
   */
  static Optional<TimeOfDay> find(String text) {
    for (Pattern form : FORMS) {
      Matcher parts = form.matcher(text);
      if (parts.find()) {
        String rest = text.substring(0, parts.start()) + " " + text.substring(parts.end());
        String zone = group(parts, "offset") + group(parts, "name");
        return Optional.of(new TimeOfDay(nanos(parts), zone, rest.strip()));
      }
    }
    return Optional.empty();
  }

  private static long nanos(Matcher parts) {
    int hour = whole(group(parts, "hour"));
    String half = group(parts, "half");
    if (!half.isEmpty()) {
      if (hour < 1 || hour > 12) {
        throw new DateTimeException("AM and PM go with the hours 1 to 12");
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    int fraction = whole((group(parts, "fraction") + "000000000").substring(0, 9));
    return nanos(hour, whole(group(parts, "minute")), whole(group(parts, "second")), fraction);
  }

  static long nanos(int hour, int minute, int second, int fraction) {
    return hour == 24 && minute == 0 && second == 0 && fraction == 0
        ? NANOS_PER_DAY
        : LocalTime.of(hour, minute, second, fraction).toNanoOfDay();
  }

  private static String group(Matcher parts, String name) {
    String text = parts.group(name);
    return text == null ? "" : text;
  }

  private static int whole(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
