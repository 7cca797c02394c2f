package org.upstate.knime.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.StringValue;
import org.knime.core.node.port.PortObjectSpec;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.table.Heading;
import org.upstate.knime.adapter.InputTables;

/**
 * What a dialog knows of a node's inputs, by port name.
 *
 * @param connected the ports with a wire, whose table may not be known yet
 * @param columns the headings of each table that is known
 * @param names the texts in each of its columns, where KNIME has listed them
 */
public record Ports(
    Set<String> connected,
    Map<String, List<Heading>> columns,
    Map<String, Map<String, List<String>>> names) {

  /** Ports whose tables are all known. */
  public static Ports of(Map<String, List<Heading>> columns) {
    return new Ports(columns.keySet(), columns, Map.of());
  }

  /** A port without a known table has null for its spec. */
  public static Ports of(Node node, PortObjectSpec[] specs) {
    Map<String, List<Heading>> columns = new HashMap<>();
    Map<String, Map<String, List<String>>> names = new HashMap<>();
    for (int i = 0; i < specs.length; i++) {
      if (specs[i] instanceof DataTableSpec spec) {
        columns.put(node.inputs().get(i).name(), InputTables.headings(spec));
        names.put(node.inputs().get(i).name(), names(spec));
      }
    }
    return new Ports(columns.keySet(), columns, names);
  }

  public Ports withConnected(Set<String> ports) {
    return new Ports(ports, columns, names);
  }

  private static Map<String, List<String>> names(DataTableSpec spec) {
    Map<String, List<String>> names = new HashMap<>();
    spec.stream()
        .forEach(
            column -> {
              Set<DataCell> cells = column.getDomain().getValues();
              if (cells != null) {
                names.put(
                    column.getName(),
                    cells.stream()
                        .filter(StringValue.class::isInstance)
                        .map(cell -> ((StringValue) cell).getStringValue())
                        .filter(name -> !name.isBlank())
                        .toList());
              }
            });
    return names;
  }
}
