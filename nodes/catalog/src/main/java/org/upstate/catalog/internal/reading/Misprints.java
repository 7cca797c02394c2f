package org.upstate.catalog.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells that may pass for arithmetic, but are more likely a date or a misprinted number. */
final class Misprints {
  private static final String NUMBER = "\\d*\\.?\\d+(?:[eE][+-]?\\d+)?";
  private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:18|19|20|99)\\d\\d([-/.])[01]?\\d\\1[0-3]?\\d"
              + "|[0-3]?\\d([-/.])[0-3]?\\d\\2(?:19|20)\\d\\d)(?:[T ]\\d\\d?:.*)?"
              + "|\\d\\d?[-. ]+"
              + MONTH
              + "(?:[- ]\\d{2,4})?|"
              + MONTH
              + "[- ]\\d\\d",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern UNKNOWN_UNIT =
      Pattern.compile("(?>" + NUMBER + ") ?\\p{L}[\\p{L} ./]*");

  private record Form(Pattern pattern, String advice) {
    Form(String pattern, String advice) {
      this(Pattern.compile(pattern), advice);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "(" + NUMBER + ") ?[*x\u00d7\u00b7] ?10 ?(-\\d\\d?|[1-9])",
              "If a power of ten is meant, write $1e$2."),
          new Form(
              "([1-9])\\.10\\^\\(?(-?\\d\\d?)\\)?", "If a power of ten is meant, write $1e$2."),
          new Form("10-([1-9])", "If a power of ten is meant, write 1e-$1."),
          new Form(
              "(\\d\\.\\d+|\\d(?=-))([+-]\\d\\d?)",
              "If an exponent is meant, write $1e$2; for a range, use a parameter with low and"
                  + " high."),
          new Form(
              NUMBER + " ?(?:\\+/?-|\u00b1) ?" + NUMBER + " ?%?",
              "For a spread, use a parameter with low and high."),
          new Form(
              "(?!1 ?-)" + NUMBER + " ?(?:-|to|\\.\\.+) ?" + NUMBER,
              "For a range, use a parameter with low and high."),
          new Form(
              "[0-3]?\\d([-/])[0-3]?\\d\\1(?!12|24|52|60)\\d\\d|(?:19|20)\\d\\d/[01]\\d",
              "It may be a date."),
          new Form("#[A-Z/0]+[!?]", "It is a spreadsheet's error."));

  private Misprints() {}

  static boolean hasUnknownUnit(String text) {
    return text.length() < 50 && UNKNOWN_UNIT.matcher(text).matches();
  }

  static boolean isDate(String text) {
    return text.length() < 50 && DATE.matcher(text).matches();
  }

  /** What to write instead, if the text looks misprinted. */
  static Optional<String> advice(String text) {
    if (text.length() < 50) {
      for (Form form : FORMS) {
        Matcher match = form.pattern().matcher(text);
        if (match.matches()) {
          StringBuilder advice = new StringBuilder();
          match.appendReplacement(advice, form.advice());
          return Optional.of(advice.toString());
        }
      }
    }
    return Optional.empty();
  }
}
