package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.ParameterTable;
import org.upstate.catalog.table.Result;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Spread;

/** The node that puts a spread around crisp parameters. */
final class FuzzifyRates {
  private enum Shape {
    TRIANGULAR,
    TRAPEZOIDAL,
    INTERVAL
  }

  private static final Input PARAMETERS =
      ParameterTable.input("One row per rate or other parameter, with its nominal `value`.");
  private static final Setting<Shape> SHAPE =
      Setting.oneOf(
              "shape",
              "Shape",
              List.of(
                  Choice.of(
                      Shape.TRIANGULAR,
                      "Triangle",
                      "The value is the most plausible, and plausibility falls to nothing at the"
                          + " spread."),
                  Choice.of(
                      Shape.TRAPEZOIDAL,
                      "Trapezoid",
                      "Everything in the core is fully plausible, and plausibility falls to nothing"
                          + " at the spread."),
                  Choice.of(
                      Shape.INTERVAL,
                      "Interval",
                      "Everything within the spread is fully plausible.")))
          .group("Uncertainty")
          .help("How plausibility falls away from the nominal value.");
  private static final Setting<Double> SPREAD =
      percent("spread_percent", "Spread", 15)
          .help("How far the true value may lie to either side of the nominal value.");
  private static final Setting<Double> CORE =
      percent("core_percent", "Core", 5)
          .atMost(SPREAD)
          .appliesWhen(Condition.is(SHAPE, Shape.TRAPEZOIDAL))
          .help("How far the fully plausible values reach to either side.");

  static final Node NODE =
      Node.declare(
              "fuzzify-rates",
              "Fuzzify Rates",
              "Turns rates that are only roughly known into fuzzy numbers or intervals.")
          .description(
              """
              A rate from a handbook or from an expert is seldom exact. This node puts a spread
              around each value: at 15%, a failure rate of 0.02 may be anything from 0.017 to 0.023.
              The nodes that follow carry this doubt through to the result.

              A row that has its own `low` and `high` keeps them. To keep one parameter exact, give
              it a `low` and a `high` equal to its value. Other columns pass through.

              A value never changes its sign: a spread above 100% stops at zero, with a warning. A
              value of zero has no spread, and stays exact.
              """)
          .inputs(PARAMETERS)
          .outputs(
              RewrittenParameters.output(
                  PARAMETERS, "The same rows, with `low`, `core_low`, `core_high` and `high`."))
          .settings(SHAPE, SPREAD, CORE)
          .choosesTimeUnit()
          .runs(FuzzifyRates::run);

  private FuzzifyRates() {}

  private static Setting<Double> percent(String key, String label, double initial) {
    return Setting.number(key, label, initial)
        .within(NumberRange.from(0))
        .unit("%")
        .group("Uncertainty");
  }

  private static Spread spread(Settings settings) {
    double support = settings.get(SPREAD);
    double core =
        switch (settings.get(SHAPE)) {
          case TRIANGULAR -> 0;
          case TRAPEZOIDAL -> settings.get(CORE);
          case INTERVAL -> support;
        };
    return new Spread(core / 100, support / 100);
  }

  private static List<Result> run(Run run) {
    Rows rows = run.rows(PARAMETERS);
    Spread spread = spread(run.settings());
    RewrittenParameters result = new RewrittenParameters();
    List<String> zeros = new ArrayList<>();
    List<String> stopped = new ArrayList<>();
    int row = 0;
    for (Map.Entry<String, FuzzyNumber> parameter : ParameterTable.read(rows).entrySet()) {
      run.monitor().step(row, rows.size());
      FuzzyNumber number = parameter.getValue();
      if (!rows.has(ParameterTable.LOW, row)) {
        if (number.value() == 0 && spread.support() > 0) {
          zeros.add(parameter.getKey());
        } else if (spread.support() > 1) {
          stopped.add(parameter.getKey());
        }
        try {
          number = spread.around(number.value());
        } catch (UpstateException overflow) {
          throw overflow.at(rows.place(row));
        }
      }
      result.add(parameter.getKey(), number);
      row++;
    }
    if (!zeros.isEmpty()) {
      run.monitor()
          .warn(
              "A value of zero has no spread and stays exact: "
                  + Names.list(zeros)
                  + ". Give such a row its own low and high to make it uncertain.");
    }
    if (!stopped.isEmpty()) {
      run.monitor()
          .warn(
              "A spread above 100% would change the sign of "
                  + Names.list(stopped)
                  + ", so the range stops at zero.");
    }
    return List.of(result.build(rows, run.settings()));
  }
}
