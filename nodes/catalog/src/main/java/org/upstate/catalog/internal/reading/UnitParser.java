package org.upstate.catalog.internal.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;

/** Reads units and scales. What it does not know for certain, such as a lone m, it leaves. */
public final class UnitParser {
  static final String CURRENCY =
      "(?:(?:US|A|C|NZ|R)?\\p{Sc}|(?i:USD|EUR|GBP|CHF)|JPY|CNY|RMB|INR|CAD|AUD|NZD|[SND][EOK]K|PLN|CZK|BRL"
          + "|ZAR|MXN|KRW|SGD|AED|SAR|Rs\\.?|kr\\.?|z\u0142|(?i:euros?|dollars?))";

  private static final int LONGEST = 60;
  private static final Map<TimeUnit, String> TIME_WORDS =
      Map.of(
          TimeUnit.HOURS, "hours?|hrs?|h|std|stunden?|uur|ore|heures?|horas?",
          TimeUnit.DAYS, "days?|d|tagen?|tage?|jours?|d[i\u00ed]as?",
          TimeUnit.WEEKS, "weeks?|wks?|wochen?|semaines?|semanas?",
          TimeUnit.MONTHS, "months?|mths?|mos?|monate?n?|mois|meses|mes",
          TimeUnit.YEARS, "years?|yrs?|y|annum|a|jahre?n?|ans?|a\u00f1os?",
          TimeUnit.MINUTES, "minutes?|minuten|mins?",
          TimeUnit.SECONDS, "seconds?|sekunden?|secs?|s");
  private static final Map<String, String> SHORTHANDS =
      Map.ofEntries(
          Map.entry("fit", "/1e9 h"),
          Map.entry("fits", "/1e9 h"),
          Map.entry("fpbh", "/1e9 h"),
          Map.entry("fpmh", "/1e6 h"),
          Map.entry("/mh", "/1e6 h"),
          Map.entry("1/mh", "/1e6 h"),
          Map.entry("f/mh", "/1e6 h"),
          Map.entry("fpy", "/yr"),
          Map.entry("p.a", "/yr"),
          Map.entry("a year", "/yr"),
          Map.entry("ms", "x1e-3 s"));

  private static final Map<String, Integer> SCALE_WORDS =
      Map.ofEntries(
          Map.entry("%", -2),
          Map.entry("percent", -2),
          Map.entry("per cent", -2),
          Map.entry("pct", -2),
          Map.entry("\u2030", -3),
          Map.entry("ppm", -6),
          Map.entry("hundred", 2),
          Map.entry("k", 3),
          Map.entry("thousand", 3),
          Map.entry("thousands", 3),
          Map.entry("'000", 3),
          Map.entry("000", 3),
          Map.entry("000s", 3),
          Map.entry("mio", 6),
          Map.entry("mill", 6),
          Map.entry("million", 6),
          Map.entry("millions", 6),
          Map.entry("billion", 9),
          Map.entry("fraction", 0),
          Map.entry("p.u", 0),
          Map.entry("0-1", 0),
          Map.entry("-", 0));

  private static final String TIME =
      "(?:(?:op\\.?|operating|running|calendar|decimal|service|unit|component)[ -]?)?(?<time>"
          + Arrays.stream(TimeUnit.values()).map(TIME_WORDS::get).collect(Collectors.joining("|"))
          + ")\\.?";
  private static final String EVENT =
      "(?:failures?|fails?|faults?|f|events?|occurrences?|occ|repairs?|outages?|times|no|#)\\.?";
  private static final String PER = " ?(?:/|(?<![a-z])(?:per|pro|par|every)(?![a-z])) ?";
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?<scale>.*?) ?(?:of )?"
              + TIME
              + "(?:"
              + PER
              + "(?:"
              + EVENT
              + "|year|yr|a|annum|month|week|day|d))?");
  private static final Pattern RATE =
      Pattern.compile(
          "(?<scale>.*?) ?(?:" + EVENT + ")?" + PER + "\\(?(?<span>.*?) ?" + TIME + "\\)?");
  private static final Pattern INVERSE = Pattern.compile("(?<scale>.*?) ?" + TIME + "\\^?-1");
  private static final Pattern POWER =
      Pattern.compile("(?:10\\^|10(?=-)|(?:1(?:\\.0+)?)?e) ?\\(?([+-]? ?\\d{1,2})\\)?");
  private static final Pattern WHOLE = Pattern.compile("[1-9]\\d{0,9}(?:[,. ']000){0,3}");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?i:[kmg]?(?:w|wh|we|wth|va|var|j)|hp|[km]?t|kg|lbs?|tons?|tonnes?|tp[hd]|[cm]?m\\^?[23]"
              + "|nm\\^?3|l|litres?|liters?|gal|gpm|cfm|bbl|bpd|[kmg]bps|[kmg]bit|mgd|mmscfd|pcs|off|pieces?|units?|items?|ea|x)\\.?(?:"
              + " ?/ ?\\p{L}{1,7})?");
  private static final Pattern MONEY =
      Pattern.compile(
          "([kKTMm]|[Mm]io\\.?|million|'?000s?|thousands?)? ?("
              + CURRENCY
              + ") ?([kKMm]|millions?|'?000s?|thousands?)?");
  private static final Pattern CLOCK = Pattern.compile("\\[?hh?]?:mm(?::ss)?|(mm?:ss)");
  private static final Map<String, String> CURRENCY_CODES =
      Map.of("$", "USD", "US$", "USD", "\u20ac", "EUR", "\u00a3", "GBP");
  private static final Pattern SUPERSCRIPTS =
      Pattern.compile("[\u207b\u207a\u2070\u00b9\u00b2\u00b3\u2074-\u2079]++");

  private UnitParser() {}

  /** A unit that stands alone, as in a header. There a bare 1000 or 10^-6 is a scale. */
  public static Optional<StatedUnit> alone(String text) {
    return parse(text, true);
  }

  /** The unit that follows a number in a cell. */
  static Optional<StatedUnit> afterNumber(String text) {
    return parse(text, false);
  }

  private static Optional<StatedUnit> parse(String text, boolean alone) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = withCarets(Spacing.collapse(text.replace('_', ' '))).replaceFirst("^[Ii]n ", "");
    String lower = plain.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "").replace("**", "^");
    Matcher clock = CLOCK.matcher(lower);
    if (alone && clock.matches()) {
      return Optional.of(
          clock.group(1) == null
              ? new StatedUnit(Quantity.TIME, TimeUnit.HOURS, BigDecimal.ONE, "hh:mm")
              : new StatedUnit(
                  Quantity.TIME, TimeUnit.MINUTES, BigDecimal.ONE, StatedUnit.MINUTES_AND_SECONDS));
    }
    lower = lower.replace("(s)", "s");
    lower = SHORTHANDS.getOrDefault(lower, lower).replaceAll("[\u00d7\u00b7*]", "x");
    BigDecimal scale = lower.isEmpty() ? null : scale(lower, alone);
    if (scale != null) {
      return Optional.of(StatedUnit.ofScale(scale));
    }
    StatedUnit timed = timed(lower, alone);
    return timed == null ? amount(plain) : Optional.of(timed);
  }

  private static @Nullable StatedUnit timed(String text, boolean alone) {
    for (Pattern form : List.of(RATE, INVERSE, LENGTH)) {
      Matcher match = form.matcher(text);
      if (!match.matches()) {
        continue;
      }
      boolean length = form.equals(LENGTH);
      String lead = match.group("scale");
      BigDecimal scale = !length && lead.equals("1") ? BigDecimal.ONE : scale(lead, alone);
      BigDecimal span = form.equals(RATE) ? span(match.group("span")) : BigDecimal.ONE;
      // A rate's header "x10^6 /h" may mean that the figures have been multiplied, or must be.
      if (scale != null && span != null && (length || !alone || scale.doubleValue() <= 1)) {
        return new StatedUnit(
            length ? Quantity.TIME : Quantity.RATE,
            timeUnit(match.group("time")),
            scale.divide(span, MathContext.DECIMAL128),
            lead.equals("%") ? "%" : "");
      }
    }
    return null;
  }

  static TimeUnit timeUnit(String word) {
    return Arrays.stream(TimeUnit.values())
        .filter(unit -> word.matches(TIME_WORDS.getOrDefault(unit, "")))
        .findFirst()
        .orElseThrow();
  }

  /** A power of ten, as a word or in figures. No text is 1. */
  private static @Nullable BigDecimal scale(String text, boolean alone) {
    if (!alone && text.startsWith("0")) {
      return null;
    }
    Integer word = text.isEmpty() ? Integer.valueOf(0) : SCALE_WORDS.get(text);
    if (word != null) {
      return BigDecimal.ONE.scaleByPowerOfTen(word);
    }
    String figure = text.replaceFirst("^x ?", "");
    // After a number, "5 1000" is no product, and "5x10-6" is a misprint.
    if (!alone && (figure.startsWith("10-") || (figure.equals(text) && text.startsWith("1")))) {
      return null;
    }
    Matcher power = POWER.matcher(figure);
    if (power.matches()) {
      return BigDecimal.ONE.scaleByPowerOfTen(Integer.parseInt(power.group(1).replace(" ", "")));
    }
    return figure.matches("1(?:0{2,9}|(?:[,. ']000){1,3})") ? whole(figure) : null;
  }

  /** How many units of time a rate is counted over. 106 is most likely 10^6, flattened. */
  private static @Nullable BigDecimal span(String text) {
    if (WHOLE.matcher(text).matches()) {
      return text.matches("10[1-9]") ? null : whole(text);
    }
    BigDecimal scale = scale(text.replaceFirst("^(?:1 |one )|\\.$", ""), true);
    return scale == null || scale.doubleValue() < 1 ? null : scale;
  }

  private static BigDecimal whole(String figure) {
    return new BigDecimal(figure.replaceAll("\\D", ""));
  }

  private static Optional<StatedUnit> amount(String text) {
    Matcher money = MONEY.matcher(text);
    if (money.matches()) {
      String prefix = Optional.ofNullable(money.group(1)).orElse(money.group(3));
      int power = prefix == null ? 0 : prefix.matches("[Mm].*") ? 6 : 3;
      String code =
          CURRENCY_CODES.getOrDefault(money.group(2), money.group(2).toUpperCase(Locale.ROOT));
      return Optional.of(StatedUnit.ofAmount(code, BigDecimal.ONE.scaleByPowerOfTen(power)));
    }
    return AMOUNT.matcher(text).matches()
        ? Optional.of(StatedUnit.ofAmount(text.replaceAll("[ ^.]", ""), BigDecimal.ONE))
        : Optional.empty();
  }

  /** The text with plain minus signs, and a caret in place of raised figures. */
  static String withCarets(String text) {
    String raised = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207b\u207a";
    return SUPERSCRIPTS
        .matcher(text.replaceAll("[\u2010-\u2013\u2212]", "-"))
        .replaceAll(
            found -> {
              StringBuilder power = new StringBuilder("^");
              found
                  .group()
                  .chars()
                  .forEach(c -> power.append("0123456789-+".charAt(raised.indexOf(c))));
              return power.toString();
            });
  }

  /** The pattern of all words for units of time, for {@link #timeUnit}. */
  static String timeWords() {
    return Arrays.stream(TimeUnit.values()).map(TIME_WORDS::get).collect(Collectors.joining("|"));
  }
}
