package org.upstate.engine.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/** Holds a simulation against the exact methods. */
public final class Simulated {
  private Simulated() {}

  static List<Simulation.Result> run(
      Simulation simulation, ModelBuilder plant, double demand, When when, Metric... measures) {
    return simulation.run(
        plant.system(Monitor.SILENT),
        plant.build().parameters(),
        LoadCurve.constant(demand),
        List.of(measures),
        when,
        Monitor.SILENT);
  }

  public static void assertAgrees(
      ModelBuilder plant, double demand, When when, Metric... measures) {
    Analysis exact = plant.analyse(Monitor.SILENT).withDemand(demand);
    for (Simulation.Result each :
        run(
            new Simulation(when.times().length == 0 ? 100 : 2_000, 1, 0, 4e6),
            plant,
            demand,
            when,
            measures)) {
      assertHolds(
          each,
          Double.isNaN(each.time())
              ? exact.value(each.measure())
              : exact.value(each.measure(), each.time()));
    }
  }

  /** Within 2.2 times the confidence interval, which is some 4.4 standard errors. */
  static void assertHolds(Simulation.Result result, double truth) {
    Estimate found = result.estimate();
    double room = found.low() == found.high() ? 0 : 0.6 * (found.high() - found.low());
    assertThat(truth)
        .as("%s", result)
        .isBetween(found.low() * (1 - 1e-9) - room, found.high() * (1 + 1e-9) + room);
  }
}
