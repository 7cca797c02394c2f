package org.upstate.catalog.internal.plant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Names;

/**
 * The common cause that each component depends on. It travels in models and distributions as the
 * column {@code common_cause}, on every row of the component, so that no filter of rows loses it.
 */
public record CauseMarks(Map<String, String> byComponent) {
  public static final Field COLUMN =
      Field.name("common_cause", "The common cause that the component depends on, if any.")
          .carried();

  /**
   * Reads the column, of which one filled cell for each component is enough.
   *
   * @param unnamed the component of a table without that column
   */
  public static CauseMarks read(Rows rows, Field component, String unnamed) {
    Map<String, String> causes = new LinkedHashMap<>();
    for (int row = 0; rows.has(COLUMN) && row < rows.size(); row++) {
      if (rows.has(COLUMN, row)) {
        String cause = rows.name(COLUMN, row);
        String earlier = causes.put(rows.name(component, row, unnamed), cause);
        if (earlier != null && !earlier.equals(cause)) {
          throw rows.refusal(
              COLUMN, row, "An earlier row gives this component " + Names.quote(earlier) + ".");
        }
      }
    }
    return new CauseMarks(causes);
  }

  /** The table, which has a column {@code component}, with the causes beside it. */
  public Table appendTo(Table table) {
    if (byComponent.isEmpty()) {
      return table;
    }
    Column components = table.column("component");
    Column causes = new Column(Heading.text(COLUMN.name()));
    for (int row = 0; row < table.rows(); row++) {
      causes.add(byComponent.get(components.text(row)));
    }
    return new Table(Stream.concat(table.columns().stream(), Stream.of(causes)).toList());
  }
}
