package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.ParameterTable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;

/** The output of a node that gives each row of a parameters table a new number. */
final class RewrittenParameters {
  private static final List<Heading> HEADINGS =
      Stream.concat(Stream.of(Heading.text("parameter")), ParameterTable.NUMBER_HEADINGS.stream())
          .toList();

  private final TableBuilder table = new TableBuilder(HEADINGS);

  static Output output(Input input, String help) {
    return Output.extending(input, "parameters", help, RewrittenParameters::headings);
  }

  /** A column of units that is not read must pass through as it is. */
  private static List<Heading> headings(Settings settings) {
    return settings.isPicked(ParameterTable.UNIT)
        ? Stream.concat(HEADINGS.stream(), Stream.of(Heading.text(ParameterTable.UNIT.name())))
            .toList()
        : HEADINGS;
  }

  void add(String name, FuzzyNumber number) {
    table.add(
        Stream.concat(Stream.of(name), Arrays.stream(ParameterTable.cells(number))).toArray());
  }

  /** The table, with the units that its figures now have. */
  Table build(Rows rows, Settings settings) {
    List<Column> columns = new ArrayList<>(table.build().columns());
    if (settings.isPicked(ParameterTable.UNIT)) {
      columns.add(rows.column(ParameterTable.UNIT));
    }
    return new Table(columns);
  }
}
