package org.upstate.catalog.schema;

import java.util.List;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Names;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Law;

/** The columns that give one time its law. The mean may stand in for the scale. */
public record LawFields(Field law, Field shape, Field scale, Field mean) {
  /** The laws, for the help of a column. */
  public static final String LAWS = "`exponential`, `weibull`, `lognormal` or `fixed`";

  /** The help of a column of shapes. */
  public static final String SHAPE_HELP =
      "The shape of a `weibull` law, or the standard deviation of the logarithm for `lognormal`.";

  /** The help of a column of scales. */
  public static final String SCALE_HELP =
      "The characteristic life for `weibull`, the median for `lognormal`, the mean for"
          + " `exponential`, or the `fixed` time.";

  /** Whether the row says more than that its rate is constant. */
  public boolean isUsed(Rows rows, int row) {
    return rows.has(shape, row)
        || rows.has(scale, row)
        || (rows.has(law, row) && readLaw(rows, row) != Law.EXPONENTIAL);
  }

  private Law readLaw(Rows rows, int row) {
    return rows.choice(law, row, List.of(Law.values()));
  }

  /**
   * Reads a row that {@linkplain #isUsed uses} the columns. An exponential law gives a rate.
   *
   * @param rate the column that must be empty
   */
  public Clock read(Rows rows, int row, Field rate, FormulaReader formulas) {
    Clock.Delay delay = readDelay(rows, row, rate, formulas);
    return delay.law() == Law.EXPONENTIAL
        ? new Clock.Rate(formulas.readInverse(rows, delay.sizeIsMean() ? mean : scale, row))
        : delay;
  }

  Clock.Delay readDelay(Rows rows, int row, Field rate, FormulaReader formulas) {
    if (!rows.has(law, row)) {
      throw rows.refusal(
          law, row, "A shape or a scale needs a law: exponential, weibull, lognormal or fixed.");
    }
    Law chosen = readLaw(rows, row);
    if (rows.has(rate, row)) {
      throw rows.refusal(
          rate,
          row,
          "The row has the law "
              + chosen
              + " too, which takes "
              + Names.quote(scale.name())
              + " in place of a rate. Leave one of them empty.");
    }
    boolean isMean = rows.has(mean, row);
    if (isMean && rows.has(scale, row)) {
      throw rows.refusal(
          mean,
          row,
          "Give "
              + Names.quote(scale.name())
              + " or "
              + Names.quote(mean.name())
              + ", not both, or leave the setting "
              + mean.name()
              + "_column empty.");
    }
    Field size = isMean ? mean : scale;
    for (Field needed : chosen.hasShape() ? List.of(shape, size) : List.of(size)) {
      if (!rows.has(needed, row)) {
        throw rows.refusal(
            needed, row, "The value is missing, and the law " + chosen + " needs it.");
      }
    }
    if (!chosen.hasShape() && rows.has(shape, row) && rows.column(shape).number(row) != 1) {
      throw rows.refusal(shape, row, "The law " + chosen + " has no shape. Leave it empty.");
    }
    return new Clock.Delay(
        chosen,
        chosen.hasShape() ? formulas.readPositive(rows, shape, row, "shape") : Formula.constant(1),
        formulas.readPositive(rows, size, row, isMean ? "mean time" : "scale"),
        isMean);
  }
}
