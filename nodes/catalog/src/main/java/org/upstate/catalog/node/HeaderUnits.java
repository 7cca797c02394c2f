package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.HeaderText;
import org.upstate.catalog.internal.reading.Origin;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** The units that the headers of a table's figures state, and what there is to say about them. */
final class HeaderUnits {
  private final Map<Picker, StatedUnit> applied = new HashMap<>();
  private final Map<String, TimeUnit> ignored = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Origin origin;

  /**
   * Reads the headers.
   *
   * @param below what a row of units says of the column at a position
   * @throws UpstateException if a time has the unit of a rate, or the other way round
   */
  HeaderUnits(ColumnMatch match, String port, IntFunction<Optional<String>> below) {
    origin = new Origin(port, null);
    match
        .positions()
        .forEach(
            (picker, position) -> {
              String name = match.headings().get(position).name();
              if (match.isPresumed(picker)) {
                warnings.add(presumption(picker, name));
              }
              if (picker.quantity() == null || !picker.isSettable()) {
                return;
              }
              read(match, picker, name, match.header(position), match.isEveryday());
              below
                  .apply(position)
                  .ifPresent(
                      unit -> read(match, picker, name, HeaderText.of("(" + unit + ")"), true));
              question(picker, name);
            });
    if (Set.copyOf(ignored.values()).size() > 1) {
      ignored.keySet().forEach(name -> warnings.add(notApplied(name)));
    }
  }

  @Nullable StatedUnit of(Picker picker) {
    return applied.get(picker);
  }

  List<String> warnings() {
    return warnings;
  }

  /** For headers whose unit is not applied, though other figures show that it matters. */
  List<String> warningsGiven(TimeUnit unit) {
    return ignored.entrySet().stream()
        .filter(header -> header.getValue() != unit)
        .map(header -> notApplied(header.getKey()))
        .toList();
  }

  private void read(
      ColumnMatch match, Picker picker, String name, HeaderText header, boolean apply) {
    Field field = picker.field();
    Quantity quantity = field.reading().quantity();
    boolean moment = field.kind() == Field.Kind.MOMENT;
    StatedUnit unit = header.unit(moment ? Quantity.TIME : quantity).orElse(null);
    boolean suits = unit != null && unit.suits(moment ? Quantity.TIME : quantity);
    if (unit != null && !suits && quantity.involvesTime() && apply) {
      throw new UpstateException(
          origin.column(name)
              + ": The unit is that of "
              + StatedUnit.describe(unit.quantity())
              + ", but "
              + Names.quote(field.name())
              + " is "
              + StatedUnit.describe(quantity)
              + ". Correct the header, or pick the column for another field.");
    }
    if (unit != null && suits && !(moment && unit.isClock())) {
      take(picker, name, unit, apply);
    }
    boolean picked = !picker.isDefault(match.settings());
    if (!moment) {
      warnOfRemarks(field, name, header, picked);
    }
  }

  private void warnOfRemarks(Field field, String name, HeaderText header, boolean picked) {
    Quantity quantity = field.reading().quantity();
    boolean unsuited =
        !picked
            && header
                .unit(quantity)
                .filter(u -> !u.suits(quantity) && !isFlow(quantity, u))
                .isPresent();
    Optional<String> remark =
        header.remarks().stream().filter(each -> isDoubtful(field, each, picked)).findFirst();
    if (unsuited || remark.isPresent()) {
      warnings.add(
          origin.column(name)
              + ": "
              + remark.map(Names::quote).orElse("What stands in brackets")
              + " is no unit that Upstate knows for "
              + Names.quote(field.name())
              + ", and is not applied. "
              + (quantity.involvesTime()
                  ? "Write one such as "
                      + (quantity == Quantity.TIME ? "h or min" : "1/yr or per 10^6 h")
                      + ", or remove it."
                  : "If that is right, remove it."));
    }
  }

  /** A throughput may be "per hour". */
  private static boolean isFlow(Quantity quantity, StatedUnit unit) {
    return quantity == Quantity.AMOUNT && unit.quantity() == Quantity.RATE && !unit.isScaled();
  }

  /** Units that are applied, though the header leaves them in doubt. */
  private void question(Picker picker, String name) {
    StatedUnit unit = applied.get(picker);
    if (unit != null && unit.isPercent() && picker.quantity() == Quantity.RATE) {
      warnings.add(
          origin.column(name)
              + ": A rate in percent needs its time, or it is taken to be per the node's unit of"
              + " time. Write a unit such as %/yr.");
    }
    if (unit != null && name.matches("(?i)mttf[ _.-]d")) {
      warnings.add(
          origin.column(name)
              + ": The d is read as days, not as 'dangerous'. Write the unit in brackets.");
    }
  }

  private void take(Picker picker, String name, StatedUnit unit, boolean apply) {
    if (apply) {
      refuseTwoWayScale(picker.field().reading().quantity(), name, unit);
      StatedUnit above = applied.get(picker);
      if (above != null && above.contradicts(unit)) {
        throw new UpstateException(
            origin.column(name) + ": The header and the row below it state different units.");
      }
      applied.put(picker, Objects.requireNonNull(StatedUnit.combine(unit, above)));
    } else if (unit.scale().doubleValue() != 1) {
      warnings.add(notApplied(name));
    } else if (unit.time() != null && !picker.field().is(Trait.CARRIED)) {
      ignored.put(name, unit.time());
    }
  }

  /** Handbooks head a column of tiny rates "x 10^6" to say that they have been multiplied. */
  private void refuseTwoWayScale(Quantity quantity, String name, StatedUnit unit) {
    double scale = unit.scale().doubleValue();
    if (unit.time() == null
        && ((quantity == Quantity.RATE && scale > 1)
            || (quantity == Quantity.TIME && scale < 0.01))) {
      throw new UpstateException(
          origin.column(name)
              + ": The scale may say that the figures have been multiplied by "
              + Numbers.brief(scale)
              + ", or that they must be. Write a unit such as 'per 10^6 h' or '1000 h'.");
    }
  }

  /** Figures in a remark may be a scale. A word may be a unit of time, or narrow the meaning. */
  private static boolean isDoubtful(Field field, String remark, boolean picked) {
    String key = Spacing.headerKey(remark);
    if (key.equals(Spacing.headerKey(field.name())) || field.reading().certainty(key).isPresent()) {
      return false;
    }
    Quantity quantity = field.reading().quantity();
    boolean ownUnit = quantity == Quantity.AMOUNT && remark.contains("/");
    return remark.matches(".*\\d[\\d^eE].*") || quantity.involvesTime() || !(picked || ownUnit);
  }

  private String presumption(Picker picker, String name) {
    return origin.column(name)
        + ": It is read as "
        + Names.quote(picker.field().name())
        + ". "
        + picker.field().help().replace('`', '\'')
        + " If it is that, pick it with the setting "
        + picker.setting().key()
        + ".";
  }

  private String notApplied(String name) {
    return origin.column(name)
        + ": The unit in the header is not applied. To convert the figures, set headers to"
        + " everyday.";
  }
}
