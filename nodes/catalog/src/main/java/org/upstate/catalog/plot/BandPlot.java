package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.internal.reading.UnitParser;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.schema.FuzzyResults;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.fuzzy.Estimate;

/** The node that draws a measure and its bounds over time. */
final class BandPlot {
  private static final int MOST_SHADES = 6;

  private static final Input MEASURES = ProvenBounds.input("Results at several times.");
  private static final Setting<OptionalDouble> ALPHA =
      Selection.ALPHA.help(
          "Draws the band of this alpha alone. Left empty: up to six alphas of a single component,"
              + " or the widest band of each of several.");
  private static final Setting<String> TIME_UNIT =
      Setting.text("time_unit", "Time unit", "")
          .group(Figure.GROUP)
          .help(
              "A word for the time axis, such as `days`, where the table has no `time_unit`. It"
                  + " converts nothing.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the measure's axis");

  static final Node NODE =
      Figure.node(
          Node.declare("plot-band", "Plot Band", "Draws a measure over time, between its bounds.")
              .description(
                  """
                  The line is the result at the nominal rates. The band around it spans `low` to
                  `high`: the lightest shade holds every possible value, and darker shades the more
                  plausible ones. With several components, each has a line and its widest band.

                  A table with a single time, or with the long run alone, is drawn as one bar for
                  each component.

                  Over time, proven outer bounds in the table are drawn as thin lines around the
                  widest band.
                  """)
              .inputs(MEASURES)
              .settings(
                  Selection.MEASURE,
                  Selection.COMPONENTS,
                  ALPHA,
                  Threshold.TARGET,
                  SCALE,
                  TIME_UNIT),
          BandPlot::chart);

  private BandPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<Entry> all =
        FuzzyResults.read(run.rows(MEASURES), run.monitor()).stream()
            .flatMap(List::stream)
            .toList();
    if (all.isEmpty()) {
      return figure.empty("Measure over time");
    }
    Selection<Entry> selection =
        new Selection<>(run, figure, all, ResultKey::of).measure().components();
    if (run.get(ALPHA).isPresent()) {
      selection.alpha(Entry::alpha);
    }
    figure.checkCancelled();
    boolean oneTime = Selection.group(selection.rows(), Entry::time).size() == 1;
    String title = selection.what() + (oneTime ? selection.when() : " over time");
    if (selection.rows().stream().noneMatch(entry -> Double.isFinite(entry.estimate().low()))) {
      return figure.infinite(title);
    }
    String measure = selection.measureLabel();
    Threshold target = Threshold.target(run);
    if (oneTime) {
      Bars bars = bars(selection.byComponent(Bars.MOST_ROWS), measure, figure);
      return figure.chart(
          title, bars.plot("Component", measure, "Nominal", run.get(SCALE), target, figure));
    }
    double[] span =
        selection.rows().stream()
            .mapToDouble(Entry::time)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double[] ends = {span[0] == span[span.length - 1] ? 0 : span[0], span[span.length - 1]};
    figure.checkCancelled();
    List<List<Entry>> components = selection.byComponent(Style.MOST_SERIES);
    Curves curves =
        components.size() == 1
            ? one(components.get(0), ends, figure)
            : several(components, ends, figure);
    ProvenBounds proven = new ProvenBounds(run.rows(MEASURES), run.monitor());
    String unit = timeUnit(run);
    String time = unit.isEmpty() ? "Time" : "Time (" + unit + ")";
    Values values =
        figure.values("Component", time, measure, "Low", "High", "Proven low", "Proven high");
    for (int i = 0; i < components.size(); i++) {
      figure.checkCancelled();
      addValues(components.get(i), components.size() == 1, ends, proven, values);
      List<Entry> rows = timed(components.get(i));
      double alpha = rows.stream().mapToDouble(Entry::alpha).min().orElse(0);
      List<Entry> widest = rows.stream().filter(entry -> entry.alpha() == alpha).toList();
      proven.overTime(curves, widest, components.size() == 1 ? Style.INK : Style.colour(i));
    }
    proven.key(figure);
    ScaleAxis x = curves.across(time);
    ScaleAxis y = ScaleAxis.of(measure, Scale.around(target.among(curves.ys()), run.get(SCALE)));
    return figure.chart(title, target.onRange(curves.plot(x, y, figure), figure));
  }

  /** A row for each time that is drawn, with the widest bounds. */
  private static void addValues(
      List<Entry> rows, boolean alone, double[] ends, ProvenBounds proven, Values values) {
    boolean withLongRun = alone || rows.stream().allMatch(entry -> Double.isNaN(entry.time()));
    for (List<Entry> cuts : new TreeMap<>(Selection.group(rows, Entry::time)).values()) {
      Entry widest = cuts.get(0);
      double value = cuts.get(cuts.size() - 1).estimate().value();
      boolean longRun = Double.isNaN(widest.time());
      Object[] cells = {
        widest.component(),
        longRun ? "long run" : Numbers.brief(widest.time()),
        value,
        Values.low(widest.estimate()),
        Values.high(widest.estimate()),
        proven.low(widest),
        proven.high(widest)
      };
      if (!longRun) {
        Estimate band = widest.estimate();
        values.area(widest.time(), widest.time(), band.low(), band.high(), cells);
      } else if (withLongRun) {
        values.area(ends[0], alone ? ends[0] : ends[1], value, value, cells);
      }
    }
  }

  private static String timeUnit(Run run) {
    String word = run.get(TIME_UNIT);
    TimeUnit known = run.timeUnit().orElse(null);
    if (known != null
        && !word.isEmpty()
        && UnitParser.alone(word).map(StatedUnit::time).filter(known::equals).isEmpty()) {
      run.monitor()
          .warn(
              "The times are in "
                  + known
                  + ", so the setting time_unit, "
                  + Names.quote(word)
                  + ", is not used.");
    }
    return known == null ? word : known.toString();
  }

  private static Bars bars(List<List<Entry>> components, String measure, Figure figure) {
    Bars bars = new Bars();
    Values values = figure.values("Component", measure, "Low", "High");
    figure.key(Bars.NOMINAL.key("nominal"));
    List<Double> alphas = shades(components.stream().flatMap(List::stream).toList(), figure);
    Set<Double> drawn = new TreeSet<>();
    for (List<Entry> cuts : components) {
      double value = cuts.get(cuts.size() - 1).estimate().value();
      bars.row(cuts.get(0).component(), value, Words.number(value));
      Estimate widest = cuts.get(0).estimate();
      bars.values(values, cuts.get(0).component(), value, Values.low(widest), Values.high(widest));
      for (Entry cut : cuts) {
        if (alphas.contains(cut.alpha()) && cut.estimate().low() < cut.estimate().high()) {
          bars.bar(
              cut.estimate().low(), cut.estimate().high(), Style.shade(cut.alpha()), cut.alpha());
          drawn.add(cut.alpha());
        }
      }
    }
    drawn.forEach(alpha -> figure.key(Style.swatch(shadeName(alpha, alphas), Style.shade(alpha))));
    return bars;
  }

  private static Curves one(List<Entry> rows, double[] ends, Figure figure) {
    Curves curves = new Curves();
    List<Entry> timed = timed(rows);
    Pen pen = new Pen(Style.INK, Style.solid(2), null);
    nominal(curves, timed, pen);
    figure.key(pen.key("nominal"));
    List<Double> alphas = shades(timed, figure);
    for (double alpha : alphas) {
      Color shade = Style.shade(alphas.size() == 1 ? 0.2 : alpha);
      if (band(curves, timed.stream().filter(entry -> entry.alpha() == alpha).toList(), shade)) {
        figure.key(Style.swatch(shadeName(alpha, alphas), shade));
      }
    }
    List<Entry> longRun = rows.stream().filter(entry -> Double.isNaN(entry.time())).toList();
    if (!longRun.isEmpty()) {
      Pen dashed = new Pen(Style.VERMILION, Style.dashed(9, 4), null);
      nominal(curves, throughout(longRun, ends), dashed);
      figure.key(dashed.key("long run, nominal"));
    }
    return curves;
  }

  private static Curves several(List<List<Entry>> components, double[] ends, Figure figure) {
    Curves curves = new Curves();
    Set<Double> alphas = new TreeSet<>();
    for (int i = 0; i < components.size(); i++) {
      figure.checkCancelled();
      List<Entry> all = components.get(i);
      List<Entry> rows = timed(all);
      String name = all.get(0).component();
      if (rows.isEmpty()) {
        rows = throughout(all, ends);
        name += " (long run)";
      } else if (rows.size() < all.size()) {
        figure.note("Pick one component to see its long run too.");
      }
      nominal(curves, rows, Pen.of(i));
      figure.key(Pen.of(i).key(name));
      double alpha = rows.stream().mapToDouble(Entry::alpha).min().orElseThrow();
      Color colour = Style.band(i, components.size());
      if (band(curves, rows.stream().filter(entry -> entry.alpha() == alpha).toList(), colour)) {
        alphas.add(alpha);
      }
    }
    if (!alphas.isEmpty()) {
      String which =
          alphas.size() == 1 ? Words.alpha(alphas.iterator().next()) : "the lowest alpha";
      figure.note("Lines are nominal values; bands are the bounds at " + which + ".");
    }
    return curves;
  }

  /** The rows that have a time, in its order. */
  private static List<Entry> timed(List<Entry> rows) {
    return rows.stream()
        .filter(entry -> !Double.isNaN(entry.time()))
        .sorted(Comparator.comparingDouble(Entry::time))
        .toList();
  }

  /** Long-run rows, repeated at both ends of the time axis. */
  private static List<Entry> throughout(List<Entry> rows, double[] ends) {
    return Arrays.stream(ends)
        .boxed()
        .flatMap(
            time ->
                rows.stream()
                    .map(e -> new Entry(e.component(), e.measure(), time, e.alpha(), e.estimate())))
        .toList();
  }

  private static void nominal(Curves curves, List<Entry> rows, Pen pen) {
    List<Entry> tops =
        Selection.group(rows, Entry::time).values().stream()
            .map(cuts -> cuts.get(cuts.size() - 1))
            .toList();
    curves.line(
        Curves.column(tops, Entry::time), Curves.column(tops, e -> e.estimate().value()), pen);
  }

  private static boolean band(Curves curves, List<Entry> rows, Color colour) {
    return curves.band(
        Curves.column(rows, Entry::time),
        Curves.column(rows, entry -> entry.estimate().low()),
        Curves.column(rows, entry -> entry.estimate().high()),
        colour);
  }

  /** The alphas to shade: the lowest, the highest, and a few spread evenly between them. */
  private static List<Double> shades(List<Entry> rows, Figure figure) {
    List<Double> alphas = rows.stream().map(Entry::alpha).distinct().sorted().toList();
    figure.omit(alphas.size() - MOST_SHADES, "alpha");
    return alphas.size() <= MOST_SHADES
        ? alphas
        : IntStream.range(0, MOST_SHADES)
            .mapToObj(i -> alphas.get(i * (alphas.size() - 1) / (MOST_SHADES - 1)))
            .toList();
  }

  private static String shadeName(double alpha, List<Double> alphas) {
    if (alpha == 1) {
      return alphas.size() == 1 ? "low to high" : "fully plausible (alpha 1)";
    }
    return alpha == 0 ? "possible (alpha 0)" : Words.alpha(alpha);
  }
}
