package org.upstate.cli.csv;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.UpstateException;

/**
 * The header row of a file, below any title, and the delimiter that splits it.
 *
 * @param offset how many characters stand before it
 * @param linesAbove how many lines those are
 */
record Header(int offset, int linesAbove, char delimiter, List<String> names) {
  /** How many characters are searched. */
  static final int SAMPLE = 1 << 18;

  private static final int LINES_SEARCHED = 100;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final Pattern LINE_END = Pattern.compile("\\r\\n|[\\r\\n]");

  /**
   * The first row that names two wanted columns, or else one, since a title may be such a name.
   * Where none does, the first filled row, so that the node can say what it misses.
   */
  static Header find(String sample, @Nullable Character stated, List<WantedColumn> wanted)
      throws IOException {
    List<Header> rows = new ArrayList<>();
    Matcher lines = LINE_END.matcher(sample);
    boolean found = false;
    for (int line = 0; !found && line < LINES_SEARCHED && (line == 0 || lines.find()); line++) {
      int offset = line == 0 ? 0 : lines.end();
      for (char delimiter : stated == null ? DELIMITERS : List.of(stated)) {
        Header row = new Header(offset, line, delimiter, firstRecord(sample, offset, delimiter));
        if (!row.names.isEmpty()) {
          rows.add(row);
          found |= row.matches(wanted) >= 2;
        }
      }
    }
    Header best = best(rows, wanted);
    // One column has no delimiter, so a comma in it belongs to the cell.
    boolean single = stated == null && best.names.size() == 1 && !best.endsInDelimiter(sample);
    return single ? new Header(best.offset, best.linesAbove, '\t', best.names) : best;
  }

  private static Header best(List<Header> rows, List<WantedColumn> wanted) {
    return rows.stream()
        .min(
            Comparator.comparingLong((Header row) -> -row.matches(wanted))
                .thenComparingInt(Header::offset)
                .thenComparingInt(row -> -row.names.size()))
        .orElseThrow(() -> new UpstateException("The file has no header row of column names."));
  }

  /** The record's cells up to the last filled one, or none if it cannot be split this way. */
  private static List<String> firstRecord(String sample, int offset, char delimiter)
      throws IOException {
    List<String> cells = new ArrayList<>();
    StringReader reader = new StringReader(sample);
    reader.skip(offset);
    try {
      new Records(reader, delimiter).next(cells);
    } catch (UpstateException notThisWay) {
      return List.of();
    }
    return cells.subList(0, filled(cells)).stream().map(Column::trim).toList();
  }

  /** The number of cells up to the last that is not blank. */
  static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && Column.trim(cells.get(count - 1)).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Whether a later record is this header again, as in files that were joined. */
  boolean isRepeatedBy(List<String> cells) {
    for (int i = 0; i < names.size(); i++) {
      if (i >= cells.size() || !names.get(i).equalsIgnoreCase(cells.get(i))) {
        return false;
      }
    }
    return true;
  }

  Heading heading(int column) {
    return Heading.text(FormulaGuard.remove(names.get(column)));
  }

  private long matches(List<WantedColumn> wanted) {
    return wanted.stream().filter(want -> names.stream().anyMatch(want::isHeadedBy)).count();
  }

  private boolean endsInDelimiter(String sample) {
    return sample.substring(offset).lines().findFirst().orElse("").indexOf(delimiter) >= 0;
  }
}
