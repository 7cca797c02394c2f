package org.upstate.catalog.internal.reading;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;

/**
 * Where the rows that are read stand in the user's table, for messages. Rows count from 1, without
 * the header.
 *
 * @param kept the table's row for each row that is read, or null if all are read
 */
public record Origin(String port, int @Nullable [] kept) {
  private static final int MOST_LISTED = 5;

  public int number(int row) {
    return 1 + (kept == null ? row : kept[row]);
  }

  public String table() {
    return "Table " + Names.quote(port);
  }

  public String column(String name) {
    return table() + ", column " + Names.quote(name);
  }

  public String cell(int row, String column) {
    return rows(row) + ", column " + Names.quote(column);
  }

  /** Such as "Table 'log', rows 3, 7 and 9". There must be at least one. */
  public String rows(int... rows) {
    List<String> numbers =
        Arrays.stream(rows).limit(MOST_LISTED).mapToObj(row -> "" + number(row)).toList();
    if (rows.length == 1) {
      return table() + ", row " + numbers.get(0);
    }
    boolean all = rows.length <= MOST_LISTED;
    return table()
        + ", rows "
        + String.join(", ", all ? numbers.subList(0, rows.length - 1) : numbers)
        + " and "
        + (all ? numbers.get(rows.length - 1) : Numbers.count(rows.length - MOST_LISTED) + " more");
  }
}
