package org.upstate.knime.adapter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;

/** Copies KNIME tables for the catalog's reader. */
public final class InputTables {
  private static final int ROWS_PER_STEP = 1024;

  private InputTables() {}

  /** The headings of all columns. One that cannot be read counts as text. */
  public static List<Heading> headings(DataTableSpec spec) {
    return spec.stream().map(InputTables::heading).toList();
  }

  /**
   * The columns to copy, still empty, in the table's order: all of a user's table, and of a model
   * those that are read.
   */
  static List<InputColumn> columns(Node node, Input input, Settings settings, DataTableSpec spec) {
    Map<Integer, List<Field>> fields = new HashMap<>();
    node.locate(input, settings, headings(spec))
        .forEach((field, at) -> fields.computeIfAbsent(at, key -> new ArrayList<>()).add(field));
    return IntStream.range(0, headings(spec).size())
        .filter(at -> input.pickable() || fields.containsKey(at))
        .mapToObj(
            at ->
                new InputColumn(
                    input, fields.getOrDefault(at, List.of()), spec.getColumnSpec(at), at))
        .toList();
  }

  static Table read(BufferedDataTable table, List<InputColumn> columns, Monitor monitor) {
    long size = table.size();
    Limit.ROWS.check((double) size);
    int[] positions =
        columns.stream().filter(InputColumn::isCopied).mapToInt(InputColumn::position).toArray();
    try (CloseableRowIterator rows =
        table.filter(TableFilter.materializeCols(positions)).iterator()) {
      for (long done = 0; rows.hasNext(); done++) {
        if (done % ROWS_PER_STEP == 0) {
          monitor.step(done, size);
        }
        DataRow row = rows.next();
        for (InputColumn column : columns) {
          column.append(row, monitor);
        }
      }
    }
    return new Table(columns.stream().map(InputColumn::column).toList());
  }

  private static Heading heading(DataColumnSpec column) {
    return new Heading(column.getName(), CellKind.of(column.getType()).columnType());
  }
}
