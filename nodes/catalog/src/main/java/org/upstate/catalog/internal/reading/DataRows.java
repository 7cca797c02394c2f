package org.upstate.catalog.internal.reading;

import static org.upstate.catalog.internal.reading.Cells.areBlank;
import static org.upstate.catalog.internal.reading.Cells.isEmpty;
import static org.upstate.catalog.internal.reading.Cells.label;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Table;

/** Tells a table's data from its other rows: empty ones, units, repeated headers and totals. */
public final class DataRows {
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?i)[*\u2020].*|(?:sources?|notes?|quelle)\\b.*|(?:printed|generated|exported|page) .*"
              + "|\\(?\\d+ (?:rows?|records?)\\b.*|={3,}");
  private static final Pattern UNITS_LABEL =
      Pattern.compile("(?i)\\W*(?:units?|uom|einheit|text|name|tag|id|no)?\\W*");

  /**
   * The columns that are read.
   *
   * @param needed those that every row of data fills
   * @param items whether the rows list things that a totals row could pass for, such as units
   * @param keepsComplete whether a row that can be read as data stays, even if it seems a total
   */
  public record Layout(
      List<Column> names,
      List<Column> figures,
      List<Column> needed,
      boolean items,
      boolean keepsComplete) {}

  private final Table table;
  private final Layout layout;
  private final List<Column> read;
  private final Set<String> parameters;
  private final Origin origin;
  private final BitSet data = new BitSet();
  private int unitsRow = -1;

  /** Sorts the rows, and warns of those that hold something and are left out. */
  public DataRows(
      Table table, Layout layout, Set<String> parameters, String port, Consumer<String> warnings) {
    this.table = table;
    this.layout = layout;
    this.parameters = parameters;
    read = Stream.concat(layout.figures().stream(), layout.names().stream()).toList();
    origin = new Origin(port, null);
    IntStream.Builder notes = IntStream.builder();
    IntPredicate usual = usualRows();
    for (int row = 0; row < table.rows(); row++) {
      if (usual.test(row)) {
        data.set(row);
      } else if (isFootnote(row)) {
        notes.add(row);
      } else if (!areEmpty(read, row)) {
        data.set(row, !repeatsHeader(row));
      } else if (!areBlank(table.columns(), row) && (row > 0 || !areEmpty(table.columns(), row))) {
        notes.add(row);
      }
    }
    if (!data.isEmpty() && holdsUnits(data.nextSetBit(0))) {
      unitsRow = data.nextSetBit(0);
      data.clear(unitsRow);
    }
    warn(notes.build(), "Left out, since no data stands in the columns that are read.", warnings);
    TotalRows totals = new TotalRows(table, layout, parameters, data);
    data.andNot(totals.certain());
    warn(totals.certain().stream(), "Taken for totals, and left out.", warnings);
    warn(
        totals.doubtful().stream(),
        "Read as data, but it may hold the totals of the other rows. If so, remove it.",
        warnings);
  }

  /** The rows of data, unless that is all of them. */
  public Optional<int[]> kept() {
    return data.cardinality() == table.rows()
        ? Optional.empty()
        : Optional.of(data.stream().toArray());
  }

  /** What a row of units says of the column. */
  public Optional<String> unitOf(Column column) {
    return unitsRow < 0 || isEmpty(column, unitsRow)
        ? Optional.empty()
        : Optional.of(label(column, unitsRow).replaceAll("^[(\\[](.*)[)\\]]$", "$1"));
  }

  /** The quick test that a row is data: its first figure is there. Each text is judged once. */
  private IntPredicate usualRows() {
    if (layout.figures().isEmpty()) {
      return row -> false;
    }
    Column first = layout.figures().get(0);
    if (first.heading().type() != ColumnType.TEXT) {
      return row -> !first.isBlank(row);
    }
    List<String> texts = first.texts();
    boolean[] filled = new boolean[texts.size()];
    for (int code = 0; code < filled.length; code++) {
      String text = texts.get(code);
      filled[code] =
          !Column.trim(text).isEmpty()
              && !EmptyWords.includes(text)
              && !text.contains("===")
              && !first.heading().isNamed(text);
    }
    return row -> first.code(row) >= 0 && filled[first.code(row)];
  }

  private boolean areEmpty(List<Column> columns, int row) {
    for (Column column : columns) {
      if (!isEmpty(column, row) || parameters.contains(label(column, row))) {
        return false;
      }
    }
    return true;
  }

  private boolean repeatsHeader(int row) {
    for (Column column : read) {
      String text = column.heading().type() == ColumnType.TEXT ? column.text(row) : null;
      if (text == null || !column.heading().isNamed(text)) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsUnits(int row) {
    boolean unit = false;
    for (Column column : layout.figures()) {
      String text = label(column, row);
      String bare = text.replaceAll("^[(\\[](.*)[)\\]]$", "$1");
      boolean known = !isEmpty(column, row) && !bare.matches("[\\d.,]+|.*\\d[eE].?\\d+");
      known &= UnitParser.alone(bare).isPresent() || text.matches("\\[.+]|(?i)[ydmhs:./ -]{5,}");
      if (parameters.contains(text) || (!known && text.matches("\\W*\\d.*"))) {
        return false;
      }
      unit |= known;
    }
    return unit
        && layout.names().stream()
            .allMatch(
                name -> isEmpty(name, row) || UNITS_LABEL.matcher(label(name, row)).matches());
  }

  private boolean isFootnote(int row) {
    return layout.items()
        && layout.figures().stream()
            .allMatch(c -> c.isBlank(row) || label(c, row).startsWith("==="))
        && read.stream().anyMatch(column -> FOOTNOTE.matcher(label(column, row)).matches());
  }

  private void warn(IntStream rows, String text, Consumer<String> warnings) {
    int[] found = rows.toArray();
    if (found.length > 0) {
      warnings.accept(origin.rows(found) + ": " + text);
    }
  }
}
