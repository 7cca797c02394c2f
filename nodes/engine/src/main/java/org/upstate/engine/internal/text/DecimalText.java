package org.upstate.engine.internal.text;

/** Finds a decimal such as 12, .5 or 1.5e-3 in one pass. A pattern costs more than the parsing. */
public final class DecimalText {
  private DecimalText() {}

  /** The end of the longest unsigned decimal that begins at the start, or else the start. */
  public static int end(String text, int start) {
    int point = digits(text, start);
    int end = text.startsWith(".", point) ? digits(text, point + 1) : point;
    if (point == start && end <= point + 1) {
      return start;
    }
    if (!text.startsWith("e", end) && !text.startsWith("E", end)) {
      return end;
    }
    int exponent =
        text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
    int last = digits(text, exponent);
    return last > exponent ? last : end;
  }

  private static int digits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
