package org.upstate.cli.csv;

import java.util.List;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;

/** A column that a node will read, and so a mark of a file's header row. */
@FunctionalInterface
public interface WantedColumn {
  /** Whether the cell may be this column's header. */
  boolean isHeadedBy(String cell);

  /** The columns that a port reads, given the node's settings. */
  static List<WantedColumn> of(Node node, Settings settings, Input input) {
    return node.pickers(input).stream()
        .<WantedColumn>map(picker -> cell -> picker.recognises(settings, cell))
        .toList();
  }
}
