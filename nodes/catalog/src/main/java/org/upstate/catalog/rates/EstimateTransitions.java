package org.upstate.catalog.rates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.upstate.catalog.internal.log.LogSettings;
import org.upstate.catalog.internal.log.StateLog;
import org.upstate.catalog.internal.log.StateNames;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.internal.estimation.RateEstimate;

/** The node that turns a log of states into the tables of a Markov model with fuzzy rates. */
final class EstimateTransitions {
  private enum Observed {
    CHANGES,
    INSPECTIONS
  }

  private static final Setting<Observed> OBSERVED =
      Setting.oneOf(
              "observed",
              "The rows are",
              List.of(
                  Choice.of(
                      Observed.CHANGES,
                      "Changes of state",
                      "Each row says when a state began, and no change is missing."),
                  Choice.of(
                      Observed.INSPECTIONS,
                      "Inspections",
                      "Each row says what was found. Nothing is known of the time between.")))
          .group("Observation")
          .help("How the assets were watched.");
  private static final List<Heading> PARAMETERS =
      List.of(
          Heading.text("parameter"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.number("events"),
          Heading.number("exposure"),
          Heading.text("unit"));

  static final Node NODE =
      Node.declare(
              "estimate-transitions",
              "Estimate Transitions",
              "Turns a log of states, or inspections, into a Markov model's rates, with their"
                  + " uncertainty.")
          .description(
              """
              Use it where a unit has more states than up and down: full, derated and off, or grades
              of wear. Its three tables go straight into Build Markov Model. Each rate is a triangular
              fuzzy number: the estimate is its peak, and the confidence interval its foot. A rate is
              named `FROM_TO`, with `_` for characters that a formula cannot take, unless
              `transitions` names it.

              From a log of changes, a rate is the number of its moves over the time in the state that
              they leave, with the exact chi-square interval. An asset is watched from its first row
              to the window's end, so give every asset a first row, even if it never changed.

              From inspections, the rates are those under which the findings are most likely, with
              profile-likelihood intervals. An asset may pass through states unseen, so list the
              possible moves in `transitions`. Every state, even a failure, counts as found only at an
              inspection.

              A move that is listed but never seen has the rate 0 with an upper bound. A rate that the
              data do not determine is left out of `parameters`, with a warning. A log does not say
              what a state delivers: write that in the setting `performance`.
              """)
          .inputs(StateLog.INPUT, TransitionList.INPUT)
          .outputs(
              Output.table(
                  "transitions", "Each move, with the name of its rate.", TransitionList.HEADINGS),
              Output.table(
                  "parameters",
                  "The rates, each with its `events` and its `exposure`: the time in the states"
                      + " that it leaves. From inspections, both are what the fit expects.",
                  PARAMETERS),
              Output.table(
                  "states",
                  "Each state, with `performance` and `initial` where the settings give them.",
                  StateLevels::headings))
          .settings(OBSERVED)
          .settings(LogSettings.WINDOW)
          .settings(LogSettings.CONFIDENCE, StateLevels.PERFORMANCE, StateLevels.INITIAL)
          .settings(LogSettings.DATES)
          .timeUnit(LogSettings::timeUnit)
          .rule(LogSettings::check)
          .runs(EstimateTransitions::run);

  private EstimateTransitions() {}

  private static List<Result> run(Run run) {
    StateNames states = new StateNames();
    TransitionList transitions = new TransitionList(states);
    if (run.isConnected(TransitionList.INPUT)) {
      transitions.read(run.rows(TransitionList.INPUT));
    }
    StateLog log = new StateLog(run, states);
    Table levels = StateLevels.table(run, states);
    TransitionEvidence evidence = new TransitionEvidence(run, log, states, transitions);
    List<RateEstimate> estimates =
        run.get(OBSERVED) == Observed.CHANGES ? evidence.fromChanges() : evidence.fromInspections();
    return List.of(
        transitions.table(log.unit()),
        parameters(transitions.parameters(), estimates, log, run.monitor()),
        levels);
  }

  private static Table parameters(
      List<String> names, List<RateEstimate> estimates, StateLog log, Monitor monitor) {
    TableBuilder table = new TableBuilder(PARAMETERS);
    double unit = log.perUnit();
    List<String> zero = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      RateEstimate rate = estimates.get(i);
      if (!rate.isDetermined()) {
        open.add(Names.quote(names.get(i)) + " (" + range(rate, unit) + ")");
        continue;
      }
      if (rate.value() == 0) {
        zero.add(names.get(i));
      }
      table.add(
          names.get(i),
          rate.value() * unit,
          rate.low() * unit,
          rate.high() * unit,
          rate.events(),
          rate.exposure() / unit,
          log.unit().map(TimeUnit::rateSymbol).orElse(null));
    }
    if (!zero.isEmpty()) {
      monitor.warn(
          "The data show no move at the rate "
              + Names.list(zero)
              + ", so its estimate is 0, and nominal results never make that move. Judge by the"
              + " upper bound.");
    }
    if (!open.isEmpty()) {
      monitor.warn(
          "The data do not determine "
              + String.join(", ", open.subList(0, Math.min(5, open.size())))
              + (open.size() > 5 ? " and " + (open.size() - 5) + " more" : "")
              + ". The table 'parameters' leaves such rates out. In the table 'transitions', give"
              + " each as a number from another source, let it share another rate's name, or remove"
              + " its move.");
    }
    return table.build();
  }

  private static String range(RateEstimate rate, double unit) {
    if (Double.isFinite(rate.high())) {
      return "several values from "
          + rough(rate.low() * unit)
          + " to "
          + rough(rate.high() * unit)
          + " fit equally well";
    }
    if (rate.low() > 0) {
      return "at least " + rough(rate.low() * unit) + ", with no upper bound";
    }
    return rate.exposure() == 0 ? "no time was seen in its state" : "any value fits";
  }

  private static String rough(double value) {
    return Numbers.format(new BigDecimal(value, new MathContext(3)).doubleValue());
  }
}
