package org.upstate.catalog.plot;

import java.util.List;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.fuzzy.Estimate;

/**
 * A row of the sweeps table.
 *
 * @param x NaN where three or more parameters were varied together
 * @param y NaN unless a pair was varied
 */
record SweepPoint(
    ResultKey subject,
    String varied,
    String xName,
    double x,
    String yName,
    double y,
    Estimate result) {
  /** Which figure of a result is drawn. */
  enum Show {
    VALUE,
    LOW,
    HIGH;

    double of(Estimate estimate) {
      return switch (this) {
        case VALUE -> estimate.value();
        case LOW -> estimate.low();
        case HIGH -> estimate.high();
      };
    }

    /** What follows the measure's name in a label. */
    String suffix() {
      return switch (this) {
        case VALUE -> "";
        case LOW -> ", lower bound";
        case HIGH -> ", upper bound";
      };
    }
  }

  static final Setting<Show> SHOW =
      Setting.oneOf(
              "show",
              "Show",
              List.of(
                  Choice.of(
                      Show.VALUE,
                      "Nominal value",
                      "The result with the other parameters at their nominal values."),
                  Choice.of(
                      Show.LOW,
                      "Lower bound",
                      "Its low end, where other parameters are intervals."),
                  Choice.of(
                      Show.HIGH,
                      "Upper bound",
                      "Its high end, where other parameters are intervals.")))
          .group(Selection.GROUP)
          .help("Which value of the result is drawn.");

  private static final Field VARIED = Field.name("varied", "The name of the sweep.");
  private static final Field X_PARAMETER =
      Field.name("x_parameter", "The first parameter that was varied.").optional();
  private static final Field X = Field.number("x", "The value of the first parameter.");
  private static final Field Y_PARAMETER =
      Field.name("y_parameter", "The second parameter of a pair.").optional();
  private static final Field Y = Field.number("y", "The value of the second parameter.").optional();
  private static final Field VALUE = Field.number("value", "The measure at this point.");
  private static final Field LOW = Field.number("low", "Its lower bound.").optional();
  private static final Field HIGH = Field.number("high", "Its upper bound.").optional();

  static final Input INPUT =
      ResultKey.input(
          "sweeps",
          "The sweeps from Sensitivity Analysis or Replacement Age.",
          VARIED,
          X_PARAMETER,
          X,
          Y_PARAMETER,
          Y,
          VALUE,
          LOW,
          HIGH);

  static List<SweepPoint> read(Run run) {
    Rows rows = run.rows(INPUT);
    return Selection.read(run, INPUT, row -> read(rows, row));
  }

  private static SweepPoint read(Rows rows, int row) {
    String varied = rows.name(VARIED, row);
    double value = rows.numberOrInfinity(VALUE, row);
    boolean paired = rows.has(Y, row);
    return new SweepPoint(
        ResultKey.read(rows, row),
        varied,
        rows.has(X_PARAMETER, row) ? rows.name(X_PARAMETER, row) : varied,
        paired || rows.has(X, row) ? rows.number(X, row) + 0.0 : Double.NaN,
        rows.has(Y_PARAMETER, row) ? rows.name(Y_PARAMETER, row) : "y",
        paired ? rows.number(Y, row) + 0.0 : Double.NaN,
        new Estimate(
            value,
            rows.has(LOW, row) ? rows.numberOrInfinity(LOW, row) : value,
            rows.has(HIGH, row) ? rows.numberOrInfinity(HIGH, row) : value));
  }

  boolean isOnCurve() {
    return !Double.isNaN(x) && Double.isNaN(y);
  }

  boolean isOnGrid() {
    return !Double.isNaN(y);
  }
}
