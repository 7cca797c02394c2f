package org.upstate.knime.swing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.table.Heading;
import org.upstate.knime.swing.ListControl.Entry;

/** The entries of a column picker. */
final class ColumnChoices {
  private ColumnChoices() {}

  /**
   * The table's columns, with "none" for an optional field. The stored name and the field's own
   * name are offered even where the table lacks them: it may have them in another run.
   *
   * @param columns empty while the table is not known
   * @param found the column that the field's own name leads to, perhaps by an everyday name
   */
  static List<Entry> of(
      Field field, List<Heading> columns, String stored, Optional<Heading> found) {
    List<Entry> entries = new ArrayList<>();
    if (!field.required() || stored.isBlank()) {
      entries.add(new Entry(stored.isBlank() ? stored : "", "(none)"));
    }
    for (String name : new LinkedHashSet<>(List.of(stored, field.name()))) {
      if (!name.isBlank() && match(name, columns).isEmpty()) {
        String note =
            found
                .filter(column -> name.equals(field.name()))
                .map(column -> ": reads " + column.name())
                .orElseGet(() -> absence(field, name, columns));
        entries.add(new Entry(name, name + note));
      }
    }
    Optional<Heading> chosen = match(stored, columns);
    for (Heading column : columns) {
      entries.add(
          new Entry(chosen.equals(Optional.of(column)) ? stored : column.name(), column.name()));
    }
    return entries;
  }

  /** The one column that goes by the name. Of several, only the exact spelling counts. */
  private static Optional<Heading> match(String name, List<Heading> columns) {
    List<Heading> named = columns.stream().filter(column -> column.isNamed(name)).toList();
    return named.stream()
        .filter(column -> named.size() == 1 || column.name().equals(name))
        .findFirst();
  }

  private static String absence(Field field, String name, List<Heading> columns) {
    if (!field.required() && name.equals(field.name())) {
      return " (if present)";
    }
    return columns.isEmpty() ? "" : " (not in the table)";
  }
}
