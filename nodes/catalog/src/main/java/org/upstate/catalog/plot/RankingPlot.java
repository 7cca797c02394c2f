package org.upstate.catalog.plot;

import java.util.Comparator;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.FuzzyResults;
import org.upstate.catalog.schema.MeasureFigures;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.engine.Numbers;
import org.upstate.engine.fuzzy.Estimate;

/** The node that draws components in the order of a measure. */
final class RankingPlot {
  /** A row needs a line of text, and the titles, the axis and the legend their own room. */
  private static final int PIXELS_PER_ROW = 14;

  private static final int PIXELS_AROUND = 136;

  private static final Input MEASURES =
      MeasureTable.input("Results for each component, as from Importance Measures.");
  private static final Setting<String> MEASURE =
      Selection.name("measure", "Measure", "Left empty: `criticality`, or else the first measure.");
  private static final Setting<Integer> MOST =
      Setting.integer("max_bars", "Most bars", 25, 1, 250)
          .group(Selection.GROUP)
          .help(
              "How many components are drawn. An image of the usual shape has room for 36; for 100,"
                  + " make it 1,600 pixels high.");
  private static final Setting<Scale.Kind> SCALE =
      Scale.setting("the measure's axis", Scale.Kind.LINEAR);

  static final Node NODE =
      Figure.node(
          Node.declare("plot-ranking", "Plot Ranking", "Draws which components matter most.")
              .description(
                  """
                  Each bar is a component's nominal value, and the stroke on it spans `low` to
                  `high`. The component that most needs attention is at the top: the highest
                  importance or unavailability, but the lowest availability, reliability or MTTF.
                  Where two strokes overlap, the data may not settle which comes first.

                  A bar for an infinite value runs to the edge, in another colour. The view's table
                  also lists the components that are not drawn.
                  """)
              .inputs(MEASURES)
              .settings(MEASURE, Selection.TIME, Selection.ALPHA, MOST, SCALE),
          RankingPlot::chart);

  private RankingPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<Entry> all =
        FuzzyResults.read(run.rows(MEASURES), run.monitor()).stream()
            .flatMap(List::stream)
            .toList();
    if (all.isEmpty()) {
      return figure.empty("Ranking of the components");
    }
    Selection<Entry> selection =
        new Selection<>(run, figure, all, ResultKey::of)
            .one(MEASURE, "measure", Entry::measure, row -> row.measure().equals("criticality"))
            .time()
            .alpha(Entry::alpha);
    String measure = selection.first().measure();
    boolean lowestFirst = MeasureLabels.isBetterHigh(measure);
    Comparator<Entry> rising = Comparator.comparingDouble(RankingPlot::size);
    List<Entry> ranked =
        selection.rows().stream()
            .sorted((lowestFirst ? rising : rising.reversed()).thenComparing(Entry::component))
            .toList();
    MeasureLabels.meaning(measure).ifPresent(figure::note);
    int room = (int) (figure.height() - PIXELS_AROUND) / PIXELS_PER_ROW;
    int drawn = Math.min(ranked.size(), Math.min(room, run.get(MOST)));
    if (drawn < ranked.size()) {
      figure.note(
          "The "
              + Numbers.count(drawn)
              + (lowestFirst ? " lowest of " : " highest of ")
              + Numbers.count(ranked.size())
              + " components are drawn.");
    }
    Bars bars = bars(ranked, drawn, figure.values(headings(selection)), figure);
    addKeys(ranked.subList(0, drawn), figure);
    return figure.chart(
        selection.title(),
        bars.plot("", selection.measureLabel(), "", run.get(SCALE), Threshold.NONE, figure));
  }

  private static double size(Entry entry) {
    return MeasureFigures.forRanking(entry.estimate().value());
  }

  private static String[] headings(Selection<Entry> selection) {
    return new String[] {"Rank", "Component", selection.measureLabel(), "Low", "High"};
  }

  private static Bars bars(List<Entry> ranked, int drawn, Values values, Figure figure) {
    Bars bars = new Bars();
    int rank = 0;
    for (int i = 0; i < ranked.size(); i++) {
      figure.checkCancelled();
      Estimate result = ranked.get(i).estimate();
      rank = i > 0 && size(ranked.get(i)) == size(ranked.get(i - 1)) ? rank : i + 1;
      Object[] cells = {
        rank, ranked.get(i).component(), result.value(), Values.low(result), Values.high(result)
      };
      if (i >= drawn) {
        values.undrawn(cells);
        continue;
      }
      bars.row(ranked.get(i).component(), Double.NaN, Words.number(result.value()));
      bars.values(values, cells);
      if (Double.isInfinite(result.value())) {
        bars.rise(result.value(), Style.ORANGE, 1);
      } else {
        bars.rise(result.value(), Style.shade(0.8), 0);
      }
      if (result.low() < result.high()) {
        bars.stroke(result.low(), result.high(), 2);
      }
    }
    return bars;
  }

  private static void addKeys(List<Entry> drawn, Figure figure) {
    if (drawn.stream().anyMatch(entry -> Double.isInfinite(entry.estimate().value()))) {
      figure.key(Style.swatch("infinite", Style.ORANGE));
    }
    drawn.stream()
        .filter(entry -> entry.estimate().low() < entry.estimate().high())
        .findFirst()
        .ifPresent(
            entry -> {
              figure.key(Style.swatch("nominal", Style.shade(0.8)));
              String at = entry.alpha() == 1 ? "" : " at " + Words.alpha(entry.alpha());
              figure.key(new Curves.Pen(Style.INK, Style.solid(2), null).key("low to high" + at));
            });
  }
}
