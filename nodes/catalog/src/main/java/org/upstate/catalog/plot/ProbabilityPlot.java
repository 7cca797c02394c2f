package org.upstate.catalog.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.internal.lifetimes.FitChoice;
import org.upstate.catalog.internal.lifetimes.LifetimeTable;
import org.upstate.catalog.internal.lifetimes.Sample;
import org.upstate.catalog.internal.log.LogSettings;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.plot.Scale.Mark;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.lifetimes.LifeFit;
import org.upstate.engine.internal.lifetimes.PlottingPosition;
import org.upstate.engine.internal.lifetimes.PowerLawProcess;
import org.upstate.engine.internal.lifetimes.StandardLaw;
import org.upstate.engine.internal.lifetimes.TurnbullEstimate;

/** The node that draws lifetimes on the paper of a law, with the line that fits them. */
final class ProbabilityPlot {
  private record Series(Sample sample, LifeFit fit, List<PlottingPosition> positions) {}

  private static final int MOST_CLASSES = 8;
  private static final int MOST_POINTS = 2_000;
  private static final int LINE_POINTS = 60;

  /** The shares that may be marked on the paper, in percent, the most telling first. */
  private static final double[] PERCENTS = {
    10, 50, 90, 1, 99, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 99.9, 5, 20, 70, 2, 0.5, 30, 0.2, 0.05,
    0.02, 40, 80, 60, 95
  };

  private static final Setting<String> CLASS =
      Selection.name(
          "class", "Class", "The one class to show. Left empty: the first eight classes.");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-probability",
                  "Plot Probability",
                  "Draws lifetimes on a law's paper, with the fit.")
              .description(
                  """
                  It reads the same table as Fit Lifetimes, and makes the same fit. The points are what
                  the data say without any law. The paper is ruled so that the law is a straight line:
                  points that bend away from it speak for another law, or for a mix of failure modes.
                  The band is the confidence interval at each age.

                  For the power law, the chart shows the mean number of failures of an asset by each age.
                  A line steeper than 1 means that failures come ever faster.
                  """)
              .inputs(LifetimeTable.INPUT)
              .settings(FitChoice.SETTING, LogSettings.CONFIDENCE, CLASS)
              .choosesTimeUnit(),
          ProbabilityPlot::chart);

  private final Run run;
  private final Figure figure;
  private final boolean trend;
  private final Curves curves = new Curves();
  private final Values values;
  private StandardLaw paper = StandardLaw.EXTREME_VALUE;

  private ProbabilityPlot(Run run) {
    this.run = run;
    figure = new Figure(run);
    trend = run.get(FitChoice.SETTING) == FitChoice.POWER_LAW;
    values =
        figure.values(
            "Class", "Age", trend ? "Mean failures" : "Share failed", "Fit", "Low", "High");
  }

  static JFreeChart chart(Run run) {
    return new ProbabilityPlot(run).chart();
  }

  private JFreeChart chart() {
    List<Sample> samples = LifetimeTable.read(run);
    if (samples.isEmpty()) {
      return figure.empty("Probability plot");
    }
    List<Series> all = new ArrayList<>();
    figure
        .first(chosen(samples), MOST_CLASSES, "group")
        .forEach(sample -> series(sample).ifPresent(all::add));
    if (all.isEmpty()) {
      return figure.message("Probability plot", "No unit has failed.");
    }
    paper = all.get(0).fit().line().law();
    for (int i = 0; i < all.size(); i++) {
      draw(all.get(i), i, all.size());
    }
    figure.note(
        "The band is the "
            + Words.number(100 * run.get(LogSettings.CONFIDENCE))
            + "% confidence interval at each age.");
    String age = "Age" + run.timeUnit().map(unit -> " (" + unit.symbol() + ")").orElse("");
    ScaleAxis x = ScaleAxis.of(age, Scale.around(curves.xs(), Scale.Kind.LOG, 0));
    String title =
        paper == StandardLaw.NORMAL ? "Lognormal probability plot" : "Weibull probability plot";
    return figure.chart(
        trend ? "Failures of repaired assets, by age" : title, curves.plot(x, up(all), figure));
  }

  private List<Sample> chosen(List<Sample> samples) {
    String wanted = run.get(CLASS);
    List<Sample> named =
        samples.stream()
            .filter(sample -> wanted.isEmpty() || sample.name().equals(wanted))
            .toList();
    if (named.isEmpty()) {
      throw new UpstateException(
          "The table has no class "
              + Names.quote(wanted)
              + "."
              + Names.suggest(wanted, samples.stream().map(Sample::name).toList()));
    }
    return named;
  }

  private Optional<Series> series(Sample sample) {
    double confidence = run.get(LogSettings.CONFIDENCE);
    Monitor monitor = run.monitor();
    if (LifeFit.failures(sample.lifetimes()) == 0) {
      figure.omit(1, "group without a failure");
      return Optional.empty();
    }
    if (trend) {
      PowerLawProcess process = sample.process(monitor);
      return Optional.of(
          new Series(sample, sample.fit(process, confidence, monitor), process.meanFailures()));
    }
    LifeFit fit = sample.fit(run.get(FitChoice.SETTING), confidence, monitor).get(0);
    return Optional.of(
        new Series(sample, fit, TurnbullEstimate.positions(sample.lifetimes(), monitor)));
  }

  private void draw(Series series, int index, int count) {
    LifeFit fit = series.fit();
    List<PlottingPosition> all = series.positions();
    double first = all.get(0).age() / 1.5;
    double last =
        1.5
            * series.sample().lifetimes().stream()
                .mapToDouble(each -> each.failed() ? each.to() : each.from())
                .max()
                .orElseThrow();
    List<Double> ages =
        IntStream.rangeClosed(0, LINE_POINTS)
            .mapToObj(i -> first * Math.pow(last / first, (double) i / LINE_POINTS))
            .toList();
    double[] x = Curves.column(ages, age -> age);
    curves.band(
        x,
        Curves.column(ages, age -> height(fit, fit.band(age).low())),
        Curves.column(ages, age -> height(fit, fit.band(age).high())),
        Style.band(index, count));
    curves.line(x, Curves.column(ages, age -> height(fit, fit.line().scoreAt(age))), Pen.of(index));
    List<PlottingPosition> shown = shown(all);
    curves.line(
        Curves.column(shown, PlottingPosition::age),
        Curves.column(shown, this::height),
        Pen.points(index, shown.size() > 100));
    for (PlottingPosition at : shown) {
      Interval band = fit.band(at.age());
      values.point(
          at.age(),
          height(at),
          series.sample().name(),
          at.age(),
          at.failed(),
          failed(fit, fit.line().scoreAt(at.age())),
          failed(fit, band.low()),
          failed(fit, band.high()));
    }
    figure.key(Pen.marked(index).key(series.sample().name(), describe(series)));
  }

  /** Those that have a place on the paper. Of many, the tails stay whole. */
  private List<PlottingPosition> shown(List<PlottingPosition> all) {
    int every = all.size() / MOST_POINTS + 1;
    if (every > 1) {
      figure.note("Where failures crowd, only some are drawn.");
    }
    return IntStream.range(0, all.size())
        .filter(i -> i % every == 0 || i < 100 || i >= all.size() - 100)
        .mapToObj(all::get)
        .filter(
            at ->
                trend
                    || (at.failed() > 1e-6 * all.get(all.size() - 1).failed()
                        && at.failed() < 1 - 1e-6))
        .toList();
  }

  private String describe(Series series) {
    LifeFit fit = series.fit();
    double exact = Math.min(Double.MAX_VALUE, Math.exp(fit.line().logScale()));
    BigDecimal scale = new BigDecimal(exact, new MathContext(4));
    return (series.sample().name().isEmpty() ? "" : ": ")
        + (trend ? "power law" : fit.law().toString())
        + (fit.law().hasShape() ? ", shape " + Words.number(fit.line().shape()) : "")
        + ", scale "
        + Words.number(scale.doubleValue())
        + ", "
        + Words.count((long) LifeFit.failures(series.sample().lifetimes()), "failure");
  }

  private double failed(LifeFit fit, double score) {
    return trend ? Math.exp(score) : fit.line().law().cumulative(score);
  }

  private double height(LifeFit fit, double score) {
    if (trend) {
      return Math.exp(score);
    }
    return fit.line().law() == paper
        ? score
        : paper.quantile(Math.min(1 - 1e-12, Math.max(1e-300, failed(fit, score))));
  }

  private double height(PlottingPosition at) {
    return trend ? at.failed() : paper.quantile(at.failed());
  }

  /** The paper spans the points, and the fit over their ages. Bands may leave it. */
  private ScaleAxis up(List<Series> all) {
    if (trend) {
      return ScaleAxis.of("Mean failures of an asset", Scale.around(curves.ys(), Scale.Kind.LOG));
    }
    DoubleStream.Builder heights = DoubleStream.builder();
    for (Series series : all) {
      shown(series.positions()).forEach(at -> heights.add(height(at)));
      series
          .positions()
          .forEach(at -> heights.add(height(series.fit(), series.fit().line().scoreAt(at.age()))));
    }
    double[] sorted = heights.build().sorted().toArray();
    Scale scale = new Scale(sorted[0] - 0.7, sorted[sorted.length - 1] + 0.7, false);
    return ScaleAxis.of("Share failed", scale, most -> marks(scale, most));
  }

  private List<Mark> marks(Scale scale, int most) {
    List<Mark> marks = new ArrayList<>();
    double gap = (scale.high() - scale.low()) / most / 2;
    for (double percent : PERCENTS) {
      double at = paper.quantile(percent / 100);
      if (at >= scale.low()
          && at <= scale.high()
          && marks.stream().allMatch(mark -> Math.abs(mark.position() - at) >= gap)) {
        marks.add(new Mark(at, Numbers.format(percent) + "%"));
      }
    }
    marks.sort(Comparator.comparingDouble(Mark::position));
    return marks;
  }
}
