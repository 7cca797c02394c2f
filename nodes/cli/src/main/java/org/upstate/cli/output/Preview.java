package org.upstate.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Numbers;

/** A table as aligned text for a terminal: rounded, without empty columns, and cut when long. */
public final class Preview {
  private static final int ROWS_IN_FULL = 24;
  private static final int ROWS_WHEN_CUT = 6;
  private static final int WIDEST_TEXT = 48;
  private static final int DIGITS = 7;
  private static final int ALL_DIGITS = 16;

  private Preview() {}

  public static String of(String title, Table table, String file) {
    int shown = rowsShown(table);
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(shown + 1L).toList();
    for (Column column : table.columns()) {
      if (shown == 0 || !IntStream.range(0, shown).allMatch(column::isBlank)) {
        append(column, lines);
      }
    }
    StringBuilder text = new StringBuilder(Terminal.printable(title)).append('\n');
    lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
    if (table.rows() == 0) {
      text.append("  (no rows)\n");
    } else if (shown < table.rows()) {
      text.append("  ... ")
          .append(Numbers.count(table.rows()))
          .append(" rows in ")
          .append(file)
          .append('\n');
    }
    return text.toString();
  }

  /** All of a short table. Of a long one, its first measure if that is short, or else its start. */
  private static int rowsShown(Table table) {
    if (table.rows() <= ROWS_IN_FULL) {
      return table.rows();
    }
    return table.columns().stream()
        .filter(column -> column.heading().isNamed("measure"))
        .flatMapToInt(
            measure ->
                IntStream.rangeClosed(1, ROWS_IN_FULL)
                    .filter(row -> !Objects.equals(measure.text(row), measure.text(0))))
        .filter(row -> row >= ROWS_WHEN_CUT)
        .findFirst()
        .orElse(ROWS_WHEN_CUT);
  }

  private static void append(Column column, List<StringBuilder> lines) {
    boolean numeric = column.heading().type() == ColumnType.NUMBER;
    List<String> cells = new ArrayList<>(List.of(text(column.heading().name())));
    for (int row = 0; row < lines.size() - 1; row++) {
      cells.add(numeric ? number(column.number(row)) : text(column.text(row)));
    }
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < cells.size(); i++) {
      lines
          .get(i)
          .append("  ")
          .append(cells.get(i))
          .append(" ".repeat(width - cells.get(i).length()));
    }
  }

  private static String text(@Nullable String cell) {
    String text = Terminal.printable(cell == null ? "" : cell);
    return text.length() <= WIDEST_TEXT ? text : text.substring(0, WIDEST_TEXT - 3) + "...";
  }

  /** Seven significant digits, and more just below 1, where the gap to 1 is what matters. */
  public static String number(double value) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return Double.isNaN(value) ? "" : Numbers.format(value);
    }
    int nines = value > 0 && value < 1 ? (int) -Math.log10(1 - value) : 0;
    int digits = Math.min(ALL_DIGITS, Math.max(DIGITS, nines + 4));
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
    BigDecimal bare = rounded.stripTrailingZeros();
    if (Math.abs(value) < 1e-4) {
      return scientific(bare);
    }
    // A zero that rounding leaves at the end is a digit, and keeps a column even.
    return (Math.abs(bare.doubleValue() / value - 1) < 1e-14 ? bare : rounded).toPlainString();
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.movePointLeft(exponent).toPlainString() + "E" + exponent;
  }
}
