package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.FuzzyResults;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.AlphaCuts;
import org.upstate.engine.fuzzy.Interval;

/** The node that reduces each fuzzy result to one number, and holds it against a target. */
final class Defuzzify {
  private enum Method {
    CENTROID,
    MEAN_OF_MAXIMA,
    LOWER,
    UPPER
  }

  private enum Direction {
    AT_LEAST,
    AT_MOST
  }

  private static final Input MEASURES = MeasureTable.input("Results with their bounds by alpha.");
  private static final Setting<Method> METHOD =
      Setting.oneOf(
              "method",
              "Method",
              List.of(
                  Choice.of(
                      Method.CENTROID,
                      "Centroid",
                      "The centre of the area under the membership function."),
                  Choice.of(
                      Method.MEAN_OF_MAXIMA,
                      "Mean of maxima",
                      "The middle of the fully plausible values."),
                  Choice.of(
                      Method.LOWER,
                      "Lower bound",
                      "The low end of the bounds at an alpha, a cautious figure where more is"
                          + " better."),
                  Choice.of(
                      Method.UPPER,
                      "Upper bound",
                      "The high end of the bounds at an alpha, a cautious figure where less is"
                          + " better.")))
          .group("One number")
          .help("How a fuzzy result becomes one number.");
  private static final Setting<Double> ALPHA =
      Setting.number("alpha", "Alpha", 0)
          .within(NumberRange.from(0).to(1))
          .appliesWhen(Condition.oneOf(METHOD, List.of(Method.LOWER, Method.UPPER)))
          .group("One number")
          .help(
              "Where to take the end: 0 counts every possible value, 1 only the fully plausible.");
  private static final Setting<OptionalDouble> TARGET =
      Setting.optionalNumber("target", "Target")
          .group("Target")
          .help("A value to meet, such as 0.95. Left empty, no target is checked.");
  private static final Setting<Direction> DIRECTION =
      Setting.oneOf(
              "direction",
              "The result must be",
              List.of(
                  Choice.of(Direction.AT_LEAST, "At least the target", "Suits availability."),
                  Choice.of(
                      Direction.AT_MOST,
                      "At most the target",
                      "Suits unavailability or a shortfall.")))
          .appliesWhen(Condition.filled(TARGET))
          .group("Target")
          .help("On which side of the target a result meets it.");
  private static final Setting<String> TARGET_MEASURE =
      Setting.text("target_measure", "Measure", "")
          .naming("measure")
          .appliesWhen(Condition.filled(TARGET))
          .group("Target")
          .help("The measure that the target is for. Left empty, every row is held against it.");

  static final Node NODE =
      Node.declare(
              "defuzzify",
              "Defuzzify",
              "Reduces each fuzzy result to one number, and says how surely a target is met.")
          .description(
              """
              The rows of one component, measure and time form one fuzzy result, taken as linear
              between its alphas. It becomes one row, with the chosen number in `value`, `low` and
              `high`. The centroid and a target need the alphas 0 and 1. A lone row at alpha 1 is an
              exact value or an interval. A result with an infinite bound has an infinite centroid.

              With a target, two grades from 0 to 1 are added. The `possibility` says how plausible
              it is that the target is met: at 0 it is out of reach. The `necessity` says how
              certain it is: at 1 even the worst case meets it. Promise on the necessity. Neither
              is a probability.
              """)
          .inputs(MEASURES)
          .outputs(
              Output.table(
                      "measures",
                      "One row per result; with a target, also `target`, `possibility` and"
                          + " `necessity`.",
                      Defuzzify::headings)
                  .carrying(TimeUnits.COLUMN))
          .settings(METHOD, ALPHA, TARGET, DIRECTION, TARGET_MEASURE)
          .runs(Defuzzify::run);

  private Defuzzify() {}

  private static boolean hasTarget(Settings settings) {
    return settings.get(TARGET).isPresent();
  }

  private static List<Heading> headings(Settings settings) {
    List<Heading> headings = new ArrayList<>(MeasureTable.HEADINGS);
    if (hasTarget(settings)) {
      Stream.of("target", "possibility", "necessity").map(Heading::number).forEach(headings::add);
    }
    return headings;
  }

  private static List<Result> run(Run run) {
    Rows rows = run.rows(MEASURES);
    List<List<Entry>> results = FuzzyResults.read(rows, run.monitor());
    OptionalDouble target = run.get(TARGET);
    String aimedAt = target.isPresent() ? targetMeasure(run, results) : "";
    TableBuilder table = new TableBuilder(headings(run.settings()));
    for (int i = 0; i < results.size(); i++) {
      run.monitor().step(i, results.size());
      Entry first = results.get(i).get(0);
      try {
        AlphaCuts cuts = cuts(results.get(i));
        double value = reduce(cuts, run);
        List<Object> cells =
            new ArrayList<>(
                List.of(first.component(), first.measure(), first.time(), 1, value, value, value));
        if (target.isPresent()) {
          cells.addAll(
              aimedAt.isEmpty() || aimedAt.equalsIgnoreCase(first.measure())
                  ? verdict(cuts, target.getAsDouble(), run.get(DIRECTION))
                  : Collections.nCopies(3, Double.NaN));
        }
        table.add(cells.toArray());
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place() + ", " + FuzzyResults.describe(first));
      }
    }
    return List.of(table.build());
  }

  private static String targetMeasure(Run run, List<List<Entry>> results) {
    String wanted = run.get(TARGET_MEASURE);
    List<String> measures = results.stream().map(cuts -> cuts.get(0).measure()).distinct().toList();
    if (wanted.isEmpty()
        || measures.isEmpty()
        || measures.stream().anyMatch(wanted::equalsIgnoreCase)) {
      return wanted;
    }
    throw new UpstateException(
        "The setting target_measure asks for "
            + Names.quote(wanted)
            + ", but the table has only "
            + Names.list(measures)
            + "."
            + Names.suggest(wanted, measures));
  }

  private static AlphaCuts cuts(List<Entry> rows) {
    return AlphaCuts.of(
        rows.stream().mapToDouble(Entry::alpha).toArray(),
        rows.stream()
            .map(row -> new Interval(row.estimate().low(), row.estimate().high()))
            .toList());
  }

  private static double reduce(AlphaCuts cuts, Run run) {
    return switch (run.get(METHOD)) {
      case CENTROID -> cuts.centroid();
      case MEAN_OF_MAXIMA -> cuts.meanOfMaxima();
      case LOWER -> cuts.lower(run.get(ALPHA));
      case UPPER -> cuts.upper(run.get(ALPHA));
    };
  }

  private static List<Double> verdict(AlphaCuts cuts, double target, Direction direction) {
    AlphaCuts rising = direction == Direction.AT_LEAST ? cuts : cuts.negated();
    double least = direction == Direction.AT_LEAST ? target : -target;
    return List.of(target, rising.possibilityAtLeast(least), rising.necessityAtLeast(least));
  }
}
