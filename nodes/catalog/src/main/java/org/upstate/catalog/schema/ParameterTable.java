package org.upstate.catalog.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.FuzzyNumber;

/** The parameters table: one crisp, interval or fuzzy number per row. */
public final class ParameterTable {
  private static final Absence NO_RANGE =
      Absence.of("no parameter has a range of its own", Evidence.UNEXPLAINED_FIGURES);
  private static final Absence NO_CORE = Absence.of("no parameter is a trapezoid", Evidence.NAME);

  public static final Field PARAMETER =
      Field.name("parameter", "The name that formulas use.")
          .called("name", "parameter name", "param", "symbol", "variable");
  public static final Field VALUE =
      figure("value", "The nominal value. Alone, it is a crisp number.")
          .called("nominal", "nominal value", "estimate", "best estimate", "point estimate", "mode")
          .called("most likely", "typical", "mean", "median", "base", "base case", "peak")
          .otherwise(Absence.of("each range is an interval", Evidence.UNEXPLAINED_FIGURES));
  public static final Field LOW =
      figure("low", "The lowest possible value.")
          .called("lower", "lower bound", "lower limit", "low value", "min", "minimum", "min value")
          .called("lowest", "lo", "ci low", "ci lower", "lcl")
          .perhaps("2.5%", "5%", "10%", "p5", "p05", "p10", "optimistic", "best case")
          .otherwise(NO_RANGE);
  public static final Field HIGH =
      figure("high", "The highest possible value.")
          .called(
              "upper", "upper bound", "upper limit", "high value", "max", "maximum", "max value")
          .called("highest", "hi", "ci high", "ci upper", "ucl")
          .perhaps("97.5%", "95%", "90%", "p95", "p90", "pessimistic", "worst case")
          .otherwise(NO_RANGE);
  public static final Field CORE_LOW =
      figure("core_low", "Where the fully plausible values of a trapezoid begin.")
          .called("core lower", "core min", "low core", "lower core", "kernel low")
          .perhaps("core", "peak low", "mode low", "inner low", "likely low")
          .otherwise(NO_CORE);
  public static final Field CORE_HIGH =
      figure("core_high", "Where the fully plausible values of a trapezoid end.")
          .called("core upper", "core max", "high core", "upper core", "kernel high")
          .perhaps("peak high", "mode high", "inner high", "likely high")
          .otherwise(NO_CORE);
  public static final Field UNIT =
      Field.name("unit", "The unit of the row's figures, such as `h`, `1/yr` or `%`.")
          .called("units", "uom", "unit of measure")
          .statingUnits()
          .added();

  /** The columns that hold the number, in the order of {@link #cells}. */
  public static final List<Heading> NUMBER_HEADINGS =
      Stream.of(VALUE, LOW, CORE_LOW, CORE_HIGH, HIGH)
          .map(field -> Heading.number(field.name()))
          .toList();

  private ParameterTable() {}

  public static Input input(String help) {
    return Input.of("parameters", help, PARAMETER, VALUE, LOW, HIGH, CORE_LOW, CORE_HIGH, UNIT);
  }

  private static Field figure(String name, String help) {
    return Field.number(name, help).holding(Quantity.ANY);
  }

  /** The parameters by name, in row order. A name that stands twice is refused. */
  public static Map<String, FuzzyNumber> read(Rows rows) {
    Map<String, FuzzyNumber> parameters = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.name(PARAMETER, row);
      if (parameters.put(name, number(rows, row)) != null) {
        throw rows.refusal(PARAMETER, row, Names.quote(name) + " stands in an earlier row too.");
      }
    }
    return parameters;
  }

  /** One row's number. Its filled cells decide the shape. */
  public static FuzzyNumber number(Rows rows, int row) {
    boolean hasCore = rows.has(CORE_LOW, row) || rows.has(CORE_HIGH, row);
    if (!hasCore && !rows.has(LOW, row) && !rows.has(HIGH, row)) {
      return FuzzyNumber.crisp(rows.number(VALUE, row));
    }
    double low = rows.number(LOW, row);
    double high = rows.number(HIGH, row);
    double coreLow = hasCore ? rows.number(CORE_LOW, row) : low;
    double coreHigh = hasCore ? rows.number(CORE_HIGH, row) : high;
    double value = rows.has(VALUE, row) ? rows.number(VALUE, row) : Double.NaN;
    try {
      if (Double.isNaN(value)) {
        return FuzzyNumber.trapezoid(low, coreLow, coreHigh, high);
      }
      return hasCore
          ? new FuzzyNumber(low, coreLow, coreHigh, high, value)
          : FuzzyNumber.triangle(low, value, high);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(row));
    }
  }

  /** The cells for {@link #NUMBER_HEADINGS}. All are filled, so the shape reads back unchanged. */
  public static Object[] cells(FuzzyNumber number) {
    return new Object[] {
      number.value(), number.low(), number.coreLow(), number.coreHigh(), number.high()
    };
  }
}
