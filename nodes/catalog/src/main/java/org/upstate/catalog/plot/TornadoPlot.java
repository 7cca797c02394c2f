package org.upstate.catalog.plot;

import java.util.Comparator;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.fuzzy.Interval;

/** The node that draws which groups of parameters move a measure most. */
final class TornadoPlot {
  private record Effect(ResultKey subject, String group, double value, double low, double high) {
    double size() {
      return low == high ? 0 : high - low;
    }
  }

  private static final Field GROUP = Field.name("group", "The parameter or group that was varied.");
  private static final Field VALUE =
      Field.number("value", "The measure at the nominal parameters.");
  private static final Field LOW = Field.number("low", "The lowest value over the group's ranges.");
  private static final Field HIGH = Field.number("high", "The highest value over them.");
  private static final Input RANKING =
      ResultKey.input("ranking", "The ranking from Sensitivity Analysis.", GROUP, VALUE, LOW, HIGH);
  private static final Setting<Integer> MOST =
      Setting.integer("max_bars", "Most bars", 30, 1, Bars.MOST_ROWS)
          .group(Selection.GROUP)
          .help("How many of the groups with the largest effect are drawn.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the measure's axis");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-tornado", "Plot Tornado", "Draws which parameters move a result the most.")
              .description(
                  """
                  Each bar spans the values that the measure takes while one group of parameters
                  runs over its ranges and all others stay nominal. The longest bar is at the top:
                  that is where better maintenance, or better data, pays most.
                  """)
              .inputs(RANKING)
              .settings(Selection.MEASURE, Selection.ONE_COMPONENT, Selection.TIME, MOST, SCALE),
          TornadoPlot::chart);

  private TornadoPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    Rows rows = run.rows(RANKING);
    List<Effect> all = Selection.read(run, RANKING, row -> effect(rows, row));
    if (all.isEmpty()) {
      return figure.empty("Effect of each group of parameters");
    }
    Selection<Effect> selection =
        new Selection<>(run, figure, all, Effect::subject).measure().oneComponent().time();
    String title = selection.title() + ", by effect";
    if (selection.rows().stream().noneMatch(effect -> Double.isFinite(effect.low()))) {
      return figure.infinite(title);
    }
    List<Effect> sorted =
        selection.rows().stream()
            .sorted(Comparator.comparingDouble(Effect::size).reversed())
            .toList();
    Bars bars = new Bars();
    Values values = figure.values("Parameters varied", "Nominal", "Low", "High", "Effect");
    for (Effect effect : figure.first(sorted, run.get(MOST), "group")) {
      bars.row(effect.group(), effect.value(), Words.number(effect.size()));
      bars.values(
          values, effect.group(), effect.value(), effect.low(), effect.high(), effect.size());
      double split = new Interval(effect.low(), effect.high()).clamp(effect.value());
      bars.bar(effect.low(), split, Style.ORANGE, 0);
      bars.bar(split, effect.high(), Style.BLUE, 1);
    }
    figure.key(Style.swatch("below nominal", Style.ORANGE));
    figure.key(Bars.NOMINAL.key("nominal"));
    figure.key(Style.swatch("above nominal", Style.BLUE));
    return figure.chart(
        title,
        bars.plot(
            "Parameters varied",
            selection.measureLabel(),
            "Effect (high - low)",
            run.get(SCALE),
            Threshold.NONE,
            figure));
  }

  private static Effect effect(Rows rows, int row) {
    double low = rows.numberOrInfinity(LOW, row);
    double high = rows.numberOrInfinity(HIGH, row);
    if (low > high) {
      throw rows.refusal(LOW, row, "It is above the value in the column 'high'.");
    }
    return new Effect(
        ResultKey.read(rows, row),
        rows.name(GROUP, row),
        rows.numberOrInfinity(VALUE, row),
        low,
        high);
  }
}
