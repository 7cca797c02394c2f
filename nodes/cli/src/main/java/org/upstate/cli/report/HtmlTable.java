package org.upstate.cli.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.upstate.catalog.page.Html;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Table;
import org.upstate.cli.output.Preview;
import org.upstate.engine.Numbers;

/** A table under its title, cut to what a page can hold. It says what is left out. */
final class HtmlTable {
  private static final int MOST_INPUT_ROWS = 60;
  private static final int INPUT_ROWS_WHEN_CUT = 20;
  private static final int MOST_OPEN_ROWS = 15;
  private static final int MOST_RESULT_ROWS = 200;
  private static final int MOST_COLUMNS = 20;
  private static final int LONGEST_CELL = 300;

  private HtmlTable() {}

  /** One of the user's tables, with every digit as it was given. */
  static String input(String title, String file, Table table) {
    int rows = table.rows() <= MOST_INPUT_ROWS ? table.rows() : INPUT_ROWS_WHEN_CUT;
    return html(title, file, table, rows, true, false);
  }

  /** A rounded result. Only a short one starts unfolded, and so is printed. */
  static String result(String title, String file, Table table) {
    boolean open = table.rows() <= MOST_OPEN_ROWS;
    return html(title, file, table, Math.min(table.rows(), MOST_RESULT_ROWS), open, true);
  }

  private static String html(
      String title, String file, Table table, int rows, boolean open, boolean rounded) {
    List<Column> filled =
        table.columns().stream()
            .filter(c -> !rounded || rows == 0 || !IntStream.range(0, rows).allMatch(c::isBlank))
            .toList();
    List<Column> columns = filled.stream().limit(MOST_COLUMNS).toList();
    StringBuilder html =
        new StringBuilder(open ? "<details class=\"data\" open>" : "<details class=\"data\">");
    html.append("<summary>")
        .append(Html.element("b", title))
        .append(' ')
        .append(Html.element("span", count(table.rows(), "row") + ", in " + file))
        .append("</summary>");
    if (rows < table.rows()) {
      html.append(cut(rows, table.rows(), "row"));
    }
    if (columns.size() < filled.size()) {
      html.append(cut(columns.size(), filled.size(), "column"));
    }
    html.append("<div class=\"table\"><table><thead><tr>")
        .append(Html.elements("th", columns.stream().map(c -> clip(c.heading().name())).toList()))
        .append("</tr></thead><tbody>\n");
    for (int i = 0; i < rows; i++) {
      int row = i;
      html.append("<tr>")
          .append(Html.elements("td", columns.stream().map(c -> cell(c, row, rounded)).toList()))
          .append("</tr>\n");
    }
    return html.append("</tbody></table></div></details>\n").toString();
  }

  private static String cut(int shown, int all, String noun) {
    return "<p class=\"cut\">Only the first "
        + shown
        + " of "
        + count(all, noun)
        + " are shown.</p>";
  }

  private static String count(int number, String noun) {
    return Numbers.count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  private static String cell(Column column, int row, boolean rounded) {
    return rounded && column.heading().type() == ColumnType.NUMBER
        ? Preview.number(column.number(row))
        : clip(Objects.toString(column.text(row), ""));
  }

  static String clip(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_CELL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "… (cut)";
  }
}
