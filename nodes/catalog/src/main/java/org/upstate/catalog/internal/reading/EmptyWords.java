package org.upstate.catalog.internal.reading;

import java.util.regex.Pattern;

/** What spreadsheets, databases, R, Python and people write for "no value". */
public final class EmptyWords {
  private static final Pattern WORDS =
      Pattern.compile(
          "[(<\\[]?(?:|#?n[./]? ?[ad]\\.?|#nv|k\\. ?a\\.|nan|nat|null|none|nil|blank|empty|missing"
              + "|unknown|no data|not (?:available|applicable|known)|tb[acd]|\\\\n"
              + "|[-_\\u2010-\\u2015\\u2212]++|\\?++|\\.++|/)[)>\\]]?",
          Pattern.CASE_INSENSITIVE);

  private EmptyWords() {}

  public static boolean includes(String text) {
    boolean figure = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    return !figure && text.length() < 20 && WORDS.matcher(Spacing.collapse(text)).matches();
  }
}
