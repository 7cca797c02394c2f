package org.upstate.catalog.internal.reading;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Quantity;

/**
 * A cell that holds a quantity, taken apart into a number or a formula, and its unit.
 *
 * @param expression empty for an empty cell; text that is not understood stands here whole
 * @param settled whether its decimal marks are known to be points, or are no such marks
 */
record Figure(String expression, @Nullable StatedUnit unit, boolean settled) {
  private static final int LONGEST_WITH_UNIT = 200;
  private static final String DIGITS =
      "[.,]?\\d(?:[\\d.,]|['\u2019 ](?=\\d{3}(?!\\d)))*+(?:[eE][+-]?\\d++)?";
  private static final Pattern NUMBER_FIRST = Pattern.compile("([+-]?" + DIGITS + ") ?(.*)");
  private static final Pattern CURRENCY_FIRST =
      Pattern.compile("(-?)(" + UnitParser.CURRENCY + ") ?(" + DIGITS + ") ?(.*)");
  private static final Pattern ARITHMETIC = Pattern.compile("[\\d.,eE+*/^() -]++");
  private static final Pattern SPLIT_EXPONENT =
      Pattern.compile("^([\\d.,]++) ?[eEdD] ?([+-]) ?(\\d++)");
  private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)([.,])--?(?= |$)");
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(?:inf|infinit[ey]|\u221e)");
  private static final Pattern NAME =
      Pattern.compile("'[^']*+'|(?<![\\p{N}.])[\\p{L}_][\\p{L}\\p{N}\\p{M}_]*+");
  private static final Pattern UNIT_START = Pattern.compile("(?<= )|(?=/)");

  /** Takes a cell apart. The name of a parameter is never taken for a unit or an empty word. */
  static Figure of(String cell, Quantity quantity, boolean formula, Set<String> parameters) {
    String text = Spacing.collapse(cell);
    if (parameters.contains(text) || text.length() > LONGEST_WITH_UNIT) {
      return new Figure(text, null, parameters.contains(text));
    }
    if (EmptyWords.includes(text)) {
      return new Figure("", null, true);
    }
    if (INFINITE.matcher(text).matches() || text.equalsIgnoreCase("never")) {
      boolean noEvents = quantity == Quantity.RATE && text.equalsIgnoreCase("never");
      return new Figure(noEvents ? "0" : "Infinity", null, true);
    }
    String plain = UnitParser.withCarets(text);
    Optional<Figure> duration =
        quantity == Quantity.TIME || quantity == Quantity.ANY
            ? Durations.parse(plain)
            : Optional.empty();
    if (duration.isPresent()) {
      return duration.get();
    }
    plain = NO_CENTS.matcher(plain.replace("**", "^")).replaceFirst("$100");
    plain = SPLIT_EXPONENT.matcher(plain).replaceFirst("$1e$2$3");
    boolean named = names(text).anyMatch(parameters::contains);
    if (!named && formula && ARITHMETIC.matcher(plain).matches()) {
      return new Figure(plain, null, false);
    }
    return withUnit(named ? text : plain, quantity, formula, parameters)
        .orElse(new Figure(text, null, false));
  }

  /** The names in a formula, without their quotes. */
  static Stream<String> names(String formula) {
    return Stream.concat(
        Stream.of(formula),
        NAME.matcher(formula).results().map(MatchResult::group).map(name -> name.replace("'", "")));
  }

  private static Optional<Figure> withUnit(
      String text, Quantity quantity, boolean formula, Set<String> parameters) {
    Matcher money = CURRENCY_FIRST.matcher(text);
    if (money.matches()) {
      return split(money.group(1) + money.group(3), money.group(4) + money.group(2), Set.of());
    }
    Matcher number = NUMBER_FIRST.matcher(text);
    Optional<Figure> simple = Optional.empty();
    if (number.matches()) {
      if (number.group(2).isEmpty()) {
        return Optional.of(new Figure(number.group(1), null, false));
      }
      simple = split(number.group(1), number.group(2), parameters);
    }
    if (!formula || simple.filter(figure -> figure.suits(quantity)).isPresent()) {
      return simple;
    }
    // As a time, "1/2 h" is arithmetic with a unit; as a rate, it is one in two hours.
    Optional<Figure> unsuited = simple;
    return UNIT_START
        .matcher(text)
        .results()
        .map(MatchResult::start)
        .filter(at -> at > 0 && !text.substring(0, at).matches(".*[-+*/^(] ?"))
        .flatMap(
            at -> split(text.substring(0, at).strip(), text.substring(at), parameters).stream())
        .filter(figure -> figure.unit != null && figure.unit.time() != null)
        .filter(figure -> figure.suits(quantity))
        .findFirst()
        .or(() -> unsuited);
  }

  private static Optional<Figure> split(String expression, String unit, Set<String> parameters) {
    if (names(unit).anyMatch(parameters::contains) || unit.equals("-")) {
      return Optional.empty();
    }
    return UnitParser.afterNumber(unit).map(stated -> new Figure(expression, stated, false));
  }

  boolean suits(Quantity quantity) {
    return unit == null || unit.suits(quantity);
  }

  boolean isMoney() {
    return unit != null && unit.label().matches("(?iu)" + UnitParser.CURRENCY);
  }
}
