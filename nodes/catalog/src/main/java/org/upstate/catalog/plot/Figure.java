package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Picture;
import org.upstate.engine.UpstateException;

/** What every chart has around its plot: a title, notes on what is left out, a legend, a size. */
final class Figure {
  static final String GROUP = "Chart";

  private static final int USUAL_WIDTH = 960;
  private static final int USUAL_HEIGHT = 640;
  private static final int MOST_KEYS_BELOW = 8;

  private static final Setting<String> TITLE =
      Setting.text("title", "Title", "")
          .group(GROUP)
          .help("Left empty, the title says what the chart shows.");
  private static final Setting<Integer> WIDTH = size("width", "Width", USUAL_WIDTH);
  private static final Setting<Integer> HEIGHT = size("height", "Height", USUAL_HEIGHT);

  private final Run run;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> omitted = new ArrayList<>();
  private final LegendItemCollection keys = new LegendItemCollection();
  private Values values = new Values(List.of());

  Figure(Run run) {
    this.run = run;
  }

  /** Ends the declaration of a plot node. */
  static Node node(Node.Builder builder, Function<Run, JFreeChart> chart) {
    return builder
        .outputs(Output.chart("The chart, as a PNG image."))
        .settings(TITLE, WIDTH, HEIGHT)
        .runs(run -> List.of(draw(chart, run)));
  }

  private static Picture draw(Function<Run, JFreeChart> definition, Run run) {
    Optional<String> problem = Fonts.problem();
    if (problem.isPresent()) {
      throw new UpstateException(problem.get());
    }
    JFreeChart chart = definition.apply(run);
    Picture picture =
        Rendering.of(chart, run.get(WIDTH), run.get(HEIGHT), zoom(run), run.monitor());
    Fonts.missingGlyphs(ChartText.of(chart)).ifPresent(run.monitor()::warn);
    return picture;
  }

  static XYPlot plot(ValueAxis x, ValueAxis y) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Style.GREY);
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(Style.solid(1));
    plot.setRangeGridlineStroke(Style.solid(1));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    return plot;
  }

  /** The chart's width before it is scaled to the image. */
  double width() {
    return run.get(WIDTH) / zoom(run);
  }

  double height() {
    return run.get(HEIGHT) / zoom(run);
  }

  void checkCancelled() {
    run.monitor().checkCancelled();
  }

  /** Adds a sentence under the title. */
  void note(String sentence) {
    notes.add(sentence);
  }

  /** Says that so many more of something are in the table than in the chart. */
  void omit(long count, String noun) {
    if (count > 0) {
      omitted.add(Words.count(count, "other " + noun));
    }
  }

  /** The first items, with a note of how many more there are. */
  <T> List<T> first(Collection<T> items, int most, String noun) {
    omit(items.size() - most, noun);
    return items.stream().limit(most).toList();
  }

  void key(LegendItem item) {
    keys.add(item);
  }

  /** Starts the chart's one table of values. A column that stays blank is left out. */
  Values values(String... headings) {
    values = new Values(List.of(headings));
    return values;
  }

  /** A chart that says that its table has no rows. */
  JFreeChart empty(String title) {
    return message(title, "The table has no rows.");
  }

  JFreeChart infinite(String title) {
    return message(title, "The result is infinite.");
  }

  /** A chart with a sentence in place of its plot. */
  JFreeChart message(String title, String sentence) {
    values();
    XYPlot plot = plot(ScaleAxis.named("", List.of("")), ScaleAxis.named("", List.of("")));
    plot.getDomainAxis().setVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.setNoDataMessage(sentence);
    plot.setNoDataMessageFont(Style.LABEL);
    plot.setNoDataMessagePaint(Style.INK);
    return chart(title, plot);
  }

  /** The chart. Under a title of the user's, the given one still says what is shown. */
  JFreeChart chart(String title, Plot plot) {
    String own = run.get(TITLE);
    JFreeChart chart =
        new Rendering.Chart(Words.shorten(own.isEmpty() ? title : own, 200), plot, values);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 8, 30));
    chart.getTitle().setPaint(Style.INK);
    List<String> sentences = new ArrayList<>(notes);
    if (!own.isEmpty()) {
      sentences.add(0, Words.shorten(title, 200) + ".");
    }
    if (!omitted.isEmpty()) {
      sentences.add("Not shown: " + String.join(", ", omitted) + ".");
    }
    if (!sentences.isEmpty()) {
      TextTitle subtitle = new TextTitle(String.join(" ", sentences), Style.SMALL);
      subtitle.setPaint(Style.GREY);
      chart.addSubtitle(subtitle);
    }
    if (keys.getItemCount() > 0) {
      chart.addSubtitle(legend());
    }
    return chart;
  }

  private LegendTitle legend() {
    LegendTitle legend = new LegendTitle(() -> keys);
    boolean below = keys.getItemCount() <= MOST_KEYS_BELOW;
    legend.setItemFont(Style.SMALL);
    legend.setItemPaint(Style.INK);
    legend.setPosition(below ? RectangleEdge.BOTTOM : RectangleEdge.RIGHT);
    legend.setItemLabelPadding(new RectangleInsets(0, 3, 0, below ? 14 : 2));
    legend.setLegendItemGraphicPadding(new RectangleInsets(0, 2, 0, 2));
    return legend;
  }

  private static Setting<Integer> size(String key, String label, int initial) {
    return Setting.integer(key, label, initial, 300, 4000)
        .unit("pixels")
        .group("Image")
        .advanced()
        .help(
            "The image's "
                + key
                + ". Text and lines grow with the image, so double both sizes for print.");
  }

  private static double zoom(Run run) {
    return Math.min((double) run.get(WIDTH) / USUAL_WIDTH, (double) run.get(HEIGHT) / USUAL_HEIGHT);
  }
}
