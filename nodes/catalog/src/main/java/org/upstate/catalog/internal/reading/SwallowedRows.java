package org.upstate.catalog.internal.reading;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Names;

/**
 * Finds cells that hold whole rows. Between two stray quotation marks, such as ditto marks, every
 * CSV reader takes the lines as one cell.
 */
public final class SwallowedRows {
  private static final String DELIMITERS = ",;\t|";

  private SwallowedRows() {}

  public static void check(Table table, Origin origin, Consumer<String> warnings) {
    int width = table.columns().size();
    for (int position = 0; position < width; position++) {
      Column column = table.columns().get(position);
      List<String> texts = column.texts();
      boolean[] swallows = new boolean[texts.size()];
      boolean any = false;
      for (int code = 0; code < swallows.length; code++) {
        swallows[code] =
            holdsRows(texts.get(code), width) || isRow(texts.get(code), width, position);
        any |= swallows[code];
      }
      if (any) {
        int[] rows =
            IntStream.range(0, column.size())
                .filter(row -> column.code(row) >= 0 && swallows[column.code(row)])
                .toArray();
        warnings.accept(
            origin.rows(rows)
                + ", column "
                + Names.quote(column.heading().name())
                + ": The cell holds what looks like further rows of the table, which are then not"
                + " counted. Look in the file for a stray quotation mark, such as a ditto mark.");
      }
    }
  }

  /** KNIME trims the line break off one swallowed row, whose own ditto cell is empty. */
  private static boolean isRow(String text, int width, int position) {
    if (width < 2 || text.isEmpty() || (position > 0 && position < width - 1)) {
      return false;
    }
    char edge = text.charAt(position == 0 ? 0 : text.length() - 1);
    return DELIMITERS.indexOf(edge) >= 0
        && text.chars().filter(c -> c == edge).count() == width - 1
        && text.chars().anyMatch(Character::isDigit);
  }

  /** Each line that a cell swallows brings a row's worth of delimiters, and some figure. */
  private static boolean holdsRows(String text, int width) {
    if (width < 2 || (text.indexOf('\n') < 0 && text.indexOf('\r') < 0)) {
      return false;
    }
    long breaks = text.split("(?:\\r\\n?|\\n)+", -1).length - 1L;
    return text.chars().anyMatch(Character::isDigit)
        && DELIMITERS
            .chars()
            .anyMatch(mark -> text.chars().filter(c -> c == mark).count() >= breaks * (width - 1));
  }
}
