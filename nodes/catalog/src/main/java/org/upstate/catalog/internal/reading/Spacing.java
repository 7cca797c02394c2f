package org.upstate.catalog.internal.reading;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Differences of spacing and letter case that a reader does not see, or does not mean. */
public final class Spacing {
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]++");
  private static final Pattern SPACE_BESIDE_A_LETTER = Pattern.compile("(?<!\\d) | (?!\\d)");

  private Spacing() {}

  /** The text with one plain space for each run of spaces or line breaks, and none outside. */
  public static String collapse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c <= ' ' || c > '~') && !isLoneSpace(text, i)) {
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
      }
    }
    return text;
  }

  private static boolean isLoneSpace(String text, int i) {
    return text.charAt(i) == ' ' && i > 0 && i < text.length() - 1 && text.charAt(i - 1) != ' ';
  }

  /** What is left of a header without case, accents, spaces and punctuation. */
  public static String headerKey(String header) {
    StringBuilder key = new StringBuilder();
    for (char c : normalize(header, Normalizer.Form.NFKD).toCharArray()) {
      if (c == '%' || Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** What is left of a name without case and spacing. A space between digits counts. */
  public static String nameKey(String name) {
    String plain = plain(name);
    return (plain.indexOf(' ') < 0 ? plain : SPACE_BESIDE_A_LETTER.matcher(plain).replaceAll(""))
        .toLowerCase(Locale.ROOT);
  }

  /** The text {@link #collapse collapsed}, with its accents composed: macOS splits them off. */
  public static String plain(String text) {
    return normalize(collapse(text), Normalizer.Form.NFC);
  }

  /** ASCII is in every normal form, and needs none of Unicode's tables. */
  private static String normalize(String text, Normalizer.Form form) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, form);
      }
    }
    return text;
  }
}
