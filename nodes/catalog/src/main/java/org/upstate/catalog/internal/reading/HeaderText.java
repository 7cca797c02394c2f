package org.upstate.catalog.internal.reading;

import java.util.ArrayList;
import java.util.List;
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
 */
public record HeaderText(
    String whole,
    String stem,
    @Nullable StatedUnit suffix,
    @Nullable StatedUnit bracketed,
    List<String> remarks) {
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

  public static HeaderText of(String header) {
    String text = Spacing.collapse(header);
    if (text.length() > LONGEST) {
      return new HeaderText(text, text, null, null, List.of());
    }
    List<String> remarks = new ArrayList<>();
    StatedUnit bracketed = null;
    Matcher brackets = BRACKETS.matcher(text);
    while (brackets.find()) {
      String inside = brackets.group().substring(1, brackets.group().length() - 1).strip();
      Optional<StatedUnit> unit = UnitParser.alone(inside);
      if (unit.isPresent() && bracketed == null) {
        bracketed = unit.get();
      } else if (!NEUTRAL.matcher(inside).matches()) {
        remarks.add(inside);
      }
    }
    String outside = Spacing.collapse(brackets.replaceAll(" "));
    String whole = Spacing.headerKey(outside);
    // A header such as "Hours" or "FIT" is a name and a unit at once.
    StatedUnit itself = unbracketed(outside).orElse(null);
    Matcher words = WORD_START.matcher(outside);
    while (itself == null && words.find()) {
      Optional<StatedUnit> suffix = unbracketed(outside.substring(words.start()));
      if (suffix.isPresent()) {
        String stem = Spacing.headerKey(outside.substring(0, words.start()));
        return new HeaderText(whole, stem, suffix.get(), bracketed, remarks);
      }
    }
    String stem = itself == null ? whole : Spacing.headerKey(outside.split("/|(?i) per ", 2)[0]);
    return new HeaderText(whole, stem, itself, bracketed, remarks);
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
    }
    return keys;
  }

  /** Its unit as a column of this quantity. */
  public Optional<StatedUnit> unit(Quantity quantity) {
    return bracketed == null ? suffix(quantity) : Optional.of(bracketed);
  }

  /**
   * "Demand hours" is no demand, but "Repair rate h" is a rate with a unit to object to. Among
   * parameters, "min" is the least value.
   */
  private Optional<StatedUnit> suffix(Quantity quantity) {
    return Optional.ofNullable(suffix)
        .filter(
            unit ->
                quantity != Quantity.ANY
                    || !whole.endsWith("min")
                    || unit.quantity() == Quantity.RATE)
        .filter(unit -> unit.suits(quantity) || (quantity.involvesTime() && unit.time() != null));
  }
}
