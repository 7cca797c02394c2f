package org.upstate.catalog.schema;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.api.CheckedFormulas;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Parameters;

/** Reads cells as formulas that are finite and not negative for any value of the parameters. */
public final class FormulaReader {
  private final Map<String, Integer> places;
  private final Parameters parameters;
  private final List<Interval> box;
  private final double[] nominal;
  private final CheckedFormulas formulas;

  public FormulaReader(Parameters parameters) {
    this.parameters = parameters;
    box = parameters.box(0);
    places = parameters.places();
    nominal = parameters.nominal();
    formulas = new CheckedFormulas(parameters);
  }

  /**
   * Reads one cell.
   *
   * @param what a noun such as "rate"
   */
  public Formula read(Rows rows, Field field, int row, String what) {
    return read(rows, field, row, what, rows.text(field, row));
  }

  /** Reads a cell that most often is a plain number, which is then not parsed. */
  public Formula readAmount(Rows rows, Field field, int row, String what) {
    return Double.isNaN(rows.column(field).number(row))
        ? read(rows, field, row, what)
        : Formula.constant(rows.nonNegative(field, row));
  }

  /** The same for a cell that may be negative. */
  Formula readSigned(Rows rows, Field field, int row, String what) {
    if (!Double.isNaN(rows.column(field).number(row))) {
      return Formula.constant(rows.number(field, row));
    }
    String text = rows.text(field, row);
    try {
      return formulas.finite(text, what);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }

  /** Reads a cell that must be above 0, such as a shape. */
  public Formula readPositive(Rows rows, Field field, int row, String what) {
    String text = rows.text(field, row);
    try {
      return formulas.positive(text, what);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }

  /** Reads a mean time, and returns the rate that is one over it. An infinite one gives 0. */
  public Formula readInverse(Rows rows, Field field, int row) {
    if (rows.column(field).number(row) == Double.POSITIVE_INFINITY) {
      return Formula.constant(0);
    }
    Formula time = read(rows, field, row, "mean time");
    if (time.isZero()) {
      throw rows.refusal(
          field,
          row,
          "A mean time of 0 is an infinite rate. For something that never happens, write"
              + " Infinity.");
    }
    return read(rows, field, row, "rate", "1 / " + Formula.asOperand(time.toString(), places));
  }

  /** Reads a figure from 0 to 1, and returns it or 1 minus it. */
  public Formula readProbability(Rows rows, Field field, int row, boolean complement) {
    Formula given = read(rows, field, row, "probability");
    double number = Numbers.parse(given.toString());
    if (number > 1) {
      throw rows.refusal(field, row, Numbers.brief(number) + " is above 1. Write 98% or 0.98.");
    }
    Extreme highest = given.highest(box);
    if (highest.attained() > 1 + 1e-12) {
      throw rows.refusal(
          field,
          row,
          Names.quote(given.toString())
              + " is above 1"
              + parameters.describe(given.parameters(), highest.point())
              + ".");
    }
    // In decimals, 1 - 0.999999 is exactly 1e-6.
    String rest =
        Double.isNaN(number)
            ? "1 - " + Formula.asOperand(given.toString(), places)
            : Numbers.format(BigDecimal.ONE.subtract(BigDecimal.valueOf(number)).doubleValue());
    Formula other = read(rows, field, row, "probability", rest);
    return complement ? other : given;
  }

  /** The nominal value of a cell that may be negative. */
  double nominal(Rows rows, Field field, int row) {
    String text = rows.text(field, row);
    try {
      return Formula.parse(text, places).value(nominal);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }

  private Formula read(Rows rows, Field field, int row, String what, String text) {
    try {
      return formulas.nonNegative(text, what);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }
}
