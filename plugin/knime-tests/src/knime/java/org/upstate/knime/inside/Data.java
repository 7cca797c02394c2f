package org.upstate.knime.inside;

import static org.junit.jupiter.api.Assumptions.abort;

import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellFactory.FromSimpleString;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A KNIME table in memory, which can be written out in a test and compared. */
record Data(DataTableSpec spec, List<DataRow> rows) {
  /** The names have commas between them. A column's type is the common type of its cells. */
  static Data of(String names, List<?>... rows) {
    return of(names, List.of(rows));
  }

  static Data of(String names, List<List<?>> values) {
    List<DataRow> rows = new ArrayList<>();
    for (List<?> row : values) {
      rows.add(new DefaultRow("key" + rows.size(), row.stream().map(Data::cell).toList()));
    }
    String[] columns = names.split(",");
    DataType[] types = new DataType[columns.length];
    Arrays.setAll(
        types,
        i ->
            rows.stream()
                .map(row -> row.getCell(i))
                .filter(cell -> !cell.isMissing())
                .map(DataCell::getType)
                .reduce(DataType::getCommonSuperType)
                .orElse(StringCell.TYPE));
    return new Data(new DataTableSpec(columns, types), rows);
  }

  /** The table at a node's first output. */
  static Data from(NativeNodeContainer node) {
    return from(node, 1);
  }

  static Data from(NativeNodeContainer node, int port) {
    BufferedDataTable table = (BufferedDataTable) node.getOutPort(port).getPortObject();
    List<DataRow> rows = new ArrayList<>();
    table.forEach(rows::add);
    return new Data(table.getDataTableSpec(), rows);
  }

  List<String> keys() {
    return rows.stream().map(row -> row.getKey().getString()).toList();
  }

  List<DataCell> cells(String column) {
    return rows.stream().map(row -> row.getCell(spec.findColumnIndex(column))).toList();
  }

  List<String> texts(String column) {
    return cells(column).stream().map(DataCell::toString).toList();
  }

  double[] numbers(String column) {
    return cells(column).stream()
        .mapToDouble(cell -> ((DoubleValue) cell).getDoubleValue())
        .toArray();
  }

  /** The cells by column name. */
  Map<String, List<DataCell>> columns() {
    Map<String, List<DataCell>> columns = new LinkedHashMap<>();
    spec.forEach(column -> columns.put(column.getName(), cells(column.getName())));
    return columns;
  }

  private static DataCell cell(Object value) {
    if (value instanceof DataCell cell) {
      return cell;
    } else if (value instanceof Integer whole) {
      return new IntCell(whole);
    } else if (value instanceof Long whole) {
      return new LongCell(whole);
    } else if (value instanceof Double number) {
      return new DoubleCell(number);
    } else if (value instanceof Boolean flag) {
      return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
    } else if (value instanceof Temporal || value instanceof TemporalAmount) {
      return timeCell(value);
    } else if (value instanceof List<?> list) {
      return CollectionCellFactory.createListCell(list.stream().map(Data::cell).toList());
    }
    return new StringCell((String) value);
  }

  /** These cells come from the bundle org.knime.time, which a core runtime may lack. */
  private static DataCell timeCell(Object moment) {
    String kind = moment.getClass().getSimpleName();
    String name = "org.knime.core.data.time." + kind.toLowerCase(Locale.ROOT) + "." + kind + "Cell";
    DataType type =
        DataTypeRegistry.getInstance()
            .getCellClass(name)
            .map(DataType::getType)
            .orElseGet(() -> abort("This KNIME lacks " + name));
    return ((FromSimpleString) type.getCellFactory(null).orElseThrow())
        .createCell(moment.toString());
  }
}
