package org.upstate.cli.workflow;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** The table in KNIME's Table Creator, by the rules of its node models and cell factories. */
final class TableCreator {
  static final String FACTORY = "org.knime.base.node.io.tablecreator.TableCreator2NodeFactory";

  /** Its successor, from KNIME 5.11. */
  static final String NEWER_FACTORY =
      "org.knime.base.node.io.tablecreator.TableCreator3NodeFactory";

  static final String PORT = "table";

  /** The column types that are understood, with the way in which KNIME reads each from text. */
  private enum CellType {
    STRING("def.StringCell", ColumnType.TEXT, text -> text),
    DOUBLE("def.DoubleCell", ColumnType.NUMBER, Double::valueOf),
    INTEGER("def.IntCell", ColumnType.NUMBER, Integer::valueOf),
    LONG("def.LongCell", ColumnType.NUMBER, Long::valueOf),
    BOOLEAN("def.BooleanCell", ColumnType.BOOLEAN, Boolean::valueOf),
    DATE("time.localdate.LocalDateCell", ColumnType.TEXT, text -> LocalDate.parse(text).toString()),
    DATE_AND_TIME(
        "time.localdatetime.LocalDateTimeCell",
        ColumnType.TEXT,
        text -> LocalDateTime.parse(text).toString()),
    ZONED_DATE_AND_TIME(
        "time.zoneddatetime.ZonedDateTimeCell",
        ColumnType.TEXT,
        text -> ZonedDateTime.parse(text).toOffsetDateTime().toString()),
    TIME("time.localtime.LocalTimeCell", ColumnType.TEXT, text -> LocalTime.parse(text).toString()),
    DURATION("time.duration.DurationCell", ColumnType.TEXT, text -> text),
    PERIOD("time.period.PeriodCell", ColumnType.TEXT, text -> text);

    private final String cellClass;
    private final ColumnType type;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<String, Object> parser;

    CellType(String cellClass, ColumnType type, Function<String, Object> parser) {
      this.cellClass = "org.knime.core.data." + cellClass;
      this.type = type;
      this.parser = parser;
    }

    @Nullable Object parse(String text) {
      String bare = type == ColumnType.NUMBER ? text.trim() : text;
      return type == ColumnType.NUMBER && bare.isEmpty() ? null : parser.apply(bare);
    }
  }

  private TableCreator() {}

  static Table read(String factory, Config model) {
    List<Column> columns = factory.equals(FACTORY) ? sparseColumns(model) : listedColumns(model);
    if (columns.stream().map(column -> column.heading().name()).distinct().count()
        < columns.size()) {
      throw new UpstateException("Two columns have the same name.");
    }
    return new Table(columns);
  }

  /** The newer node lists each column's cells. One that is null or past the end is missing. */
  private static List<Column> listedColumns(Config model) {
    Config stored = model.config("columns");
    long height = Math.max(0, model.longInteger("numRows"));
    Limit.TYPED_CELLS.check((double) height * stored.keys().size());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < stored.keys().size(); i++) {
      Config column = stored.config(Integer.toString(i));
      List<Optional<String>> values =
          column.array("values", (array, key) -> Optional.ofNullable(array.textOrNull(key)));
      columns.add(
          column(
              column.text("name"),
              column.config("type"),
              (int) height,
              row -> row < values.size() ? values.get(row) : Optional.empty()));
    }
    return columns;
  }

  /**
   * The older node stores filled cells in row order. An absent cell is the empty text, and a cell
   * that equals its column's missing-value pattern is missing.
   */
  private static List<Column> sparseColumns(Config model) {
    List<Integer> rows = model.array("rowIndices", Config::integer);
    List<Integer> columns = model.array("columnIndices", Config::integer);
    List<String> values = model.array("values", Config::text);
    if (rows.size() != values.size() || columns.size() != values.size()) {
      throw new UpstateException("The arrays of rows, columns and values differ in length.");
    }
    Config properties = model.config("columnProperties");
    int width = properties.keys().size();
    long height = 1L + Math.max(-1, rows.stream().max(Integer::compare).orElse(-1));
    Limit.TYPED_CELLS.check((double) height * width);
    List<Map<Integer, String>> cells =
        Stream.<Map<Integer, String>>generate(HashMap::new).limit(width).toList();
    long last = -1;
    for (int i = 0; i < values.size(); i++) {
      if (columns.get(i) >= width) {
        throw new UpstateException("Column " + (columns.get(i) + 1L) + " has no name and type.");
      }
      if (rows.get(i) >= 0 && columns.get(i) >= 0) {
        long position = (long) rows.get(i) * width + columns.get(i);
        if (position <= last) {
          throw new UpstateException(
              "The cells are not stored in row order, so KNIME would lose some of them.");
        }
        last = position;
        cells.get(columns.get(i)).put(rows.get(i), values.get(i));
      }
    }
    List<Column> kept = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Config property = properties.config(Integer.toString(i));
      if (!(property.has("SkipThisColumn") && property.flag("SkipThisColumn"))) {
        Map<Integer, String> texts = cells.get(i);
        String missing = property.textOrNull("MissValuePattern");
        kept.add(
            column(
                property.text("ColumnName").trim(),
                property.config("ColumnClass"),
                (int) height,
                row ->
                    Optional.of(texts.getOrDefault(row, ""))
                        .filter(text -> !text.equals(missing))));
      }
    }
    return kept;
  }

  private static Column column(
      String name, Config dataType, int height, IntFunction<Optional<String>> texts) {
    CellType type = type(dataType.text("cell_class"), name);
    List<@Nullable Object> cells = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      Optional<String> text = texts.apply(row);
      try {
        cells.add(text.isEmpty() ? null : type.parse(text.get()));
      } catch (NumberFormatException | DateTimeException unreadable) {
        String wanted = type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        throw new UpstateException(
            "Row "
                + (row + 1)
                + ", column "
                + Names.quote(name)
                + ": "
                + Names.quote(text.orElseThrow())
                + " does not fit the column's type, "
                + wanted
                + ".",
            unreadable);
      }
    }
    // A long that a double would round, such as a serial number, keeps its digits as text.
    boolean asText =
        cells.stream()
            .anyMatch(cell -> cell instanceof Long whole && Math.abs((double) whole) >= 0x1p53);
    Column column = new Column(new Heading(name, asText ? ColumnType.TEXT : type.type));
    cells.forEach(cell -> column.add(asText && cell != null ? cell.toString() : cell));
    return column;
  }

  private static CellType type(String cellClass, String column) {
    return Arrays.stream(CellType.values())
        .filter(type -> type.cellClass.equals(cellClass))
        .findFirst()
        .orElseThrow(
            () ->
                new UpstateException(
                    "Column "
                        + Names.quote(column)
                        + " has the type "
                        + Names.quote(cellClass.substring(cellClass.lastIndexOf('.') + 1))
                        + ", which only KNIME can read."));
  }
}
