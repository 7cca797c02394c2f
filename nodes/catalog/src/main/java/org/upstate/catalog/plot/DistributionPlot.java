package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.schema.DistributionReader;
import org.upstate.catalog.schema.DistributionReader.Entry;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.ugf.Distribution;
import org.upstate.engine.ugf.Levels;

/** The node that draws how likely each level of performance is. */
final class DistributionPlot {
  private enum Show {
    PROBABILITY("Probability"),
    AT_LEAST("Probability of this performance or more"),
    BELOW("Probability of less than this performance");

    private final String label;

    Show(String label) {
      this.label = label;
    }

    Estimate of(Distribution distribution, int level) {
      return switch (this) {
        case PROBABILITY -> distribution.probability(level);
        case AT_LEAST -> distribution.atLeast(level);
        case BELOW -> distribution.below(level);
      };
    }
  }

  private static final int MOST_BARS = 40;
  private static final int MOST_LABELLED = 8;

  /** More levels than a chart has pixels: neighbours are thinned out before they are drawn. */
  private static final int MOST_POINTS = 4000;

  private static final Input DISTRIBUTION =
      DistributionReader.input("The probabilities of states or performance levels.");
  private static final Setting<Show> SHOW =
      Setting.oneOf(
              "show",
              "Show",
              List.of(
                  Choice.of(Show.PROBABILITY, "Each level", "The probability of each level."),
                  Choice.of(
                      Show.AT_LEAST,
                      "Demand met",
                      "The probability of meeting each demand, which is the availability."),
                  Choice.of(
                      Show.BELOW, "Demand missed", "The probability of missing each demand.")))
          .group(Selection.GROUP)
          .help("Which probability is drawn.");
  private static final Setting<OptionalDouble> DEMAND =
      Setting.optionalNumber("demand", "Demand")
          .group(Selection.GROUP)
          .help("Draws a dashed line here, and says how likely it is that less is delivered.");
  private static final Setting<String> LABEL =
      Setting.text("performance_label", "Name of the performance", "")
          .group(Figure.GROUP)
          .help("What is delivered, with its unit, such as `Capacity (MW)`. It converts nothing.");
  private static final Setting<Integer> DECADES =
      Setting.integer("decades", "Powers of ten shown", 8, 1, 300)
          .whenAbsent(300)
          .group(Figure.GROUP)
          .advanced()
          .help(
              "Over more than 40 levels, a logarithmic axis ends this far below its top, or lower"
                  + " if the chance of missing the demand lies there.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the probability axis");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-distribution",
                  "Plot Distribution",
                  "Draws how likely each level of performance is.")
              .description(
                  """
                  States with the same performance are added up. Up to 40 levels of one component
                  are drawn as bars, with whiskers from `low` to `high`. More levels, or several
                  components, are drawn as points over a performance axis.

                  With many levels, `at_least` or `below` is easier to read: a staircase that gives
                  the chance of meeting, or of missing, any demand. Give the demand, and the chart
                  marks it and states the chance of missing it.
                  """)
              .inputs(DISTRIBUTION)
              .settings(
                  SHOW,
                  Selection.COMPONENTS,
                  Selection.TIME,
                  Selection.ALPHA,
                  DEMAND,
                  LABEL,
                  SCALE,
                  DECADES),
          DistributionPlot::chart);

  private DistributionPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<Entry> all = DistributionReader.read(run.rows(DISTRIBUTION), run.monitor().part(0, 2));
    if (all.isEmpty()) {
      return figure.empty("Performance distribution");
    }
    Selection<Entry> selection =
        new Selection<>(
                run, figure, all, e -> new ResultKey(e.key().component(), "", e.key().time()))
            .components()
            .time()
            .alpha(entry -> entry.key().alpha());
    // A hand-made table has no time, which does not make it a long-run result.
    String when = run.rows(DISTRIBUTION).has(MeasureTable.TIME) ? selection.when() : "";
    String title = selection.what("Performance distribution") + when;
    List<Entry> entries =
        selection.byComponent(Style.MOST_SERIES).stream().map(own -> own.get(0)).toList();
    entries.stream()
        .filter(entry -> !entry.distribution().isCrisp())
        .map(entry -> entry.key().alpha())
        .findFirst()
        .ifPresent(
            alpha ->
                figure.note(
                    alpha == 1
                        ? "Whiskers or bands span low to high."
                        : "Whiskers or bands span low to high at " + Words.alpha(alpha) + "."));
    run.get(DEMAND).ifPresent(demand -> noteShortfall(entries, demand, figure));
    Distribution first = entries.get(0).distribution().tightened();
    boolean few =
        entries.size() == 1 && first.size() <= MOST_BARS && run.get(SHOW) == Show.PROBABILITY;
    return figure.chart(title, few ? bars(first, run, figure) : curves(entries, run, figure));
  }

  private static void noteShortfall(List<Entry> entries, double demand, Figure figure) {
    if (entries.size() == 1) {
      Estimate missed = missed(entries.get(0).distribution().tightened(), demand);
      figure.note(
          "Less than the demand is delivered with probability "
              + Words.number(missed.value())
              + (missed.low() < missed.high()
                  ? " (" + Words.range(missed.low(), missed.high()) + ")."
                  : "."));
    }
  }

  private static Estimate missed(Distribution distribution, double demand) {
    int level = levelsUnder(distribution.levels(), demand);
    return level == distribution.size() ? Estimate.crisp(1) : distribution.below(level);
  }

  private static int levelsUnder(double[] levels, double demand) {
    return (int) Arrays.stream(levels).filter(level -> !Levels.meets(level, demand)).count();
  }

  private static String label(Run run) {
    return run.get(LABEL).isEmpty() ? "Performance" : run.get(LABEL);
  }

  /** On an axis of named levels, the line stands before the first that meets the demand. */
  private static XYPlot withDemandAmong(double[] levels, XYPlot plot, Run run, Figure figure) {
    Threshold demand = new Threshold("demand", run.get(DEMAND));
    demand
        .value()
        .ifPresent(
            at -> plot.addDomainMarker(demand.marker(levelsUnder(levels, at) - 0.5, figure)));
    return plot;
  }

  private static XYPlot bars(Distribution distribution, Run run, Figure figure) {
    List<Estimate> levels =
        IntStream.range(0, distribution.size()).mapToObj(distribution::probability).toList();
    double[] values =
        levels.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.value(), p.low(), p.high()))
            .toArray();
    Scale scale = Scale.around(values, run.get(SCALE)).forBars();
    Curves.noteOffScale(values, scale, figure);
    XYIntervalSeries bars = new XYIntervalSeries("probability");
    XYIntervalSeries whiskers = new XYIntervalSeries("bounds");
    Values table = figure.values(label(run), Show.PROBABILITY.label, "Low", "High");
    double half = Math.min(0.38, 0.1 * levels.size());
    for (int i = 0; i < levels.size(); i++) {
      Estimate level = levels.get(i);
      double top = scale.clamp(level.value());
      bars.add(i, i - half, i + half, top, scale.low(), top);
      Object[] cells = {
        distribution.level(i), level.value(), Values.low(level), Values.high(level)
      };
      table.area(i - half, i + half, scale.low(), level.high(), cells);
      if (level.low() < level.high()) {
        whiskers.add(i, i, i, top, scale.clamp(level.low()), scale.clamp(level.high()));
      }
    }
    XYPlot plot =
        Figure.plot(
            ScaleAxis.named(label(run), Words.distinct(distribution.levels())),
            ScaleAxis.of(Show.PROBABILITY.label, scale));
    if (levels.size() <= MOST_LABELLED) {
      plot.setDomainAxis(
          1, ScaleAxis.named("", levels.stream().map(p -> Words.number(p.value())).toList()));
    }
    plot.setDomainGridlinesVisible(false);
    XYErrorRenderer whiskerRenderer = Bars.whiskerRenderer(9);
    whiskerRenderer.setErrorPaint(Style.INK);
    XYBarRenderer barRenderer = Bars.renderer();
    barRenderer.setSeriesPaint(0, Style.shade(0.8));
    plot.setRenderer(0, whiskerRenderer);
    plot.setDataset(0, collection(whiskers));
    plot.setRenderer(1, barRenderer);
    plot.setDataset(1, collection(bars));
    return withDemandAmong(distribution.levels(), plot, run, figure);
  }

  private static XYIntervalSeriesCollection collection(XYIntervalSeries series) {
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  /** A level, or the corner at which the stair up to a level starts. */
  private record Point(double performance, Estimate chance, boolean corner) {}

  private static XYPlot curves(List<Entry> entries, Run run, Figure figure) {
    Show show = run.get(SHOW);
    double[] levels =
        Levels.distinct(
            entries.stream()
                .flatMapToDouble(e -> Arrays.stream(e.distribution().levels()))
                .toArray());
    // Components with the same few levels stand side by side, or their points would hide each
    // other.
    boolean sideBySide = show == Show.PROBABILITY && levels.length <= MOST_LABELLED;
    Curves curves = new Curves();
    Values values = figure.values("Component", label(run), show.label, "Low", "High");
    for (int i = 0; i < entries.size(); i++) {
      run.monitor().checkCancelled();
      List<Point> points = points(entries.get(i).distribution().tightened(), show, figure);
      double offset = 0.8 * ((i + 0.5) / entries.size() - 0.5);
      double[] x =
          Curves.column(
              points,
              point ->
                  sideBySide
                      ? Levels.indexOf(levels, point.performance()) + offset
                      : point.performance());
      addValues(entries.get(i).key().component(), points, x, values);
      Pen pen = show == Show.PROBABILITY ? Pen.points(i, points.size() > MOST_BARS) : Pen.of(i);
      curves.line(x, Curves.column(points, point -> point.chance().value()), pen);
      double[] low = Curves.column(points, point -> point.chance().low());
      double[] high = Curves.column(points, point -> point.chance().high());
      Color colour = Style.band(i, entries.size());
      if (show == Show.PROBABILITY) {
        curves.whiskers(x, low, high, Style.translucent(Style.colour(i), 0.4));
      } else {
        curves.band(x, low, high, colour);
      }
      if (entries.size() > 1) {
        figure.key(pen.key(entries.get(i).key().component()));
      }
    }
    Scale chances = Scale.around(curves.ys(), run.get(SCALE));
    double floor = chances.log() && levels.length > MOST_BARS ? floor(entries, curves, run) : 0;
    if (floor > 0 && Arrays.stream(curves.ys()).anyMatch(y -> y > 0 && y < floor)) {
      figure.note("Probabilities under " + Words.number(floor) + " are not drawn.");
      curves = curves.from(floor);
      chances = new Scale(floor, Scale.around(curves.ys(), Scale.Kind.LOG).high(), true);
    }
    ScaleAxis y = ScaleAxis.of(show.label, chances);
    if (sideBySide) {
      XYPlot plot = curves.plot(ScaleAxis.named(label(run), Words.distinct(levels)), y, figure);
      return withDemandAmong(levels, plot, run, figure);
    }
    Threshold demand = new Threshold("demand", run.get(DEMAND));
    Scale across = Scale.around(demand.among(curves.xs()), Scale.Kind.LINEAR);
    return demand.onDomain(curves.plot(ScaleAxis.of(label(run), across), y, figure), figure);
  }

  /** The power of ten at which a logarithmic axis ends. */
  private static double floor(List<Entry> entries, Curves curves, Run run) {
    double top = Arrays.stream(curves.ys()).max().orElseThrow();
    double power = Math.ceil(Math.log10(top) - 1e-9) - run.get(DECADES);
    for (Entry entry : run.get(DEMAND).isPresent() ? entries : List.<Entry>of()) {
      double missed = missed(entry.distribution(), run.get(DEMAND).getAsDouble()).value();
      power = missed > 0 ? Math.min(power, Math.floor(Math.log10(missed)) - 1) : power;
    }
    return Math.pow(10, power);
  }

  private static void addValues(String component, List<Point> points, double[] x, Values values) {
    for (int i = 0; i < x.length; i++) {
      Point point = points.get(i);
      Estimate chance = point.chance();
      if (!point.corner()) {
        Object[] cells = {
          component, point.performance(), chance.value(), Values.low(chance), Values.high(chance)
        };
        double from = i > 0 && points.get(i - 1).corner() ? x[i - 1] : x[i];
        values.area(from, x[i], chance.value(), chance.value(), cells);
      }
    }
  }

  /**
   * A demand between two levels is met as often as the upper one, so each stair ends at its level.
   */
  private static List<Point> points(Distribution distribution, Show show, Figure figure) {
    int stride = (distribution.size() + MOST_POINTS - 1) / MOST_POINTS;
    if (stride > 1) {
      figure.note("Of very many levels, only the likeliest among neighbours is drawn.");
    }
    List<Point> points = new ArrayList<>();
    for (int from = 0; from < distribution.size(); from += stride) {
      int level =
          IntStream.range(from, Math.min(from + stride, distribution.size()))
              .boxed()
              .max(Comparator.comparingDouble(i -> distribution.probability(i).value()))
              .orElseThrow();
      Estimate chance = show.of(distribution, level);
      if (show != Show.PROBABILITY && stride == 1 && level > 0) {
        points.add(new Point(distribution.level(level - 1), chance, true));
      }
      points.add(new Point(distribution.level(level), chance, false));
    }
    return points;
  }
}
