package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;

/** The node that draws the states and transitions of a model. */
final class StateDiagramPlot {
  private enum Labels {
    FORMULA,
    VALUE,
    NONE
  }

  private static final Setting<Labels> LABELS =
      Setting.oneOf(
              "labels",
              "Arrow labels",
              List.of(
                  Choice.of(Labels.FORMULA, "Formula", "The rate as it was typed."),
                  Choice.of(Labels.VALUE, "Value", "The rate's nominal value."),
                  Choice.of(Labels.NONE, "None", "No label.")))
          .group(Selection.GROUP)
          .help("What stands beside each arrow.");
  private static final Setting<OptionalDouble> DEMAND =
      Setting.optionalNumber("demand", "Demand")
          .group(Selection.GROUP)
          .help("States that deliver less are down. Left empty: those that deliver nothing.");
  private static final Setting<Integer> MOST_STATES =
      Setting.integer("max_states", "Most states", 25, 1, 60)
          .group(Selection.GROUP)
          .advanced()
          .help("Of a larger model, only this many states near the start are drawn.");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-state-diagram",
                  "Plot State Diagram",
                  "Draws the states and transitions of a model, to check what was typed.")
              .description(
                  """
                  Each state is a box with its name and its performance: up at the best performance,
                  degraded below that, and down when it delivers nothing or misses the demand. A
                  start state has a thick border. Each arrow carries its rate; repeated transitions
                  are added up. A performance that is a formula is shown with its nominal value,
                  which decides the colour.

                  The layout is automatic. The chart shows one component. Of a large one it shows
                  the states nearest to the start, and says so.
                  """)
              .inputs(ModelTable.INPUT)
              .settings(Selection.ONE_COMPONENT, LABELS, DEMAND, MOST_STATES),
          StateDiagramPlot::chart);

  private StateDiagramPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    Model model = ModelTable.read(run.rows(ModelTable.INPUT), run.monitor().part(0, 2));
    if (model.components().isEmpty()) {
      return figure.empty("State diagram");
    }
    Selection<Component> selection =
        new Selection<>(
                run, figure, model.components(), c -> new ResultKey(c.name(), "", Double.NaN))
            .oneComponent();
    Component component = selection.rows().get(0);
    double[] nominal = model.parameters().nominal();
    Labels labels = run.get(LABELS);
    StateGraph graph =
        StateGraph.of(
            component,
            run.get(MOST_STATES),
            run.get(DEMAND),
            rates -> label(rates, labels, nominal));
    Diagram diagram = Diagram.of(graph, figure.width() - 40, figure.height() - 100, run.monitor());
    String title = selection.what("State diagram");
    figure.note("The number in each box is the state's performance.");
    component.timed().stream()
        .filter(each -> each.from() == each.to())
        .limit(3)
        .forEach(
            loop ->
                figure.note(
                    "Not drawn: "
                        + Names.quote(component.states().get(loop.from()))
                        + " starts anew after "
                        + loop.clock()
                        + "."));
    if (!component.hasFixedLevels()) {
      figure.note("A formula has its nominal value in brackets, which decides the colour.");
    }
    if (graph.states().size() < component.states().size()) {
      String cut =
          Numbers.count(graph.states().size())
              + " of "
              + Numbers.count(component.states().size())
              + " states";
      title += ": " + cut;
      figure.note("Only the states nearest to the start, and the arrows among them, are drawn.");
      run.monitor().warn("The diagram shows only " + cut + ", those nearest to the start.");
    }
    if (diagram.unlabelled() > 0) {
      figure.note(
          "There is no room for the rate of " + Words.count(diagram.unlabelled(), "arrow") + ".");
    }
    if (diagram.overlaps() > 0) {
      run.monitor().warn("The diagram is too crowded to read well. Lower the setting max_states.");
    }
    addKeys(graph, figure);
    addValues(diagram, nominal, figure);
    return figure.chart(title, new DiagramPainter(diagram));
  }

  private static String label(List<Clock> rates, Labels labels, double[] nominal) {
    if (labels != Labels.NONE && Double.isNaN(sum(rates, nominal))) {
      return rates.stream()
          .map(clock -> (labels == Labels.VALUE ? atNominal(clock, nominal) : clock).toString())
          .collect(Collectors.joining(" or "));
    }
    return switch (labels) {
      case FORMULA -> rates.stream().map(Clock::toString).collect(Collectors.joining(" + "));
      case VALUE -> Words.number(sum(rates, nominal));
      case NONE -> "";
    };
  }

  private static Clock atNominal(Clock clock, double[] nominal) {
    List<Formula> figures =
        clock.formulas().stream()
            .map(each -> Formula.parse(Numbers.brief(each.value(nominal)), Map.of()))
            .toList();
    if (clock instanceof Clock.Delay delay) {
      return new Clock.Delay(delay.law(), figures.get(0), figures.get(1), delay.sizeIsMean());
    }
    return clock instanceof Clock.Tests
        ? new Clock.Tests(figures.get(0), figures.get(1))
        : new Clock.Rate(figures.get(0));
  }

  /** NaN where a clock has no rate. */
  private static double sum(List<Clock> clocks, double[] nominal) {
    return clocks.stream()
        .mapToDouble(
            clock ->
                clock instanceof Clock.Rate constant ? constant.rate().value(nominal) : Double.NaN)
        .sum();
  }

  private static void addValues(Diagram diagram, double[] nominal, Figure figure) {
    Values values =
        figure.values("State", "Performance", "Start probability", "To", "Rate", "Nominal rate");
    List<StateGraph.State> states = diagram.graph.states();
    for (int i = 0; i < states.size(); i++) {
      StateGraph.State state = states.get(i);
      Rectangle2D box = diagram.boxes.get(i).bounds();
      Object[] cells = {state.name(), state.performance(), state.start(), "", "", ""};
      values.area(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY(), cells);
    }
    for (int i = 0; i < diagram.paths.size(); i++) {
      StateGraph.Arrow arrow = diagram.graph.arrows().get(i);
      Point2D middle = diagram.paths.get(i).get(diagram.paths.get(i).size() / 2);
      values.point(
          middle.getX(),
          middle.getY(),
          states.get(arrow.from()).name(),
          "",
          "",
          states.get(arrow.to()).name(),
          label(arrow.clocks(), Labels.FORMULA, nominal),
          sum(arrow.clocks(), nominal));
    }
  }

  private static void addKeys(StateGraph graph, Figure figure) {
    graph.states().stream()
        .map(StateGraph.State::health)
        .distinct()
        .sorted()
        .forEach(
            health ->
                figure.key(Style.swatch(health.name().toLowerCase(Locale.ROOT), health.colour())));
    figure.key(
        new LegendItem(
            "start",
            null,
            null,
            null,
            new Rectangle2D.Double(-7, -5, 14, 10),
            Color.WHITE,
            Style.solid(2.5f),
            Style.INK));
  }
}
