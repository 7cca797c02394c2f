package org.upstate.catalog.internal.plant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;

/**
 * How many identical units each component stands for. A register's count travels in models and
 * distributions as the column {@code copies}, until a structure joins the units.
 *
 * @param counts only those above 1
 */
public record Copies(Map<String, Integer> counts) {
  public static final Field COLUMN =
      Field.number("copies", "How many identical units the component stands for. Empty means 1.")
          .carried();

  /**
   * Reads the column, of which one filled cell for each component is enough.
   *
   * @param unnamed the component of a table without that column
   */
  public static Copies read(Rows rows, Field component, String unnamed) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int row = 0; rows.has(COLUMN) && row < rows.size(); row++) {
      if (rows.has(COLUMN, row)) {
        int count = rows.whole(COLUMN, row, Limit.COPIES.most());
        Integer earlier = counts.put(rows.name(component, row, unnamed), count);
        if (earlier != null && earlier != count) {
          throw rows.refusal(COLUMN, row, "An earlier row gives this component " + earlier + ".");
        }
      }
    }
    counts.values().removeIf(count -> count == 1);
    return new Copies(counts);
  }

  public int of(String component) {
    return counts.getOrDefault(component, 1);
  }

  /** The table, which has a column {@code component}, with the counts beside it. */
  public Table appendTo(Table table) {
    if (counts.isEmpty()) {
      return table;
    }
    Column components = table.column("component");
    Column copies = new Column(Heading.number(COLUMN.name()));
    for (int row = 0; row < table.rows(); row++) {
      copies.add(counts.get(components.text(row)));
    }
    return new Table(Stream.concat(table.columns().stream(), Stream.of(copies)).toList());
  }

  /** For a node that measures each component alone. */
  public void warnOfSingleUnits(String remedy, Monitor monitor) {
    if (!counts.isEmpty()) {
      monitor.warn(
          "The results for "
              + Names.list(counts.keySet())
              + " are those of one unit, whatever the count. To join the units, "
              + remedy
              + ".");
    }
  }
}
