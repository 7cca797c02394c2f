package org.upstate.catalog.internal.log;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of months and weekdays in European languages, whole or cut short, without accents. */
final class CalendarWords {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final List<Locale> LANGUAGES =
      Stream.of("de", "fr", "es", "it", "pt", "nl", "da", "nb", "sv", "fi", "pl", "cs", "ro", "tr")
          .map(Locale::forLanguageTag)
          .toList();

  /** Months, from 1, by names that do not begin a month's full name. */
  private static final Map<String, Integer> SHORT =
      Map.of("janner", 1, "mrz", 3, "mrt", 3, "maerz", 3, "jul", 7, "mar", 3, "cerven", 6);

  /** Words that join the parts of a date, and the endings of ordinals. */
  private static final Set<String> FILLERS =
      Set.of(
          "a", "alle", "as", "at", "de", "del", "den", "e", "er", "feira", "kl", "klo", "la", "las",
          "le", "nd", "o", "of", "om", "on", "ore", "r", "rd", "st", "t", "th", "the", "um");

  private static final Map<String, Integer> MONTHS = new HashMap<>();
  private static final Set<String> WEEKDAYS = new HashSet<>();

  static {
    Stream.concat(Stream.of(Locale.ENGLISH), LANGUAGES.stream()).forEach(CalendarWords::add);
    MONTHS.putAll(SHORT);
  }

  private CalendarWords() {}

  /** The word in lower case and without accents, as the other methods take it. */
  static String plain(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
  }

  /** The month from 1, or 0 where the word names none or could name two. */
  static int month(String word) {
    return MONTHS.getOrDefault(word, 0);
  }

  /** Whether the word may stand in a date and adds nothing to it. */
  static boolean isIdle(String word) {
    return FILLERS.contains(word) || WEEKDAYS.contains(word);
  }

  private static void add(Locale language) {
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
      for (Month month : Month.values()) {
        String name = plain(month.getDisplayName(style, language));
        for (int length = 3; length <= name.length(); length++) {
          MONTHS.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
      for (DayOfWeek day : DayOfWeek.values()) {
        String name = plain(day.getDisplayName(style, language));
        for (int length = 2; length <= name.length(); length++) {
          WEEKDAYS.add(name.substring(0, length));
        }
      }
    }
  }
}
