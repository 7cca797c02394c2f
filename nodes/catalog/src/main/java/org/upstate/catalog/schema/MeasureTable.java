package org.upstate.catalog.schema;

import java.util.List;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Numbers;
import org.upstate.engine.fuzzy.Estimate;

/** The measures table: one result per component, measure, time and alpha. */
public final class MeasureTable {
  /** The component's name where a table names none. */
  public static final String DEFAULT_COMPONENT = "system";

  public static final Field COMPONENT =
      Field.name("component", "The component or system that the row is about.")
          .called("component name", "asset", "equipment")
          .identifying()
          .optional();
  public static final Field MEASURE =
      Field.name("measure", "What was measured, such as `availability`.").optional();
  public static final Field TIME =
      Field.number("time", "The time. A missing cell means the long run.")
          .holding(Quantity.TIME)
          .optional();
  public static final Field ALPHA =
      Field.number(
              "alpha", "The membership level, from 0 (anything possible) to 1 (fully plausible).")
          .optional();
  public static final Field VALUE =
      Field.number("value", "The result at the nominal parameters.").optional();
  public static final Field LOW = Field.number("low", "The lower bound at this alpha.").optional();
  public static final Field HIGH =
      Field.number("high", "The upper bound at this alpha.").optional();

  public static final List<Heading> HEADINGS =
      List.of(
          Heading.text("component"),
          Heading.text("measure"),
          Heading.number("time"),
          Heading.number("alpha"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"));

  /**
   * One row.
   *
   * @param time NaN for the long run, and for a measure that has no time
   */
  public record Entry(
      String component, String measure, double time, double alpha, Estimate estimate) {}

  private MeasureTable() {}

  public static Input input(String help) {
    return Input.of(
        "measures", help, COMPONENT, MEASURE, TIME, ALPHA, VALUE, LOW, HIGH, TimeUnits.COLUMN);
  }

  public static Output output(String help) {
    return Output.table("measures", help, HEADINGS).carrying(TimeUnits.COLUMN);
  }

  /** One row. Without bounds a value is crisp; without a value it is the middle. */
  public static Entry read(Rows rows, int row) {
    return new Entry(
        rows.name(COMPONENT, row, DEFAULT_COMPONENT),
        rows.name(MEASURE, row, "value"),
        time(rows, row),
        alpha(rows, row),
        estimate(rows, row));
  }

  public static Table write(List<Entry> entries) {
    TableBuilder table = new TableBuilder(HEADINGS);
    for (Entry entry : entries) {
      Estimate estimate = entry.estimate();
      table.add(
          entry.component(),
          entry.measure(),
          entry.time(),
          entry.alpha(),
          estimate.value(),
          estimate.low(),
          estimate.high());
    }
    return table.build();
  }

  /** The row's {@link #TIME}, or NaN for the long run. */
  public static double time(Rows rows, int row) {
    return rows.has(TIME, row) ? rows.nonNegative(TIME, row) : Double.NaN;
  }

  /** The row's {@link #ALPHA}, or 1 in a table without that column. */
  public static double alpha(Rows rows, int row) {
    double alpha = rows.has(ALPHA) ? rows.nonNegative(ALPHA, row) : 1;
    if (alpha > 1) {
      throw rows.refusal(ALPHA, row, Numbers.brief(alpha) + " is above 1.");
    }
    return alpha;
  }

  private static Estimate estimate(Rows rows, int row) {
    if (!rows.has(LOW, row) && !rows.has(HIGH, row)) {
      return Estimate.crisp(rows.numberOrInfinity(VALUE, row));
    }
    double low = rows.numberOrInfinity(LOW, row);
    double high = rows.numberOrInfinity(HIGH, row);
    if (low > high) {
      throw rows.refusal(
          LOW, row, Numbers.brief(low) + " is above the upper bound, " + Numbers.brief(high) + ".");
    }
    double value = rows.has(VALUE, row) ? rows.numberOrInfinity(VALUE, row) : low / 2 + high / 2;
    return new Estimate(value, low, high);
  }
}
