package org.upstate.catalog.node;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.upstate.catalog.internal.reading.Origin;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * An input table's rows of data, read by field. Figures are in standard spelling and in the node's
 * unit of time. Each refusal names the port, the row (from 1, not counting the header) and the
 * column.
 */
public final class Rows {
  private static final Pattern WHOLE = Pattern.compile("-?\\d++\\.0++");

  private final Origin origin;
  private final int size;
  private final Map<String, Column> columns;
  private final Context context;

  /**
   * What else the table says.
   *
   * @param headerUnits by field
   */
  record Context(
      List<Column> unread,
      Map<String, TimeUnit> headerUnits,
      boolean statesTime,
      BooleanSupplier assumesHours) {}

  Rows(Origin origin, int size, Map<String, Column> columns, Context context) {
    this.origin = origin;
    this.size = size;
    this.columns = columns;
    this.context = context;
  }

  /** The columns that no field reads, row for row. */
  public List<Column> unread() {
    return context.unread();
  }

  /** The unit that the field's header states. Only moments are not converted from it already. */
  public Optional<TimeUnit> headerUnit(Field field) {
    return Optional.ofNullable(context.headerUnits().get(field.name()));
  }

  /** Whether a header or a cell states a unit of time. */
  public boolean statesTime() {
    return context.statesTime();
  }

  /** Whether some times or rates are taken to be in hours only because others state hours. */
  public boolean assumesHours() {
    return context.assumesHours().getAsBoolean();
  }

  public int size() {
    return size;
  }

  /** Whether the table has the field's column. */
  public boolean has(Field field) {
    return columns.containsKey(field.name());
  }

  /** Whether the table has the field's column, and the cell is not blank. */
  public boolean has(Field field, int row) {
    Column column = columns.get(field.name());
    return column != null && !column.isBlank(row);
  }

  /** The cell as text, with single plain spaces, and accents composed: macOS splits them off. */
  public String text(Field field, int row) {
    String text = column(field).text(row);
    String trimmed = text == null ? "" : plain(text);
    if (trimmed.isEmpty()) {
      throw refusal(field, row, "The value is missing.");
    }
    return trimmed;
  }

  private static String plain(String text) {
    return Spacing.plain(Column.trim(text));
  }

  /** What {@link #name} makes of a cell. */
  static String nameOf(String text) {
    return withoutPoint(plain(text));
  }

  /** The cell as a name, in which 1 and 1.0 are the same. */
  public String name(Field field, int row) {
    return withoutPoint(text(field, row));
  }

  /** The name, or the fallback when the table lacks the column. A blank cell is still refused. */
  public String name(Field field, int row, String fallback) {
    return has(field) ? name(field, row) : fallback;
  }

  /** The cell as a finite number. */
  public double number(Field field, int row) {
    double value = numberOrInfinity(field, row);
    if (Double.isInfinite(value)) {
      throw refusal(field, row, "The number must be finite.");
    }
    return value;
  }

  /** The number, or the fallback when the table lacks the column. A blank cell is still refused. */
  public double number(Field field, int row, double fallback) {
    return has(field) ? number(field, row) : fallback;
  }

  public double numberOrInfinity(Field field, int row) {
    double value = column(field).number(row);
    if (Double.isNaN(value)) {
      String text = text(field, row);
      throw refusal(field, row, Names.quote(text) + " is not a number.");
    }
    return value;
  }

  /** The cell as a finite number that is not negative. */
  public double nonNegative(Field field, int row) {
    double value = number(field, row);
    if (value < 0) {
      throw refusal(field, row, Numbers.brief(value) + " is negative.");
    }
    return value + 0.0;
  }

  /** The cell as a whole number from 1. */
  public int whole(Field field, int row, long most) {
    double value = number(field, row);
    if (value < 1 || value > most || value != Math.rint(value)) {
      throw refusal(
          field,
          row,
          Numbers.brief(value) + " is not a whole number from 1 to " + Numbers.count(most) + ".");
    }
    return (int) value;
  }

  /** The option that the cell names, in any letter case. */
  public <T> T choice(Field field, int row, List<T> options) {
    String word = text(field, row);
    try {
      return Setting.choose(word, options);
    } catch (UpstateException refusal) {
      throw refusal.at(place(field, row));
    }
  }

  /** The field's column, for reading in bulk. */
  public Column column(Field field) {
    Column column = columns.get(field.name());
    if (column == null) {
      throw refusal("The column " + Names.quote(field.name()) + " is missing.");
    }
    return column;
  }

  public UpstateException refusal(String problem) {
    return new UpstateException(place() + ": " + problem);
  }

  public UpstateException refusal(int row, String problem) {
    return new UpstateException(place(row) + ": " + problem);
  }

  public UpstateException refusal(Field field, int row, String problem) {
    return new UpstateException(place(field, row) + ": " + problem);
  }

  public String place() {
    return origin.table();
  }

  public String place(int row) {
    return origin.rows(row);
  }

  /** Such as "Table 'log', rows 3, 7 and 9". There must be at least one. */
  public String place(int[] rows) {
    return origin.rows(rows);
  }

  /** The number that the row has in the user's table. */
  public int rowNumber(int row) {
    return origin.number(row);
  }

  public String place(Field field, int row) {
    Column column = columns.get(field.name());
    return place(row)
        + ", column "
        + Names.quote(column == null ? field.name() : column.heading().name());
  }

  /**
   * Drops the ".0" that a whole number gains in a number column, and spacing that cannot be seen.
   * Other spellings stay apart.
   */
  public static String canonical(String text) {
    return withoutPoint(Spacing.collapse(text));
  }

  private static String withoutPoint(String name) {
    int point = name.indexOf('.');
    return point > 0 && name.endsWith("0") && WHOLE.matcher(name).matches()
        ? name.substring(0, point)
        : name;
  }
}
