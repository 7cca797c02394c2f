package org.upstate.catalog.internal.log;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, with or without a clock time, as far as its text alone decides it.
 *
 * @param first the month, unless the order is open; then the number that stands first
 * @param openOrder whether two different numbers stand before the year, so either may be the day
 * @param zone an offset or a zone's short name, or empty
 * @param region a zone such as Europe/Berlin, or empty
 */
record WrittenDate(
    int year, int first, int second, boolean openOrder, long nanos, String zone, String region) {
  private static final int LONGEST = 160;

  /** Two-digit years from this one on are in the 1900s, as in POSIX. */
  private static final int PIVOT = 69;

  private static final Pattern REGION =
      Pattern.compile("\\[([^\\]]{1,64})\\]$| ([A-Z][a-z]+/[A-Z][\\w/+-]+)$");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
  private static final Pattern UNITS = Pattern.compile("[\u5e74\u6708\ub144\uc6d4\u2010-\u2015]");
  private static final Pattern DAY_UNIT = Pattern.compile("[\u65e5\uc77c]");
  private static final String GAP = "[ ,./:_'\u2019()-]";
  private static final Pattern NUMERIC =
      Pattern.compile(
          GAP + "*+(\\d{4}|\\d\\d?)([-/. ]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d?)" + GAP + "*+");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)" + GAP + "*+");
  private static final Pattern BESIDE_NAME =
      Pattern.compile(GAP + "*+(\\d{4}|\\d\\d?)" + GAP + "++(\\d{4}|\\d\\d?)" + GAP + "*+");

  /**
   * The date in a text, or nothing where it has none of the known forms.
   *
   * @throws DateTimeException for a clock time that does not exist
   */
  static Optional<WrittenDate> parse(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).replace('\u2212', '-');
    Matcher bracket = REGION.matcher(text);
    String region = "";
    if (bracket.find()) {
      region = bracket.group(bracket.group(1) == null ? 2 : 1);
      text = text.substring(0, bracket.start());
    }
    text = DAY_UNIT.matcher(UNITS.matcher(text).replaceAll("-")).replaceAll(" ");
    TimeOfDay time = TimeOfDay.find(text).orElse(new TimeOfDay(0, "", text));
    List<String> words = new ArrayList<>();
    String numbers =
        WORD.matcher(time.rest())
            .replaceAll(
                word -> {
                  // The T of ISO 8601 needs no names, which are slow to load.
                  if (!word.group().equals("T")) {
                    words.add(CalendarWords.plain(word.group()));
                  }
                  return " ";
                });
    int month = month(words);
    if (month < 0) {
      return Optional.empty();
    }
    String area = region;
    return (month == 0 ? numeric(numbers) : named(numbers, month))
        .map(
            day ->
                new WrittenDate(
                    day.year,
                    day.first,
                    day.second,
                    day.openOrder,
                    time.nanos(),
                    time.zone(),
                    area));
  }

  /** The month that the words name, 0 if none, or -1 if some word has no place in a date. */
  private static int month(List<String> words) {
    int month = 0;
    // From the end, since "mar" is March, but Tuesday where another month follows.
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      if (month == 0 && CalendarWords.month(word) > 0) {
        month = CalendarWords.month(word);
      } else if (!CalendarWords.isIdle(word)) {
        return -1;
      }
    }
    return month;
  }

  private static Optional<WrittenDate> numeric(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return of(compact.group(1), whole(compact, 2), whole(compact, 3), false);
    }
    Matcher parts = NUMERIC.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    if (parts.group(1).length() == 4) {
      return parts.group(4).length() == 4
          ? Optional.empty()
          : of(parts.group(1), whole(parts, 3), whole(parts, 4), false);
    }
    return of(parts.group(4), whole(parts, 1), whole(parts, 3), whole(parts, 1) != whole(parts, 3));
  }

  private static Optional<WrittenDate> named(String text, int month) {
    Matcher parts = BESIDE_NAME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int year = parts.group(1).length() == 4 ? 1 : 2;
    return of(parts.group(year), month, whole(parts, 3 - year), false);
  }

  private static Optional<WrittenDate> of(String year, int first, int second, boolean openOrder) {
    int number = Integer.parseInt(year);
    int century = year.length() == 4 ? 0 : number < PIVOT ? 2000 : 1900;
    return year.length() == 1
        ? Optional.empty()
        : Optional.of(new WrittenDate(century + number, first, second, openOrder, 0, "", ""));
  }

  private static int whole(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }

  /** The one order in which the text can be a date; AUTO where it needs none or allows both. */
  DateOrder evidentOrder() {
    if (!openOrder || (first > 12) == (second > 12)) {
      return DateOrder.AUTO;
    }
    return first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  boolean isAmbiguous() {
    return openOrder && first <= 12 && second <= 12;
  }

  /** Whether it is a database's or a spreadsheet's zero, such as 0000-00-00 or 1/0/1900. */
  boolean isZero() {
    return (first == 0 && second == 0) || ((first == 0 || second == 0) && year == 1900);
  }

  /** The day, with the month first unless the order says otherwise. */
  LocalDate date(DateOrder order) {
    return openOrder && order == DateOrder.DAY_FIRST
        ? LocalDate.of(year, second, first)
        : LocalDate.of(year, first, second);
  }
}
