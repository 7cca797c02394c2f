package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.EmptyWords;
import org.upstate.catalog.internal.reading.FigureColumn;
import org.upstate.catalog.internal.reading.Origin;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.internal.reading.UnitParser;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;

/** The unit of each row in a table of parameters, where one row is a rate and the next a time. */
final class ParameterUnits {
  private static final Pattern NO_UNIT =
      Pattern.compile("(?i)1|(?:per |/ ?)demand|probability|dimensionless|unitless|ratio|factor");

  private final @Nullable Column stated;
  private final List<@Nullable StatedUnit> units = new ArrayList<>();

  /** A row has the unit in its column of units, or else that of its first figure with one. */
  ParameterUnits(
      @Nullable Column stated,
      List<FigureColumn> figures,
      int rows,
      Origin origin,
      Consumer<String> warnings) {
    this.stated = stated;
    IntStream.Builder unknown = IntStream.builder();
    for (int i = 0; i < rows; i++) {
      int row = i;
      String text = text(row);
      Optional<StatedUnit> unit =
          EmptyWords.includes(text) ? Optional.empty() : UnitParser.alone(text);
      if (unit.isEmpty() && !EmptyWords.includes(text) && !NO_UNIT.matcher(text).matches()) {
        unknown.add(row);
      }
      units.add(
          figures.stream()
              .map(column -> column.statedUnit(row))
              .filter(own -> own != null && own.time() != null)
              .findFirst()
              .filter(own -> unit.map(StatedUnit::time).isEmpty())
              .or(() -> unit)
              .orElse(null));
    }
    if (units.stream().anyMatch(Objects::nonNull)) {
      figures.forEach(column -> column.takeUnitsFrom(units::get));
    }
    int[] found = unknown.build().toArray();
    if (found.length > 0) {
      warnings.accept(
          origin.rows(found)
              + ": Upstate does not know the unit "
              + Names.quote(text(found[0]))
              + ", so the figures are read as they stand.");
    }
  }

  /**
   * Whether the row is a time, a rate or, like 5%, a plain number; otherwise {@link Quantity#ANY}.
   */
  Quantity quantity(int row) {
    StatedUnit unit = units.get(row);
    return unit == null || unit.quantity() == Quantity.AMOUNT ? Quantity.ANY : unit.quantity();
  }

  /** The units that the figures have once they are converted. */
  Column converted(Heading heading, TimeUnit target) {
    Column column = new Column(heading);
    for (int row = 0; row < units.size(); row++) {
      StatedUnit unit = units.get(row);
      String text = text(row);
      if (unit != null && unit.isScaled()) {
        text = quantity(row) == Quantity.PLAIN ? "fraction" : unit.label();
      }
      if (quantity(row).involvesTime()) {
        text = quantity(row) == Quantity.TIME ? target.symbol() : target.rateSymbol();
      }
      column.add(text.isEmpty() ? null : text);
    }
    return column;
  }

  private String text(int row) {
    String text = stated == null ? null : stated.text(row);
    return text == null ? "" : Spacing.collapse(text);
  }
}
