package org.upstate.catalog.internal.chart;

/** Text and coordinates for HTML and SVG. */
public final class Markup {
  private Markup() {}

  /**
   * The text for an element or a quoted attribute. A character that XML forbids becomes U+FFFD,
   * since one of them would make a browser refuse a whole drawing.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  private static boolean isAllowed(int c) {
    return c < ' '
        ? c == '\n' || c == '\r' || c == '\t'
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }

  /** A length to the nearest hundredth of a pixel. */
  public static String pixels(double length) {
    long hundredths = Math.round(100 * length);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
