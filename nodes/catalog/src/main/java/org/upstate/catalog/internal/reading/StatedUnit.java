package org.upstate.catalog.internal.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;

/**
 * The unit that a header or a cell states: {@code per 10^6 h} is a rate, in hours, with the scale
 * 1e-6.
 *
 * @param time null unless the quantity is a time or a rate
 * @param label the user's own unit of an amount, such as MW; or a form of writing: % where a rate
 *     is in percent, hh:mm or mm:ss; otherwise empty
 */
public record StatedUnit(
    Quantity quantity, @Nullable TimeUnit time, BigDecimal scale, String label) {
  static final String MINUTES_AND_SECONDS = "mm:ss";
  private static final BigDecimal PERCENT = new BigDecimal("0.01");

  static StatedUnit ofScale(BigDecimal scale) {
    return new StatedUnit(Quantity.PLAIN, null, scale, "");
  }

  static StatedUnit ofTime(TimeUnit time) {
    return new StatedUnit(Quantity.TIME, time, BigDecimal.ONE, "");
  }

  static StatedUnit ofAmount(String label, BigDecimal scale) {
    return new StatedUnit(Quantity.AMOUNT, null, scale, label);
  }

  /** Whether a figure of this quantity can have the unit. Any figure can have a bare scale. */
  public boolean suits(Quantity wanted) {
    return wanted == Quantity.ANY || quantity == Quantity.PLAIN || quantity == wanted;
  }

  /** The unit of a cell under a header: 2% under "per year" is 0.02 a year. */
  public static @Nullable StatedUnit combine(
      @Nullable StatedUnit cell, @Nullable StatedUnit header) {
    if (cell == null || header == null || (cell.time != null && header.time != null)) {
      return cell == null ? header : cell;
    }
    if (cell.isPercent() && header.label.equals("%")) {
      return header;
    }
    StatedUnit named = cell.quantity == Quantity.PLAIN ? header : cell;
    boolean once =
        cell.scale.compareTo(header.scale) == 0
            || (cell.quantity != Quantity.PLAIN && cell.isScaled());
    return new StatedUnit(
        named.quantity,
        named.time,
        once ? cell.scale : cell.scale.multiply(header.scale),
        named.label);
  }

  public boolean isScaled() {
    return scale.compareTo(BigDecimal.ONE) != 0;
  }

  /** Whether it is a percentage, and says nothing else. */
  public boolean isPercent() {
    return quantity == Quantity.PLAIN && scale.compareTo(PERCENT) == 0;
  }

  /** Whether it announces figures such as 04:30. */
  public boolean isClock() {
    return label.contains(":");
  }

  /** Whether both name a unit of time, and give a figure different meanings. */
  public boolean contradicts(StatedUnit other) {
    return time != null && other.time != null && factor(time).compareTo(other.factor(time)) != 0;
  }

  /** What a figure in this unit is multiplied by, to be in the target's. */
  BigDecimal factor(TimeUnit target) {
    if (time == null) {
      return scale;
    }
    boolean rate = quantity == Quantity.RATE;
    return scale
        .multiply(BigDecimal.valueOf((rate ? target : time).seconds()))
        .divide(BigDecimal.valueOf((rate ? time : target).seconds()), MathContext.DECIMAL128);
  }

  /** Such as "a length of time", for messages. */
  public static String describe(Quantity quantity) {
    return switch (quantity) {
      case TIME -> "a length of time";
      case RATE -> "a rate, such as 0.05/yr";
      case AMOUNT -> "an amount";
      case PLAIN, ANY -> "a plain number";
    };
  }
}
