package org.upstate.catalog.schema;

import java.util.List;
import org.upstate.catalog.table.Heading;

/** The sweeps table: a result at each point of a curve or a grid. */
public final class SweepTable {
  public static final List<Heading> HEADINGS =
      List.of(
          Heading.text("component"),
          Heading.text("measure"),
          Heading.number("time"),
          Heading.text("varied"),
          Heading.text("x_parameter"),
          Heading.number("x"),
          Heading.text("y_parameter"),
          Heading.number("y"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"));

  private SweepTable() {}
}
