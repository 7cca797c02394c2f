package org.upstate.catalog.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;

/** Reads a measures table in which the rows of one component, measure and time are one result. */
public final class FuzzyResults {
  private record Key(String component, String measure, double time) {}

  private FuzzyResults() {}

  /**
   * The rows of each result by rising alpha, the results in the order of the table. A repeated row
   * counts once; two that differ at the same alpha are refused.
   */
  public static List<List<Entry>> read(Rows rows, Monitor monitor) {
    Limit.checkMemory(250.0 * rows.size(), "A measures table of this size");
    Map<Key, Map<Double, Entry>> results = new LinkedHashMap<>();
    Map<Key, Integer> undefined = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      monitor.checkCancelled();
      if (hasNoFigure(rows, row)) {
        undefined.putIfAbsent(key(rows, row), row);
        continue;
      }
      Entry entry = MeasureTable.read(rows, row);
      Key key = key(rows, row);
      Entry earlier = results.computeIfAbsent(key, k -> new TreeMap<>()).put(entry.alpha(), entry);
      if (earlier != null && !earlier.equals(entry)) {
        throw rows.refusal(
            row,
            "An earlier row gives other figures for "
                + describe(entry)
                + " at alpha "
                + Numbers.brief(entry.alpha())
                + ". Give each result its own name in the column 'component'.");
      }
    }
    if (!undefined.isEmpty()) {
      results.keySet().removeAll(undefined.keySet());
      monitor.warn(
          rows.place(undefined.values().stream().mapToInt(row -> row).toArray())
              + ": The value and its bounds are missing, so these results for "
              + Names.list(undefined.keySet().stream().map(Key::measure).distinct().toList())
              + " are left out.");
    }
    return results.values().stream().map(cuts -> List.copyOf(cuts.values())).toList();
  }

  /** As for the mean down time of a system that is never repaired. */
  private static boolean hasNoFigure(Rows rows, int row) {
    List<Field> figures = List.of(MeasureTable.VALUE, MeasureTable.LOW, MeasureTable.HIGH);
    return figures.stream().anyMatch(rows::has)
        && figures.stream().noneMatch(field -> rows.has(field, row));
  }

  private static Key key(Rows rows, int row) {
    return new Key(
        rows.name(MeasureTable.COMPONENT, row, MeasureTable.DEFAULT_COMPONENT),
        rows.name(MeasureTable.MEASURE, row, "value"),
        MeasureTable.time(rows, row));
  }

  /** Names the result that a row belongs to, for a message. */
  public static String describe(Entry entry) {
    return Names.quote(entry.measure())
        + " of "
        + Names.quote(entry.component())
        + (Double.isNaN(entry.time()) ? "" : " at time " + Numbers.brief(entry.time()));
  }
}
