package org.upstate.catalog.rates;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Reads a setting such as {@code pump=12, valve=40}. */
final class NamedNumbers {
  /** A name may have commas in it, so only a comma after "= number" ends an entry. */
  private static final Pattern ENTRY = Pattern.compile("([^=]++)=([^,;]*+)[,;]?");

  private NamedNumbers() {}

  /**
   * The numbers in the order of the text.
   *
   * @param noun what the names are, for messages
   */
  static <T> Map<String, T> parse(String text, String noun, Function<String, T> number) {
    Map<String, T> numbers = new LinkedHashMap<>();
    Matcher entry = ENTRY.matcher(text);
    for (int at = 0; at < text.length(); at = entry.end()) {
      if (!entry.region(at, text.length()).lookingAt() || entry.group(1).isBlank()) {
        throw new UpstateException(
            Names.quote(text.substring(at).strip()) + " is not of the form " + noun + "=number.");
      }
      String name = Rows.canonical(entry.group(1).strip());
      if (numbers.put(name, number.apply(entry.group(2).strip())) != null) {
        throw new UpstateException("The " + noun + " " + Names.quote(name) + " is given twice.");
      }
    }
    return numbers;
  }
}
