package org.upstate.catalog.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Numbers;

/**
 * A column that grows by appending, and is only read once it is in a {@link Table}. Cells are kept
 * in blocks: a block without a value takes no memory, and each distinct text is stored once.
 */
public final class Column {
  private static final int BLOCK_BITS = 10;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final Heading heading;
  private final Notation notation;
  private final TextPool texts = new TextPool();
  private final List<int @Nullable []> codeBlocks = new ArrayList<>();
  private final List<double @Nullable []> numberBlocks = new ArrayList<>();
  private int size;

  public Column(Heading heading) {
    this(heading, Notation.UNKNOWN);
  }

  public Column(Heading heading, Notation notation) {
    this.heading = heading;
    this.notation = notation;
  }

  public Notation notation() {
    return notation;
  }

  public Heading heading() {
    return heading;
  }

  public int size() {
    return size;
  }

  /** Appends a String, Number or Boolean, as the type asks. Null and NaN are missing. */
  public void add(@Nullable Object cell) {
    if (cell == null) {
      grow();
      return;
    }
    switch (heading.type()) {
      case TEXT -> addText((String) cell);
      case NUMBER -> addNumber(((Number) cell).doubleValue());
      case BOOLEAN -> addNumber((Boolean) cell ? 1 : 0);
    }
  }

  /** The cell as a String, Double or Boolean, or null when it is missing. */
  public @Nullable Object get(int row) {
    if (heading.type() == ColumnType.TEXT) {
      return text(row);
    }
    double value = number(row);
    if (Double.isNaN(value)) {
      return null;
    }
    return heading.type() == ColumnType.BOOLEAN ? (Object) (value != 0) : (Object) value;
  }

  /** The cell as text, or null when it is missing. */
  public @Nullable String text(int row) {
    if (heading.type() == ColumnType.TEXT) {
      int code = code(row);
      return code < 0 ? null : texts.get(code);
    }
    Object cell = get(row);
    if (cell instanceof Double value) {
      return Numbers.format(value);
    }
    return cell == null ? null : cell.toString();
  }

  /** The cell as a number, or NaN when it is missing or is text that is no number. */
  public double number(int row) {
    if (heading.type() == ColumnType.TEXT) {
      int code = code(row);
      return code < 0 ? Double.NaN : texts.number(code);
    }
    double[] block = numberBlocks.get(Objects.checkIndex(row, size) >> BLOCK_BITS);
    return block == null ? Double.NaN : block[row & (BLOCK - 1)];
  }

  /** Whether the cell is missing, or text of nothing but spaces. */
  public boolean isBlank(int row) {
    if (heading.type() != ColumnType.TEXT) {
      return Double.isNaN(number(row));
    }
    String text = text(row);
    return text == null || trim(text).isEmpty();
  }

  /** In a text column, a number from 0 that equal cells share, or -1 for a missing cell. */
  public int code(int row) {
    int[] block = codeBlocks.get(Objects.checkIndex(row, size) >> BLOCK_BITS);
    return block == null ? -1 : block[row & (BLOCK - 1)] - 1;
  }

  /** How many values {@link #code} takes, besides -1. */
  public int codeCount() {
    return texts.size();
  }

  /** The distinct texts of a text column, by {@link #code}. */
  public List<String> texts() {
    return texts.texts();
  }

  /** A column of these rows, in this order. A negative row gives a missing cell. */
  public Column select(int[] rows) {
    Column selected = new Column(heading, notation);
    for (int row : rows) {
      selected.add(row < 0 ? null : get(row));
    }
    return selected;
  }

  /** The text without outer spaces, no-break ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }

  private void addText(String text) {
    int row = grow();
    int[] block = codeBlocks.get(row >> BLOCK_BITS);
    if (block == null) {
      block = new int[BLOCK];
      codeBlocks.set(row >> BLOCK_BITS, block);
    }
    block[row & (BLOCK - 1)] = texts.add(text) + 1;
  }

  /** Appends to a column that is not of text, without boxing. NaN is missing. */
  public void addNumber(double value) {
    int row = grow();
    if (Double.isNaN(value)) {
      return;
    }
    double[] block = numberBlocks.get(row >> BLOCK_BITS);
    if (block == null) {
      block = new double[BLOCK];
      Arrays.fill(block, Double.NaN);
      numberBlocks.set(row >> BLOCK_BITS, block);
    }
    block[row & (BLOCK - 1)] = value;
  }

  private int grow() {
    if (size % BLOCK == 0) {
      Limit.ROWS.check(size + 1.0);
      codeBlocks.add(null);
      numberBlocks.add(null);
    }
    return size++;
  }
}
