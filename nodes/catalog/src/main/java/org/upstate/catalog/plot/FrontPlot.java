package org.upstate.catalog.plot;

import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.engine.Numbers;

/** The node that draws the best availability that each cost can buy. */
final class FrontPlot {
  private record Design(
      double cost, double availability, double unavailability, boolean chosen, String text) {}

  private static final Field COST = Field.number("cost", "The cost of a design.");
  private static final Field AVAILABILITY = Field.number("availability", "Its availability.");
  private static final Field UNAVAILABILITY =
      Field.number("unavailability", "Its unavailability, which keeps its digits when tiny.")
          .optional();
  private static final Field CHOSEN =
      Field.name("chosen", "`true` for the design to mark.").optional();
  private static final Field DESIGN = Field.name("design", "The design in words.").optional();
  private static final Input FRONT =
      Input.of(
          "front",
          "The front from Allocate Redundancy.",
          COST,
          AVAILABILITY,
          UNAVAILABILITY,
          CHOSEN,
          DESIGN);
  private static final Setting<OptionalDouble> TARGET =
      Threshold.TARGET
          .within(NumberRange.from(0).to(1))
          .help("Draws a dashed line at this availability, such as 0.99.");
  private static final Setting<Scale.Kind> SCALE =
      Scale.setting("the availability axis, on which `log` spaces 0.9, 0.99 and 0.999 evenly");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-front", "Plot Front", "Draws the best availability that each cost can buy.")
              .description(
                  """
                  Each point is a design that no cheaper one beats, and the staircase is the best
                  availability within a budget. The chosen design is marked. Where the staircase
                  flattens, more money buys little.
                  """)
              .inputs(FRONT)
              .settings(TARGET, SCALE),
          FrontPlot::chart);

  private FrontPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    String title = "Availability against cost";
    Rows rows = run.rows(FRONT);
    List<Design> designs =
        Selection.read(run, FRONT, row -> design(rows, row)).stream()
            .sorted(Comparator.comparingDouble(Design::cost))
            .toList();
    if (designs.isEmpty()) {
      return figure.empty(title);
    }
    Threshold target = new Threshold("target", run.get(TARGET));
    double[] gaps =
        DoubleStream.concat(
                designs.stream().mapToDouble(Design::unavailability),
                target.value().stream().map(availability -> 1 - availability))
            .toArray();
    Scale nines = Scale.around(gaps, run.get(SCALE));
    // On the scale of nines, what is drawn is the unavailability, upside down.
    ToDoubleFunction<Design> height =
        nines.log() ? design -> nines.clamp(design.unavailability()) : Design::availability;
    if (nines.log() && designs.stream().anyMatch(design -> design.unavailability() == 0)) {
      figure.note("A design that never fails is drawn at the upper edge.");
    }
    Curves curves = new Curves();
    stairs(curves, designs, height);
    Pen points = Pen.points(0, designs.size() > 100);
    curves.line(Curves.column(designs, Design::cost), Curves.column(designs, height), points);
    figure.key(points.key("best design at its cost"));
    Values values = figure.values("Cost", "Availability", "Unavailability", "Design", "Chosen");
    for (Design design : designs) {
      values.point(
          design.cost(),
          height.applyAsDouble(design),
          design.cost(),
          design.availability(),
          design.unavailability(),
          design.text(),
          design.chosen() ? "yes" : "");
    }
    for (Design chosen : designs.stream().filter(Design::chosen).limit(1).toList()) {
      Pen pen = new Pen(Style.VERMILION, null, new Ellipse2D.Double(-6.5, -6.5, 13, 13));
      curves.line(new double[] {chosen.cost()}, new double[] {height.applyAsDouble(chosen)}, pen);
      String figures =
          ": cost "
              + Numbers.brief(chosen.cost())
              + ", availability "
              + Words.number(chosen.availability());
      figure.key(pen.key("chosen", figures));
      if (!chosen.text().isEmpty()) {
        figure.note("Chosen: " + Words.shorten(chosen.text(), 260) + ".");
      }
    }
    ScaleAxis x = ScaleAxis.of("Cost", Scale.around(curves.xs(), Scale.Kind.LINEAR));
    ScaleAxis y =
        nines.log()
            ? ninesAxis(nines)
            : ScaleAxis.of(
                "Availability", Scale.around(target.among(curves.ys()), Scale.Kind.LINEAR));
    XYPlot plot = curves.plot(x, y, figure);
    target
        .value()
        .ifPresent(
            at ->
                plot.addRangeMarker(target.marker(nines.log() ? nines.clamp(1 - at) : at, figure)));
    return figure.chart(title, plot);
  }

  private static void stairs(Curves curves, List<Design> designs, ToDoubleFunction<Design> height) {
    double[] x = new double[2 * designs.size() - 1];
    double[] y = new double[x.length];
    Design best = designs.get(0);
    for (int i = 0; i < x.length; i++) {
      Design design = designs.get(i / 2);
      best = design.unavailability() < best.unavailability() ? design : best;
      x[i] = designs.get((i + 1) / 2).cost();
      y[i] = height.applyAsDouble(best);
    }
    curves.line(x, y, new Pen(Style.shade(0.6), Style.solid(1.5f), null));
  }

  private static ScaleAxis ninesAxis(Scale scale) {
    ScaleAxis axis =
        ScaleAxis.of(
            "Availability (log scale of its distance from 1)",
            scale,
            most ->
                scale.marks(most).stream()
                    .filter(mark -> mark.position() <= 1)
                    .map(mark -> new Scale.Mark(mark.position(), complement(mark)))
                    .toList());
    axis.setInverted(true);
    return axis;
  }

  private static String complement(Scale.Mark mark) {
    return mark.position() < 1e-9
        ? "1 - " + mark.text()
        : BigDecimal.ONE.subtract(new BigDecimal(mark.text())).stripTrailingZeros().toPlainString();
  }

  private static Design design(Rows rows, int row) {
    double availability = rows.nonNegative(AVAILABILITY, row);
    if (availability > 1 + 1e-9) {
      throw rows.refusal(AVAILABILITY, row, Numbers.brief(availability) + " is above 1.");
    }
    return new Design(
        rows.number(COST, row),
        availability,
        rows.has(UNAVAILABILITY, row)
            ? rows.nonNegative(UNAVAILABILITY, row)
            : Math.max(0, 1 - availability),
        rows.has(CHOSEN, row) && rows.name(CHOSEN, row).matches("(?i)true|yes|1"),
        rows.has(DESIGN, row) ? rows.text(DESIGN, row) : "");
  }
}
