package org.upstate.catalog.internal.reading;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Numbers;

/**
 * Columns whose figures may not be in the unit of their header. A spreadsheet shows 0.995 as 99.5%
 * and 0.25 as 06:00, but hands on the plain number.
 */
final class HeaderDoubts {
  /** Below one failure in a billion hours, a whole column per million hours is suspect. */
  private static final double TINY = 1e-3;

  private HeaderDoubts() {}

  /** What to say, given the largest figure that has no unit of its own. */
  static Optional<String> of(StatedUnit unit, Quantity quantity, DoubleSupplier largest) {
    boolean perMillion = quantity == Quantity.RATE && unit.scale().doubleValue() <= 1e-6;
    boolean percent = unit.isPercent() && quantity != Quantity.TIME;
    double figure = unit.isClock() || percent || perMillion ? largest.getAsDouble() : 0;
    if (figure <= 0 || (percent && figure > 1) || (perMillion && figure >= TINY)) {
      return Optional.empty();
    }
    String shown = Numbers.brief(figure);
    if (unit.isClock()) {
      return Optional.of(
          "A plain number such as "
              + shown
              + " is read as so many "
              + unit.time()
              + ". If it is a spreadsheet's share of a day, head the column (d).");
    }
    return Optional.of(
        "No figure is above "
            + shown
            + ", and the header's scale makes that "
            + Numbers.brief(figure * unit.scale().doubleValue())
            + ". If the figures include the scale already, take it out of the header; if not,"
            + " write the unit in the cells.");
  }
}
