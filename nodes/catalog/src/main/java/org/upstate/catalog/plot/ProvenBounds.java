package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.engine.Monitor;

/** The proven outer bounds of a measures table, drawn as thin lines. */
final class ProvenBounds {
  private static final Field LOW =
      Field.number("outer_low", "A proven lower bound, from Reliability Measures.").optional();
  private static final Field HIGH = Field.number("outer_high", "A proven upper bound.").optional();

  private final Map<Entry, Double> lows = new HashMap<>();
  private final Map<Entry, Double> highs = new HashMap<>();
  private boolean drawn;

  ProvenBounds(Rows rows, Monitor monitor) {
    for (int row = 0; row < rows.size(); row++) {
      monitor.checkCancelled();
      if (rows.has(LOW, row) || rows.has(HIGH, row)) {
        Entry entry = MeasureTable.read(rows, row);
        lows.put(entry, rows.number(LOW, row));
        highs.put(entry, rows.number(HIGH, row));
      }
    }
  }

  /** A measures port that also reads the outer bounds. */
  static Input input(String help) {
    Input plain = MeasureTable.input(help);
    return Input.of(
        plain.name(),
        help,
        Stream.concat(plain.fields().stream(), Stream.of(LOW, HIGH)).toArray(Field[]::new));
  }

  /** The proven lower bound of a row, or NaN. */
  double low(Entry entry) {
    return lows.getOrDefault(entry, Double.NaN);
  }

  double high(Entry entry) {
    return highs.getOrDefault(entry, Double.NaN);
  }

  /** Adds a line below and one above the rows, broken where nothing is proven. */
  void overTime(Curves curves, List<Entry> rows, Color colour) {
    if (rows.stream().anyMatch(lows::containsKey)) {
      for (Map<Entry, Double> side : List.of(lows, highs)) {
        double[] y = Curves.column(rows, entry -> side.getOrDefault(entry, Double.NaN));
        curves.line(Curves.column(rows, Entry::time), y, pen(colour));
      }
      drawn = true;
    }
  }

  /** Adds a line on either side of the cuts. A lone cut at alpha 1 holds at every alpha. */
  void byAlpha(Curves curves, List<Entry> cuts, Color colour) {
    List<Entry> known = cuts.stream().filter(lows::containsKey).toList();
    if (known.isEmpty()) {
      return;
    }
    boolean lone = cuts.get(0).alpha() == 1;
    List<Entry> points = lone ? Collections.nCopies(2, known.get(0)) : known;
    double[] y = lone ? new double[] {0, 1} : Curves.column(known, Entry::alpha);
    for (Map<Entry, Double> side : List.of(lows, highs)) {
      curves.line(
          Curves.column(points, entry -> side.getOrDefault(entry, Double.NaN)), y, pen(colour));
    }
    drawn = true;
  }

  /** Names the lines in the legend, if there are any. */
  void key(Figure figure) {
    if (drawn) {
      figure.key(pen(Style.INK).key("proven outer bounds"));
    }
  }

  private static Pen pen(Color colour) {
    return new Pen(colour, Style.solid(0.7f), null);
  }
}
