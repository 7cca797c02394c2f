package org.upstate.catalog.markov;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.SweepTable;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.maintenance.AgeReplacement;
import org.upstate.engine.maintenance.AgeReplacement.Cheapest;
import org.upstate.engine.maintenance.AgeReplacement.CurvePoint;

/** The node Replacement Age. */
final class ReplacementAge {
  private static final List<Map.Entry<String, Function<Cheapest, Estimate>>> MEASURES =
      List.of(
          Map.entry("replacement_age", Cheapest::age),
          Map.entry("cost_rate", Cheapest::costRate),
          Map.entry("run_to_failure_cost_rate", Cheapest::runToFailure),
          Map.entry("cost_saving", Cheapest::saving));

  /** An upper bound on the rows of one unit's two curves. */
  private static final int CURVE_ROWS = 100;

  static final Node NODE =
      Node.declare(
              "replacement-age",
              "Replacement Age",
              "Finds the age at which it is cheapest to replace a unit that wears.")
          .description(
              """
              A unit is replaced by a new one when it fails or when it reaches some age, whichever comes first.
              Replacing early wastes life, and replacing late risks a costly failure. The node finds the age with the
              lowest cost in the long run. Where running to failure is best, the age is infinite and the node says why.
              A unit with a fixed life is replaced just before that ends.

              Connect the first two outputs of Fit Lifetimes, and type the costs of each class into a Table Creator at
              the third port. Or give the laws and the costs in one table. Costs may be in any one currency, and are not
              discounted. Results are for one unit, whatever its count.

              With uncertain parameters, the cheapest age is found anew for each of their values, and `low` and `high`
              span those optima. The cost curve shows what one chosen age may cost. It is often flat, so that a
              convenient age near the cheapest one loses little.
              """)
          .inputs(ReplacementTable.INPUT, BuildMarkovModel.PARAMETERS, ReplacementCosts.INPUT)
          .outputs(
              MeasureTable.output(
                  "For each unit and alpha: the `replacement_age`, its `cost_rate` for each unit of"
                      + " time, the `run_to_failure_cost_rate`, and the share of that which is"
                      + " saved, `cost_saving`."),
              Output.table(
                      "sweeps",
                      "For Plot Sweeps: each unit's cost rate against the age, beside that of"
                          + " running to failure. `low` and `high` are at the lowest alpha.",
                      SweepTable.HEADINGS)
                  .carrying(TimeUnits.COLUMN))
          .settings(SolveOptions.ALPHAS)
          .choosesTimeUnit()
          .runs(ReplacementAge::run);

  private ReplacementAge() {}

  private static List<Result> run(Run run) {
    List<AgeReplacement> units = ReplacementTable.read(run);
    double[] alphas = run.get(SolveOptions.ALPHAS);
    Limit.checkOutput(
        (double) units.size() * Math.max(CURVE_ROWS, MEASURES.size() * alphas.length));
    String axis = "age" + run.timeUnit().map(unit -> " (" + unit + ")").orElse("");
    List<MeasureTable.Entry> entries = new ArrayList<>();
    TableBuilder sweeps = new TableBuilder(SweepTable.HEADINGS);
    Map<String, List<String>> advice = new LinkedHashMap<>();
    for (int i = 0; i < units.size(); i++) {
      AgeReplacement unit = units.get(i);
      Monitor monitor = run.monitor().part(i, units.size());
      try {
        List<Cheapest> cuts = unit.cheapest(alphas, monitor.part(0, 2));
        entries.addAll(entries(unit.name(), cuts));
        Cheapest widest = cuts.get(0);
        List<CurvePoint> curve = unit.curve(widest.alpha(), monitor.part(1, 2));
        add(sweeps, unit.name(), "replace at this age", axis, curve);
        add(
            sweeps,
            unit.name(),
            "run to failure",
            axis,
            curve.stream().map(at -> new CurvePoint(at.age(), widest.runToFailure())).toList());
        advice(unit, widest)
            .ifPresent(
                text -> advice.computeIfAbsent(text, any -> new ArrayList<>()).add(unit.name()));
      } catch (UpstateException refusal) {
        throw refusal.at(Names.quote(unit.name()));
      }
    }
    advice.forEach((text, names) -> run.monitor().warn(Names.list(names) + ": " + text));
    return List.of(MeasureTable.write(entries), sweeps.build());
  }

  private static List<MeasureTable.Entry> entries(String unit, List<Cheapest> cuts) {
    List<MeasureTable.Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Function<Cheapest, Estimate>> measure : MEASURES) {
      for (Cheapest cut : cuts) {
        entries.add(
            new MeasureTable.Entry(
                unit, measure.getKey(), Double.NaN, cut.alpha(), measure.getValue().apply(cut)));
      }
    }
    return entries;
  }

  private static void add(
      TableBuilder sweeps, String unit, String label, String axis, List<CurvePoint> curve) {
    for (CurvePoint point : curve) {
      Estimate rate = point.costRate();
      sweeps.add(
          unit,
          "cost_rate",
          null,
          label,
          axis,
          point.age(),
          null,
          null,
          rate.value(),
          rate.low(),
          rate.high());
    }
  }

  private static Optional<String> advice(AgeReplacement unit, Cheapest widest) {
    return switch (unit.verdict()) {
      case REPLACE -> doubt(widest);
      case FAILURE_IS_NO_DEARER ->
          runToFailure("a failure costs no more than a planned replacement", widest);
      case NO_WEAR -> runToFailure("the failure rate does not rise with age", widest);
      case TOO_LITTLE_WEAR -> runToFailure("the wear is too slight for these costs", widest);
    };
  }

  private static Optional<String> doubt(Cheapest widest) {
    if (widest.saving().value() < 0.01) {
      return Optional.of("Running to failure is nearly as good. The cheapest age saves under 1%.");
    }
    return Optional.of("Within the ranges of the parameters, running to failure may be best.")
        .filter(text -> Double.isInfinite(widest.age().high()));
  }

  private static Optional<String> runToFailure(String reason, Cheapest widest) {
    return Optional.of(
        "Running to failure is best, since "
            + reason
            + (Double.isFinite(widest.age().low())
                ? ". But within the ranges of the parameters, replacing may pay: see 'cost_saving'."
                : "."));
  }
}
