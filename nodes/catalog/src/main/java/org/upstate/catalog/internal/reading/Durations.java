package org.upstate.catalog.internal.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Numbers;

/** Lengths of time in several parts: 04:30, 2 d 4 h, 1h30, 1 day 4:30:00, and ISO 8601's PT8H. */
final class Durations {
  private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,12})?)";
  private static final Pattern CLOCK =
      Pattern.compile(
          "\\+?(?:(\\d{1,9})(?:\\.| ?d(?:ays?)?,? ?| (?=\\d\\d:)))?(\\d{1,9}):([0-5]\\d)"
              + "(?::([0-5]\\d(?:\\.\\d{1,12})?))?(?: ?(?:h|hrs?|hours?))?");
  private static final Pattern ISO =
      Pattern.compile(
          "p(?=.*\\d)(?:%1$sy)?(?:%1$sm)?(?:%1$sw)?(?:%1$sd)?(?:t(?:%1$sh)?(?:%1$sm)?(?:%1$ss)?)?"
              .formatted(NUMBER));
  private static final List<TimeUnit> ISO_UNITS =
      List.of(
          TimeUnit.YEARS,
          TimeUnit.MONTHS,
          TimeUnit.WEEKS,
          TimeUnit.DAYS,
          TimeUnit.HOURS,
          TimeUnit.MINUTES,
          TimeUnit.SECONDS);
  private static final Pattern PART =
      Pattern.compile(
          NUMBER + " ?(?:(" + UnitParser.timeWords() + "|m)(?![a-z])\\.?|$),? ?(?:and )?");

  private record Part(BigDecimal amount, TimeUnit unit) {}

  private Durations() {}

  /** The length in hours, or in its own unit if it is a single year, month, week or day part. */
  static Optional<Figure> parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(lower);
    if (clock.matches()) {
      return Optional.of(inHours(parts(clock, ISO_UNITS.subList(3, 7))));
    }
    Matcher iso = ISO.matcher(lower);
    if (!iso.matches()) {
      return spelt(lower).map(Durations::inHours);
    }
    List<Part> parts = parts(iso, ISO_UNITS);
    Part first = parts.get(0);
    return Optional.of(
        parts.size() == 1 && !lower.contains("t")
            ? new Figure(first.amount().toString(), StatedUnit.ofTime(first.unit()), true)
            : inHours(parts));
  }

  /** Such as 12:30 under a header that says mm:ss. */
  static Optional<Figure> minutesAndSeconds(String text) {
    return Optional.of(CLOCK.matcher(text))
        .filter(clock -> clock.matches() && clock.group(1) == null && clock.group(4) == null)
        .map(clock -> inHours(parts(clock, ISO_UNITS.subList(4, 7))));
  }

  private static List<Part> parts(Matcher match, List<TimeUnit> units) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      if (match.group(i + 1) != null) {
        parts.add(new Part(new BigDecimal(match.group(i + 1)), units.get(i)));
      }
    }
    return parts;
  }

  /** Two or more parts in falling units. After hours, m or no unit at all means minutes. */
  private static Optional<List<Part>> spelt(String text) {
    List<Part> parts = new ArrayList<>();
    Matcher part = PART.matcher(text);
    int before = Integer.MAX_VALUE;
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      boolean implied = part.group(2) == null || part.group(2).equals("m");
      TimeUnit unit = implied ? TimeUnit.MINUTES : UnitParser.timeUnit(part.group(2));
      if (unit.seconds() >= before || (implied && before != TimeUnit.HOURS.seconds())) {
        return Optional.empty();
      }
      before = unit.seconds();
      parts.add(new Part(new BigDecimal(part.group(1)), unit));
    }
    return parts.size() > 1 ? Optional.of(parts) : Optional.empty();
  }

  private static Figure inHours(List<Part> parts) {
    BigDecimal hours =
        parts.stream()
            .map(part -> part.amount().multiply(BigDecimal.valueOf(part.unit().seconds())))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(TimeUnit.HOURS.seconds()), MathContext.DECIMAL128);
    return new Figure(Numbers.format(hours.doubleValue()), StatedUnit.ofTime(TimeUnit.HOURS), true);
  }
}
