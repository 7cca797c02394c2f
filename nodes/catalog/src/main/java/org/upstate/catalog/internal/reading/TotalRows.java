package org.upstate.catalog.internal.reading;

import static org.upstate.catalog.internal.reading.Cells.areBlank;
import static org.upstate.catalog.internal.reading.Cells.isEmpty;
import static org.upstate.catalog.internal.reading.Cells.label;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Table;

/** Finds the rows that hold the totals or means of others, by their labels and their figures. */
final class TotalRows {
  private static final String TOTAL =
      "(?:grand |sub[ -]?)?totals?|total[et]|totaal|gesamt(?:summe|ergebnis)?|(?:zwischen)?summe"
          + "|razem|toplam|\u0438\u0442\u043e\u0433\u043e|\u5408[\u8ba1\u8a08]|\u03a3|\u2211";
  private static final String MEAN = "average|avg|mean|mittelwert|moyenne";
  private static final String SUM = "sums?|somme|suma|tot|all|overall|result|ergebnis";
  private static final String WHOLE = "system|plant|fleet|site|station";

  private static final Pattern CERTAIN =
      Pattern.compile("(?iu)\\W*(?:" + TOTAL + ")\\W*(?:\\(.*\\))?\\W*");

  /** "Hall 1 total" and "Sum of all units", but not "Mean Well PSU" or "TOT-101". */
  private static final Pattern POSSIBLE =
      Pattern.compile(
          ("(?iu)(?:.*\\P{L})?(?:%1$s)(?:\\P{L}.*)?|(?:.* )?(?:%2$s)"
                  + "(?:\\W+(?:of|the|all|units|assets|items|equipment|capacity|[km]w|%3$s))*\\W*")
              .formatted(TOTAL, SUM + "|" + MEAN, WHOLE));

  private static final Pattern SUBTOTAL = Pattern.compile("(?:.* )?" + CERTAIN.pattern());
  private static final Pattern AVERAGE = Pattern.compile("(?iu).*(?:" + MEAN + ").*");
  private static final Pattern THE_WHOLE =
      Pattern.compile("(?i)(?:whole |entire )?(?:" + WHOLE + ")");
  private static final int LONGEST_LABEL = 60;

  private final Table table;
  private final DataRows.Layout layout;
  private final Set<String> parameters;
  private final BitSet data;
  private final BitSet totals = new BitSet();
  private final BitSet doubtful = new BitSet();

  /** Judges the given rows of data. */
  TotalRows(Table table, DataRows.Layout layout, Set<String> parameters, BitSet data) {
    this.table = table;
    this.layout = layout;
    this.parameters = parameters;
    this.data = data;
    find();
  }

  BitSet certain() {
    return totals;
  }

  /** The rows that may be totals, but can also be data. */
  BitSet doubtful() {
    return doubtful;
  }

  private void find() {
    int first = data.nextSetBit(0);
    // A total may also head the list. It is judged last, by the rows below it.
    boolean headed =
        data.cardinality() > 1 && layout.items() && hasLabel(leading(), first, POSSIBLE);
    ColumnSums rest = findTotals(headed ? data.nextSetBit(first + 1) : first);
    if (headed) {
      totals.set(first, agrees(first, List.of(rest), 2));
      doubtful.set(first, !totals.get(first) && hasLabel(leading(), first, CERTAIN));
    }
    if (layout.keepsComplete()) {
      totals.stream().filter(row -> !isUnreadable(row) && !hasGaps(row)).forEach(doubtful::set);
      totals.andNot(doubtful);
    }
  }

  /** One pass, which keeps the sums of all rows so far and of those since the last total. */
  private ColumnSums findTotals(int start) {
    BitSet labelled = labelledRows();
    int last = data.length() - 1;
    ColumnSums all = new ColumnSums(layout.figures());
    ColumnSums group = all;
    if (last < 0 || !(layout.items() || !labelled.isEmpty() || isUnreadable(last))) {
      return all;
    }
    labelled.set(last);
    for (int row = start; row >= 0; row = data.nextSetBit(row + 1)) {
      boolean judged = row > start && labelled.get(row);
      if (judged && isTotal(row, List.of(all, group), row == last)) {
        totals.set(row);
        group = new ColumnSums(layout.figures());
      } else {
        doubtful.set(row, judged && layout.items() && mayBeTotal(row, all, row == last));
        all.add(row);
        if (!totals.isEmpty()) {
          group.add(row);
        }
      }
    }
    return all;
  }

  /** A label alone decides where the row could not be read anyway; elsewhere the figures do. */
  private boolean isTotal(int row, List<ColumnSums> above, boolean last) {
    boolean unreadable = isUnreadable(row);
    if (!hasLabel(table.columns(), row, POSSIBLE)) {
      // A row with a gap may also just repeat a figure of the one row above it.
      return unreadable && above.get(0).rows() > 1 && above.get(0).sumsIn(row) > 0;
    }
    if (hasLabel(table.columns(), row, CERTAIN) && unreadable) {
      return true;
    }
    if (!unreadable && !mayPassForAnItem(row)) {
      return false;
    }
    boolean certain = hasLabel(leading(), row, CERTAIN);
    // A unit called "Total loss pump" may happen to repeat the one row above it.
    return (certain && last)
        || (layout.items() && areBlank(layout.figures(), row))
        || agrees(row, above, certain || unreadable ? 1 : 2);
  }

  private boolean isUnreadable(int row) {
    return layout.needed().stream().anyMatch(column -> column.isBlank(row))
        || hasLabel(layout.figures(), row, POSSIBLE);
  }

  private boolean hasGaps(int row) {
    return layout.figures().stream().anyMatch(column -> isEmpty(column, row));
  }

  /** The column that names a row's item. A version or a supplier may be called Total. */
  private List<Column> leading() {
    return layout.names().stream().limit(1).toList();
  }

  /** In a complete row, "total" within a remark says nothing. */
  private boolean mayPassForAnItem(int row) {
    return layout.items()
        && (hasLabel(leading(), row, POSSIBLE) || hasLabel(table.columns(), row, CERTAIN));
  }

  private boolean agrees(int row, List<ColumnSums> others, int fewestRows) {
    boolean mean = hasLabel(table.columns(), row, AVERAGE);
    return others.stream()
        .filter(sums -> sums.rows() >= fewestRows)
        .anyMatch(sums -> mean ? sums.areMeans(row) : sums.sumsIn(row) > 0);
  }

  /** With no label, it takes two columns that add up, or one where chance is unlikely. */
  private boolean mayBeTotal(int row, ColumnSums above, boolean last) {
    if (hasLabel(leading(), row, CERTAIN) || !last || above.rows() < 2) {
      return hasLabel(leading(), row, CERTAIN);
    }
    boolean oneIsEnough =
        (layout.figures().size() == 1 && above.rows() > 3)
            || above.fillsYear(row)
            || hasLabel(leading(), row, THE_WHOLE);
    return above.sumsIn(row) >= (oneIsEnough ? 1 : 2)
        || (hasLabel(leading(), row, AVERAGE) && hasLabel(leading(), row, POSSIBLE));
  }

  /** The rows that have a word for a total, leaving out sentences and names in tables of states. */
  private BitSet labelledRows() {
    BitSet rows = new BitSet();
    for (Column column : table.columns()) {
      Pattern pattern = layout.items() || layout.figures().contains(column) ? POSSIBLE : SUBTOTAL;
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
}
