package org.upstate.catalog.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Quantity;

/**
 * A header, taken apart: {@code Mean MTTR in hours (2024)} has a name, a unit and a remark.
 *
 * @param whole the key of all that stands outside brackets
 * @param stem the same, without a unit at its end
 * @param suffix that unit
 * @param bracketed the unit in brackets
 * @param remarks what else stands in brackets
 * @param words all that stands outside brackets
 */
public record HeaderText(
    String whole,
    String stem,
    @Nullable StatedUnit suffix,
    @Nullable StatedUnit bracketed,
    List<String> remarks,
    String words) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS =
      Pattern.compile("\\(((?:[^()]|\\([^()]*+\\))*+)\\)|\\[([^\\]]*+)]|\\{([^}]*+)}");
  private static final Pattern WORD_START =
      Pattern.compile(
          "(?<=[ _,:.-])(?=[^ _,:.-])|(?<=\\p{L})(?=[/%])|(?<=\\p{Ll})(?=\\p{Lu})"
              + "|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)|mean|avg\\.?|average|nominal|rated|est\\.?|estimated?|each|per unit|optional"
              + "|required|\u03bb|\u03bc|\u00b5|lambda|mu|p ?\\d{1,2}"
              + "|\\d{1,2}(?:[.,]\\d)? ?(?:%|th)(?: ?(?:percentile|ci|cl|conf\\w*+))?");

  /** Words before a name that leave its meaning as it is, or after it. */
  private static final Pattern AVERAGED =
      Pattern.compile("^(?:mean|average|avg)(?:of)?|(?:mean|average|avg)$");

  /** "MTTR last 12 months" is not in months. */
  private static final Pattern PERIOD =
      Pattern.compile("(?i).*(?:last|this|past|previous|prior|current|rolling|\\d)[ _-]*");

  private static final Pattern TIME_WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:hours|hrs|days|weeks|months|years|minutes|mins)(?!\\p{L})");
  private static final Pattern RATE_WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(annual(?:ly|i[sz]ed)?|yearly|afr)|(?:month|week|hour)ly|daily"
              + "|fpmh|(?-i:FITs?))(?!\\p{L})");

  /** What R and databases make of "rate (1/d)". */
  private static final Pattern MANGLED_RATE = Pattern.compile("[._]++1[._]++(?=\\p{L}++\\.?$)");

  /** A header that is known to hold a name and nothing else. */
  public static HeaderText ofName(String name) {
    String key = Spacing.headerKey(name);
    return new HeaderText(key, key, null, null, List.of(), name);
  }

  public static HeaderText of(String header) {
    String text = Spacing.collapse(header.replace('\uff08', '(').replace('\uff09', ')'));
    if (text.length() > LONGEST) {
      return new HeaderText(text, text, null, null, List.of(), "");
    }
    List<String> remarks = new ArrayList<>();
    StatedUnit bracketed = null;
    Matcher brackets = BRACKETS.matcher(text);
    while (brackets.find()) {
      String inside = brackets.group().substring(1, brackets.group().length() - 1).strip();
      Optional<StatedUnit> unit =
          UnitParser.alone(inside)
              .or(() -> RATE_WORD.matcher(inside).matches() ? rateWord(inside) : Optional.empty());
      if (unit.isPresent() && bracketed == null) {
        bracketed = unit.get();
      } else if (!NEUTRAL.matcher(inside).matches()) {
        remarks.add(inside);
      }
    }
    String outside =
        MANGLED_RATE.matcher(Spacing.collapse(brackets.replaceAll(" "))).replaceFirst(" 1/");
    String whole = Spacing.headerKey(outside);
    // A header such as "Hours" or "FIT" is a name and a unit at once.
    StatedUnit itself = unbracketed(outside).orElse(null);
    Matcher words = WORD_START.matcher(outside);
    while (itself == null && words.find()) {
      String before = outside.substring(0, words.start());
      Optional<StatedUnit> suffix = unbracketed(outside.substring(words.start()));
      if (suffix.isPresent()
          && !(suffix.get().quantity() == Quantity.TIME && PERIOD.matcher(before).matches())) {
        return new HeaderText(
            whole, Spacing.headerKey(before), suffix.get(), bracketed, remarks, outside);
      }
    }
    String stem = itself == null ? whole : Spacing.headerKey(outside.split("/|(?i) per ", 2)[0]);
    return new HeaderText(whole, stem, itself, bracketed, remarks, outside);
  }

  /** The unit in "Annual failure rate" or "FIT rate". */
  private static Optional<StatedUnit> rateWord(String text) {
    return RATE_WORD
        .matcher(text)
        .results()
        .findFirst()
        .map(word -> word.group(1) == null ? word.group().toLowerCase(Locale.ROOT) : "yearly")
        .map(word -> word.replace("daily", "dayly").replaceFirst("(.*)ly$", "/$1"))
        .flatMap(UnitParser::alone);
  }

  /** The unit in "Days to repair". */
  private Optional<StatedUnit> timeWord() {
    return TIME_WORD
        .matcher(words)
        .results()
        .filter(word -> !PERIOD.matcher(words.substring(0, word.start())).matches())
        .findFirst()
        .flatMap(word -> UnitParser.alone(word.group()));
  }

  /** Outside brackets, most single letters are no unit: "MTTR A" is not in years. */
  private static Optional<StatedUnit> unbracketed(String text) {
    return text.matches("[\\p{L}&&[^hHds]]") ? Optional.empty() : UnitParser.alone(text);
  }

  /**
   * The keys that it goes by as a column of this quantity, or of names if that is null. "Failures
   * (1/yr)" also goes by "failures per".
   */
  public List<String> keys(@Nullable Quantity quantity) {
    List<String> keys = new ArrayList<>(List.of(whole));
    if (quantity != null && suffix(quantity).isPresent()) {
      keys.add(stem);
    }
    if (quantity == Quantity.RATE && unit(quantity).filter(u -> u.time() != null).isPresent()) {
      keys.add(stem + "per");
      keys.add(Spacing.headerKey(RATE_WORD.matcher(words).replaceAll("")));
    }
    if (quantity == Quantity.TIME && suffix == null) {
      keys.add(Spacing.headerKey(TIME_WORD.matcher(words).replaceFirst("time")));
    }
    if (quantity != null && quantity.involvesTime()) {
      List.copyOf(keys).forEach(key -> keys.add(AVERAGED.matcher(key).replaceFirst("")));
    }
    return keys.stream().distinct().toList();
  }

  /** Its unit as a column of this quantity. */
  public Optional<StatedUnit> unit(Quantity quantity) {
    Optional<StatedUnit> stated = bracketed == null ? suffix(quantity) : Optional.of(bracketed);
    if (!quantity.involvesTime()
        || stated.filter(unit -> unit.quantity() != Quantity.PLAIN).isPresent()) {
      return stated;
    }
    Optional<StatedUnit> within = quantity == Quantity.RATE ? rateWord(words) : timeWord();
    return Optional.ofNullable(StatedUnit.combine(stated.orElse(null), within.orElse(null)));
  }

  /**
   * "Demand hours" is no demand, but "Repair rate h" is a rate with a unit to object to. Among
   * parameters, "min" is the least value.
   */
  private Optional<StatedUnit> suffix(Quantity quantity) {
    // "MTTR / h" is how scientists write "MTTR (h)".
    if (quantity == Quantity.TIME && suffix != null && suffix.quantity() == Quantity.RATE) {
      Optional<StatedUnit> divisor =
          UnitParser.alone(words.substring(words.indexOf('/') + 1))
              .filter(unit -> unit.quantity() == Quantity.TIME && !words.matches(".*1 ?/.*"));
      if (divisor.isPresent() && words.contains("/")) {
        return divisor;
      }
    }
    return Optional.ofNullable(suffix)
        .filter(
            unit ->
                quantity != Quantity.ANY
                    || !whole.endsWith("min")
                    || unit.quantity() == Quantity.RATE)
        .filter(unit -> unit.suits(quantity) || (quantity.involvesTime() && unit.time() != null));
  }
}
