package org.upstate.catalog.internal.reading;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Table;

/** Tells a table's data from its other rows: empty ones, units, repeated headers and totals. */
public final class DataRows {
  private static final String TOTAL =
      "(?:grand |sub["
          + " -]?)?totals?|totale|totaal|gesamt(?:summe|ergebnis)?|(?:zwischen)?summe|\u03a3|\u2211";
  private static final String MEAN = "average|avg|mean|mittelwert|moyenne";
  private static final String SUM = TOTAL + "|sums?|somme|suma|tot|all|overall";
  private static final Pattern CERTAIN =
      Pattern.compile("(?iu)\\W*(?:" + TOTAL + ")\\W*(?:\\(.*\\))?\\W*");
  private static final Pattern POSSIBLE =
      Pattern.compile("(?iu)(?:.*\\P{L})?(?:" + SUM + "|" + MEAN + ")(?:\\P{L}.*)?");
  private static final Pattern AVERAGE = Pattern.compile("(?iu).*(?:" + MEAN + ").*");
  private static final Pattern UNITS_LABEL =
      Pattern.compile("(?i)\\W*(?:units?|einheit|text)?\\W*");
  private static final int LONGEST_LABEL = 60;

  /**
   * The columns that are read.
   *
   * @param needed those that every row of data fills
   * @param items whether the rows list things that a totals row could pass for, such as units
   */
  public record Layout(
      List<Column> names, List<Column> figures, List<Column> needed, boolean items) {}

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
    for (int row = 0; row < table.rows(); row++) {
      if (!areEmpty(read, row)) {
        data.set(row, !repeatsHeader(row));
      } else if (!areBlank(table.columns(), row) && (row > 0 || !areEmpty(table.columns(), row))) {
        notes.add(row);
      }
    }
    if (!data.isEmpty() && holdsUnits(data.nextSetBit(0))) {
      unitsRow = data.nextSetBit(0);
      data.clear(unitsRow);
    }
    warn(notes, "Left out, since the columns that are read are empty there.", warnings);
    removeTotals(warnings);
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

  private static boolean areBlank(List<Column> columns, int row) {
    for (Column column : columns) {
      if (!column.isBlank(row)) {
        return false;
      }
    }
    return true;
  }

  private boolean areEmpty(List<Column> columns, int row) {
    for (Column column : columns) {
      if (!isEmpty(column, row) || parameters.contains(label(column, row))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEmpty(Column column, int row) {
    if (column.heading().type() != ColumnType.TEXT) {
      return column.isBlank(row);
    }
    return EmptyWords.includes(label(column, row));
  }

  private static String label(Column column, int row) {
    String text = column.text(row);
    return text == null ? "" : Spacing.collapse(text);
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

  private void removeTotals(Consumer<String> warnings) {
    BitSet labelled = labelledRows();
    int last = data.length() - 1;
    labelled.set(Math.max(last, 0));
    IntStream.Builder totals = IntStream.builder();
    IntStream.Builder doubtful = IntStream.builder();
    int groupStart = 0;
    for (int row = labelled.nextSetBit(0); row >= 0; row = labelled.nextSetBit(row + 1)) {
      if (!data.get(row) || data.previousSetBit(row - 1) < 0) {
        continue;
      }
      if (isTotal(row, groupStart, row == last)) {
        totals.add(row);
        data.clear(row);
        groupStart = row;
      } else if (layout.items() && (hasLabel(read, row, CERTAIN) || (row == last && sumsUp(row)))) {
        doubtful.add(row);
      }
    }
    warn(totals, "Taken for totals, and left out.", warnings);
    warn(
        doubtful,
        "Read as data, but it may hold the totals of the rows above. If so, remove it.",
        warnings);
  }

  /** A label alone decides where the row could not be read anyway; elsewhere the figures do. */
  private boolean isTotal(int row, int groupStart, boolean last) {
    boolean unreadable =
        layout.needed().stream().anyMatch(column -> column.isBlank(row))
            || hasLabel(layout.figures(), row, POSSIBLE);
    if (!hasLabel(table.columns(), row, POSSIBLE)) {
      return unreadable && sums(0, row, false) > 0;
    }
    if (hasLabel(table.columns(), row, CERTAIN) && unreadable) {
      return true;
    }
    if (!unreadable && !mayPassForAnItem(row)) {
      return false;
    }
    boolean certain = hasLabel(read, row, CERTAIN);
    // A unit called "Total loss pump" may happen to repeat the one row above it.
    return (certain && last)
        || (layout.items() && areBlank(layout.figures(), row))
        || agrees(row, groupStart, certain || unreadable ? 1 : 2);
  }

  /** In a complete row, "total" within a remark says nothing. */
  private boolean mayPassForAnItem(int row) {
    return layout.items()
        && (hasLabel(read, row, POSSIBLE) || hasLabel(table.columns(), row, CERTAIN));
  }

  /** Whether the row has the sum or mean of all rows above it, or of those since the last total. */
  private boolean agrees(int row, int groupStart, int fewestRows) {
    boolean mean = hasLabel(table.columns(), row, AVERAGE);
    return IntStream.of(0, groupStart)
        .anyMatch(from -> above(from, row).length >= fewestRows && sums(from, row, mean) > 0);
  }

  /** With no label, it takes two columns that add up, or the only one over many rows. */
  private boolean sumsUp(int row) {
    int rows = above(0, row).length;
    return rows > 1 && sums(0, row, false) >= (layout.figures().size() == 1 && rows > 3 ? 1 : 2);
  }

  private long sums(int from, int row, boolean mean) {
    return ColumnSums.matching(layout.figures(), above(from, row), row, mean);
  }

  private int[] above(int from, int row) {
    return IntStream.range(from, row).filter(data::get).toArray();
  }

  /** The rows that have a word for a total, leaving out sentences and names in tables of states. */
  private BitSet labelledRows() {
    BitSet rows = new BitSet();
    for (Column column : table.columns()) {
      Pattern pattern = layout.items() || layout.figures().contains(column) ? POSSIBLE : CERTAIN;
      List<String> texts = column.texts();
      BitSet codes = new BitSet();
      for (int code = 0; code < texts.size(); code++) {
        codes.set(code, isLabel(texts.get(code), pattern));
      }
      for (int row = 0; !codes.isEmpty() && row < column.size(); row++) {
        if (column.code(row) >= 0 && codes.get(column.code(row))) {
          rows.set(row);
        }
      }
    }
    return rows;
  }

  private boolean hasLabel(List<Column> columns, int row, Pattern pattern) {
    return columns.stream().anyMatch(column -> isLabel(label(column, row), pattern));
  }

  private boolean isLabel(String text, Pattern pattern) {
    return text.length() <= LONGEST_LABEL
        && hasWord(text)
        && pattern.matcher(Spacing.collapse(text)).matches()
        && Figure.names(text).noneMatch(parameters::contains);
  }

  /** The quick test that spares millions of numbers and tags the patterns. */
  private static boolean hasWord(String text) {
    int letters = 0;
    for (int i = 0; i < text.length() && letters < 3; i++) {
      char c = text.charAt(i);
      letters = c > '~' ? 3 : Character.isLetter(c) ? letters + 1 : 0;
    }
    return letters >= 3;
  }

  private void warn(IntStream.Builder rows, String text, Consumer<String> warnings) {
    int[] found = rows.build().toArray();
    if (found.length > 0) {
      warnings.accept(origin.rows(found) + ": " + text);
    }
  }
}
