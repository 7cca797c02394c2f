package org.upstate.catalog.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.plot.TilePainter.Tile;
import org.upstate.catalog.schema.FuzzyResults;
import org.upstate.catalog.schema.MeasureFigures;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.fuzzy.Estimate;

/** The node that shows a few results as large figures. */
final class KeyFiguresPlot {
  private static final int MOST_TILES = 12;
  private static final Input MEASURES =
      MeasureTable.input("Results, as from Reliability Measures.");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-key-figures",
                  "Plot Key Figures",
                  "Shows the results of one system as large figures, for a component's view or a"
                      + " slide.")
              .description(
                  """
                  Each measure has a tile with its nominal value and its widest bounds, rounded
                  outwards. It is given in the long run, or else at its last time. Availability and
                  reliability are percentages.
                  """)
              .inputs(MEASURES)
              .settings(Selection.ONE_COMPONENT),
          KeyFiguresPlot::chart);

  private KeyFiguresPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<Entry> widest =
        FuzzyResults.read(run.rows(MEASURES), run.monitor()).stream()
            .map(cuts -> cuts.get(0))
            .toList();
    if (widest.isEmpty()) {
      return figure.empty("Key figures");
    }
    Selection<Entry> selection = new Selection<>(run, figure, widest, ResultKey::of).oneComponent();
    List<Entry> latest =
        figure
            .first(
                Selection.group(selection.rows(), Entry::measure).values(), MOST_TILES, "measure")
            .stream()
            .map(rows -> rows.stream().max(Comparator.comparingDouble(Entry::time)).orElseThrow())
            .toList();
    Optional<TimeUnit> unit = run.timeUnit();
    TilePainter tiles =
        new TilePainter(latest.stream().map(entry -> tile(entry, unit)).toList(), figure);
    Values values = figure.values("Measure", "Nominal", "Low", "High");
    for (int i = 0; i < latest.size(); i++) {
      Entry entry = latest.get(i);
      Estimate result = entry.estimate();
      String name = Words.measure(entry.measure(), unit) + ResultKey.of(entry).when(unit);
      tiles.values(i, values, name, result.value(), Values.low(result), Values.high(result));
    }
    return figure.chart(selection.what("Key figures"), tiles);
  }

  private static Tile tile(Entry entry, Optional<TimeUnit> time) {
    Estimate result = entry.estimate();
    MeasureFigures figures =
        new MeasureFigures(entry.measure(), result.value(), result.low(), result.high());
    String unit =
        time.filter(unused -> Double.isFinite(result.value()))
            .flatMap(known -> MeasureLabels.unit(entry.measure(), known))
            .map(" "::concat)
            .orElse("");
    String range = figures.range(result.low(), result.high());
    boolean partial = !range.isEmpty() && entry.alpha() > 0 && entry.alpha() < 1;
    return new Tile(
        Words.shorten(MeasureLabels.label(entry.measure()), 40) + ResultKey.of(entry).when(time),
        figures.value(result.value()) + unit,
        range + (partial ? " at " + Words.alpha(entry.alpha()) : ""));
  }
}
