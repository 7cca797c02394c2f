package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.ParameterTable;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Posfust;

/** The node that narrows fuzzy rates to their posfust intervals. */
final class PosfustRates {
  private static final Input PARAMETERS =
      ParameterTable.input("Fuzzy rates, for instance from Fuzzify Rates.");
  private static final Setting<Integer> GRID_POINTS =
      Setting.integer("grid_points", "Grid points", 11, 3, 10_001)
          .group("Grid")
          .help(
              "How many evenly spaced points, from `low` to `high`, sample each rate."
                  + " A finer grid gives a wider interval, tending to the cut at 0.5.");
  private static final List<Heading> FOCAL =
      Stream.concat(
              Stream.of(Heading.text("parameter")),
              Stream.of("set", "alpha", "low", "high", "points", "posfust", "necfust", "grade")
                  .map(Heading::number))
          .toList();

  static final Node NODE =
      Node.declare(
              "posfust-rates",
              "Posfust Rates",
              "Narrows each fuzzy rate to one interval, by its posfust and necfust measures.")
          .description(
              """
              Use it to carry one interval for each rate through a study. Each rate is sampled on a grid.
              The points that reach a grade of membership form a focal set. Its posfust
              (possibility) measure is its highest grade, and its necfust (necessity) measure is
              one minus the highest grade outside it.

              The mean of the largest posfust and the smallest necfust measure is a grade, and the
              rate's cut at that grade is its interval. On 11 points, the trapezoid (0, 0.2, 0.3,
              0.5) has the grade 0.625 and the interval from 0.125 to 0.375.

              The interval depends on the grid, and leaves out values that are possible but less
              plausible. The node warns when no grid point is fully plausible. Exact values and
              intervals stay as they are, and so do the nominal value and other columns.
              """)
          .inputs(PARAMETERS)
          .outputs(
              RewrittenParameters.output(PARAMETERS, "The same rows, each rate now an interval."),
              Output.table(
                  "focal",
                  "Each rate's focal sets, from the smallest: the `alpha` that defines the set, its"
                      + " first and last point (`low`, `high`), its number of `points`, its two"
                      + " measures, and the `grade` at which the rate was cut.",
                  FOCAL))
          .settings(GRID_POINTS)
          .choosesTimeUnit()
          .runs(PosfustRates::run);

  private PosfustRates() {}

  private static List<Result> run(Run run) {
    Map<String, FuzzyNumber> parameters = ParameterTable.read(run.rows(PARAMETERS));
    int gridPoints = run.get(GRID_POINTS);
    Limit.OUTPUT_ROWS.check((double) parameters.size() * gridPoints);
    Limit.checkMemory(70.0 * parameters.size() * gridPoints, "The table of focal sets");
    RewrittenParameters result = new RewrittenParameters();
    TableBuilder focal = new TableBuilder(FOCAL);
    List<String> missed = new ArrayList<>();
    int done = 0;
    for (Map.Entry<String, FuzzyNumber> parameter : parameters.entrySet()) {
      run.monitor().step(done++, parameters.size());
      String name = parameter.getKey();
      Posfust posfust = Posfust.of(parameter.getValue(), gridPoints);
      double low = posfust.interval().low();
      double high = posfust.interval().high();
      result.add(name, new FuzzyNumber(low, low, high, high, parameter.getValue().value()));
      int index = 0;
      for (Posfust.FocalSet set : posfust.focalSets()) {
        focal.add(
            name,
            ++index,
            set.alpha(),
            set.span().low(),
            set.span().high(),
            set.points(),
            set.posfust(),
            set.necfust(),
            posfust.grade());
      }
      if (!posfust.reachesCore()) {
        missed.add(name);
      }
    }
    if (!missed.isEmpty()) {
      run.monitor()
          .warn(
              "No grid point falls on a fully plausible value of "
                  + Names.list(missed)
                  + ", so the posfust measure stays below 1 and the interval depends strongly on"
                  + " the grid. Try another number of grid_points.");
    }
    return List.of(result.build(run.rows(PARAMETERS), run.settings()), focal.build());
  }
}
