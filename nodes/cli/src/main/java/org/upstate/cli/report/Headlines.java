package org.upstate.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upstate.catalog.schema.MeasureFigures;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Numbers;

/** What a table of results says first: each measure at one or two times, with its widest bounds. */
final class Headlines {
  /**
   * One result.
   *
   * @param remark such as its bounds; may be empty
   */
  record Line(String label, String figure, String remark) {
    boolean hasRange() {
      return !figure.isEmpty() && remark.contains(" to ") && !remark.startsWith(SIMULATED);
    }
  }

  /** Starts the remark on a result whose bounds are statistical. */
  static final String SIMULATED = "simulated";

  /** Sorting more would take memory that the run itself may need. */
  private static final int MOST_ROWS = 1_000_000;

  private static final int MOST_NAMED = 3;

  /** What nodes add to an availability without being asked. */
  private static final Set<String> COMPANIONS =
      Set.of("unavailability", "expected_performance", "expected_shortfall", "proven");

  private final Table table;
  private final boolean defuzzified;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private Headlines(Table table, boolean defuzzified) {
    this.table = table;
    this.defuzzified = defuzzified;
    table.columns().forEach(column -> columns.putIfAbsent(column.heading().name(), column));
  }

  /** The lines for the table at an output port of a node; most ports have none. */
  static List<Line> of(String node, String port, Table table) {
    if (table.rows() > MOST_ROWS && port.equals("measures")) {
      return List.of(new Line("Too many results to sum up", "", "see the table's file"));
    }
    Headlines headlines = new Headlines(table, node.equals("defuzzify"));
    return switch (port) {
      case "measures" -> headlines.measures();
      case "ranking" -> headlines.ranking();
      case "cuts" -> headlines.cutSets();
      case "front" -> headlines.design();
      default -> List.of();
    };
  }

  private List<Line> measures() {
    Map<String, List<Integer>> measures = byName("measure", allRows());
    if (measures.containsKey("availability")) {
      measures.keySet().removeAll(COMPANIONS);
    }
    List<Line> lines = new ArrayList<>();
    measures.forEach(
        (measure, rows) -> {
          int components = byName("component", rows).size();
          if (MeasureLabels.isImportance(measure) || components > MOST_NAMED) {
            lines.addAll(worst(measure, widest(latest(rows))));
          } else {
            for (List<Integer> moment : moments(rows)) {
              widest(moment).forEach(row -> lines.addAll(result(measure, row, components > 1)));
            }
          }
        });
    return lines;
  }

  /** Each component's row with the lowest alpha. */
  private List<Integer> widest(List<Integer> rows) {
    return byName("component", rows).values().stream()
        .map(own -> own.stream().min(by("alpha")).orElseThrow())
        .toList();
  }

  /** The rows of the last time and the long run; or without that, of the middle and last times. */
  private List<List<Integer>> moments(List<Integer> rows) {
    TreeMap<Double, List<Integer>> times =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> number("time", row), TreeMap::new, Collectors.toList()));
    List<List<Integer>> all = List.copyOf(times.values());
    int last = all.size() - 1;
    return last == 0
        ? all
        : List.of(all.get(times.lastKey().isNaN() ? last - 1 : last / 2), all.get(last));
  }

  private List<Line> result(String measure, int row, boolean named) {
    double value = number("value", row);
    if (Double.isNaN(value)) {
      return List.of();
    }
    if (measure.equals("target_met")) {
      return List.of(new Line("Target met", value == 1 ? "yes" : "no", ""));
    }
    String label =
        MeasureLabels.label(measure)
            + (named ? " of " + text("component", row) : "")
            + when(measure, row)
            + (defuzzified ? ", as one figure" : "");
    Line line = line(label, "", measure, row);
    double target = number("target", row);
    if (Double.isNaN(target)) {
      return List.of(line);
    }
    MeasureFigures figures = new MeasureFigures(measure, target, target, target);
    return List.of(
        line,
        new Line(
            "Target of " + figures.value(target),
            "necessity " + MeasureFigures.of(number("necessity", row)),
            "possibility " + MeasureFigures.of(number("possibility", row))));
  }

  /** Of many components, the few that need attention. */
  private List<Line> worst(String measure, List<Integer> rows) {
    boolean lowest = MeasureLabels.isBetterHigh(measure);
    Comparator<Integer> rising =
        Comparator.comparingDouble(row -> MeasureFigures.forRanking(number("value", row)));
    List<Line> lines = new ArrayList<>();
    rows.stream()
        .filter(row -> !Double.isNaN(number("value", row)))
        .sorted((lowest ? rising : rising.reversed()).thenComparing(row -> text("component", row)))
        .limit(MOST_NAMED)
        .forEachOrdered(
            row -> {
              String place = List.of("", "second ", "third ").get(lines.size());
              String label =
                  MeasureLabels.label(measure)
                      + when(measure, row)
                      + ", "
                      + place
                      + (lowest ? "lowest" : "highest")
                      + (lines.isEmpty() ? " of " + Numbers.count(rows.size()) : "");
              lines.add(line(label, text("component", row) + ", ", measure, row));
            });
    return lines;
  }

  private Line line(String label, String lead, String measure, int row) {
    double value = number("value", row);
    double low = number("low", row);
    double high = number("high", row);
    double alpha = number("alpha", row);
    MeasureFigures figures = new MeasureFigures(measure, value, low, high);
    String unit =
        timeUnit(row)
            .filter(time -> Double.isFinite(value))
            .flatMap(time -> MeasureLabels.unit(measure, time))
            .map(" "::concat)
            .orElse("");
    String remark = figures.range(low, high);
    if (!remark.isEmpty() && alpha > 0 && alpha < 1) {
      remark += " at alpha " + Numbers.brief(alpha);
    }
    String proven = figures.range(number("outer_low", row), number("outer_high", row));
    if (!remark.isEmpty() && !proven.isEmpty()) {
      remark += "; proven within " + proven;
    }
    double error = number("standard_error", row);
    if (!Double.isNaN(error)) {
      String bounds = remark.isEmpty() ? "" : "; " + remark;
      remark = SIMULATED + ", with a standard error of " + MeasureFigures.of(error) + bounds;
    }
    String share = measure.equals("criticality") ? " of the downtime" : "";
    return new Line(label, lead + figures.value(value) + unit + share, remark);
  }

  private List<Line> ranking() {
    List<Line> lines = new ArrayList<>();
    Map<String, List<Integer>> components = byName("component", latest(allRows()));
    for (List<Integer> rows : components.values().stream().limit(MOST_NAMED).toList()) {
      int first = rows.get(0);
      String measure = text("measure", first);
      lines.add(
          new Line(
              MeasureLabels.label(measure)
                  + (components.size() > 1 ? " of " + text("component", first) : "")
                  + when(measure, first)
                  + " depends most on",
              rows.stream()
                  .sorted(by("rank"))
                  .limit(MOST_NAMED)
                  .map(row -> text("group", row))
                  .collect(Collectors.joining(", then ")),
              ""));
    }
    return lines;
  }

  /** The table has the likeliest cut set first, with a row for each of its members. */
  private List<Line> cutSets() {
    return byName("cut", allRows()).values().stream()
        .limit(1)
        .map(
            rows ->
                new Line(
                    "Likeliest cut set",
                    rows.stream()
                        .map(row -> text("member", row))
                        .collect(Collectors.joining(" and ")),
                    "probability " + MeasureFigures.of(number("probability", rows.get(0)))))
        .toList();
  }

  private List<Line> design() {
    return allRows().stream()
        .filter(row -> text("chosen", row).equals("true"))
        .map(row -> new Line("Chosen design", "", text("design", row)))
        .toList();
  }

  private String when(String measure, int row) {
    double time = number("time", row);
    if (Double.isNaN(time)) {
      boolean timed = IntStream.range(0, table.rows()).anyMatch(r -> number("time", r) >= 0);
      return timed && !MeasureLabels.isTimeless(measure) ? " in the long run" : "";
    }
    return timeUnit(row)
        .map(unit -> " at " + Numbers.brief(time) + " " + (time == 1 ? unit.singular() : unit))
        .orElse(" at time " + Numbers.brief(time));
  }

  private Optional<TimeUnit> timeUnit(int row) {
    return Arrays.stream(TimeUnit.values())
        .filter(unit -> unit.toString().equals(text("time_unit", row)))
        .findFirst();
  }

  /** A missing time is NaN, which sorts last. */
  private List<Integer> latest(List<Integer> rows) {
    Comparator<Integer> byTime = by("time");
    return rows.stream()
        .max(byTime)
        .map(last -> rows.stream().filter(row -> byTime.compare(row, last) == 0).toList())
        .orElse(List.of());
  }

  private List<Integer> allRows() {
    return IntStream.range(0, table.rows()).boxed().toList();
  }

  private Map<String, List<Integer>> byName(String column, Collection<Integer> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> text(column, row), LinkedHashMap::new, Collectors.toList()));
  }

  private Comparator<Integer> by(String column) {
    return Comparator.comparingDouble(row -> number(column, row));
  }

  private double number(String name, int row) {
    Column column = columns.get(name);
    return column == null ? Double.NaN : column.number(row);
  }

  private String text(String name, int row) {
    Column column = columns.get(name);
    return column == null ? "" : Objects.toString(column.text(row), "");
  }
}
