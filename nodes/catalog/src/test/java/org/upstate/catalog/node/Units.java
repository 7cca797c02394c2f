package org.upstate.catalog.node;

import java.util.Arrays;
import java.util.List;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/** Short ways from a register to its figures. */
final class Units {
  private Units() {}

  static Trial register(String csv) {
    return Trial.of("two-state-components").in("components", csv);
  }

  /** The long-run unavailability of the model's only component. */
  static double unavailability(Trial model) {
    return Trial.cell(
        Trial.of("steady-state").in("model", model.table()).table(),
        "probability",
        "state",
        "down");
  }

  /** A table of text with a bar between its cells, which may then hold commas. */
  static Table barred(String text) {
    List<String[]> lines = text.lines().map(line -> line.split("\\|", -1)).toList();
    TableBuilder table = new TableBuilder(Arrays.stream(lines.get(0)).map(Heading::text).toList());
    lines.stream().skip(1).forEach(line -> table.add((Object[]) line));
    return table.build();
  }
}
