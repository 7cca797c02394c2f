package org.upstate.catalog.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.DemandCheck;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.DistributionReader;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.Result;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.ugf.Distribution;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.ugf.LoadCurve;

/** The Evaluate Demand node. */
final class EvaluateDemand {
  private static final Input DISTRIBUTION =
      DistributionReader.input("The performance distribution of a system, or of several.");
  private static final Input LOAD_CURVE =
      DemandTable.input(
          "A load curve of numbers. When it is connected, the setting Demand is not used. For a"
              + " demand that is a formula, use Reliability Measures.");

  static final Node NODE =
      Node.declare(
              "evaluate-demand",
              "Evaluate Demand",
              "Tells how well a performance distribution meets a demand or a load curve.")
          .description(
              """
              The system is up while its performance is at least the demand. For each component,
              time and alpha, the node gives `availability` (the probability of being up),
              `unavailability`, `expected_performance`, and `expected_shortfall` (by how much the
              performance falls short of the demand, on average). Unavailability is summed from the
              down states, so it stays accurate however small it is.

              With a load curve, these are averages weighted by duration, and there are two more:
              `loss_duration` is the expected time in which the demand is not met, and `unserved`
              is the expected amount that is not delivered. For megawatts and hours they are the
              loss of load expectation in hours, and the energy not served in megawatt-hours.

              Against one demand, the bounds on availability and unavailability are of the same
              kind as the input's: attained after `exact`, enclosing after `tight` or `interval`.
              The other bounds combine the worst and the best case of each level, so they enclose
              what the input's bounds allow, and may be wider than any parameters attain.
              """)
          .inputs(DISTRIBUTION, LOAD_CURVE)
          .outputs(MeasureTable.output("One row for each component, measure, time and alpha."))
          .settings(DemandTable.DEMAND)
          .runs(EvaluateDemand::run);

  private EvaluateDemand() {}

  private static List<Result> run(Run run) {
    LoadCurve curve = DemandTable.read(run, LOAD_CURVE);
    boolean totals = run.isConnected(LOAD_CURVE);
    List<DistributionReader.Entry> all =
        DistributionReader.read(run.rows(DISTRIBUTION), run.monitor().part(0, 2));
    Monitor monitor = run.monitor().part(1, 2);
    List<MeasureTable.Entry> results = new ArrayList<>();
    int done = 0;
    Copies.read(run.rows(DISTRIBUTION), MeasureTable.COMPONENT, MeasureTable.DEFAULT_COMPONENT)
        .warnOfSingleUnits("put Compose UGF in front", monitor);
    Map<String, List<DistributionReader.Entry>> components = DistributionReader.byComponent(all);
    checkDemand(components, curve, monitor);
    for (List<DistributionReader.Entry> entries : components.values()) {
      Map<String, List<Estimate>> byMeasure = new LinkedHashMap<>();
      for (DistributionReader.Entry entry : entries) {
        monitor.step(done++, all.size());
        Map<String, Estimate> measures = measures(entry.distribution(), curve, totals, monitor);
        Limit.checkOutput((double) measures.size() * all.size());
        measures.forEach(
            (name, value) -> byMeasure.computeIfAbsent(name, key -> new ArrayList<>()).add(value));
      }
      byMeasure.forEach((name, values) -> results.addAll(rows(name, entries, values, monitor)));
    }
    return List.of(MeasureTable.write(results));
  }

  /** One warning of each kind is enough for a fleet. */
  private static void checkDemand(
      Map<String, List<DistributionReader.Entry>> components, LoadCurve curve, Monitor monitor) {
    DemandCheck.warnIfSlight(
        components.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(entry -> Arrays.stream(entry.distribution().levels())),
        curve,
        monitor);
    double least = Arrays.stream(curve.demands()).min().orElse(0);
    List<String> never = new ArrayList<>();
    List<String> onlyNew = new ArrayList<>();
    components.forEach(
        (name, entries) -> {
          double[] best =
              entries.stream()
                  .map(DistributionReader.Entry::distribution)
                  .mapToDouble(distribution -> distribution.level(distribution.size() - 1))
                  .toArray();
          double most = Arrays.stream(best).max().orElse(0);
          if (!Levels.meets(most, least)) {
            never.add(name);
          } else if (Levels.meets(least, most)
              && Arrays.stream(best).anyMatch(level -> !Levels.meets(level, least))) {
            onlyNew.add(name);
          }
        });
    String demand = "The demand of " + Numbers.brief(least);
    if (!never.isEmpty()) {
      monitor.warn(
          demand
              + " is above the best performance of "
              + Names.list(never)
              + ", so the availability is 0. Check the demand against the performances.");
    }
    if (!onlyNew.isEmpty()) {
      monitor.warn(
          demand
              + " is the full performance of "
              + Names.list(onlyNew)
              + ", so the slightest wear makes the availability 0. Set the demand that must be"
              + " met.");
    }
  }

  private static Map<String, Estimate> measures(
      Distribution distribution, LoadCurve curve, boolean totals, Monitor monitor) {
    double[] levels = distribution.levels();
    double[] met = curve.met(levels);
    if (IntStream.range(1, met.length)
        .anyMatch(i -> met[i] > met[i - 1] && distribution.isClipped(i))) {
      monitor.warn(
          "An upper bound on availability or unavailability is a sum of interval bounds that"
              + " passes 1, and was clipped to 1.");
    }
    Estimate unavailability = distribution.meanOfFalling(curve.missed(levels));
    Estimate shortfall = distribution.meanOfFalling(curve.shortfall(levels));
    Map<String, Estimate> measures = new LinkedHashMap<>();
    measures.put("availability", distribution.meanOfRising(met));
    measures.put("unavailability", unavailability);
    measures.put("expected_performance", distribution.meanOfRising(levels));
    measures.put("expected_shortfall", shortfall);
    if (totals) {
      measures.put("loss_duration", times(unavailability, curve.duration()));
      measures.put("unserved", times(shortfall, curve.duration()));
    }
    return measures;
  }

  private static Estimate times(Estimate mean, double duration) {
    return new Estimate(mean.value() * duration, mean.low() * duration, mean.high() * duration);
  }

  private static List<MeasureTable.Entry> rows(
      String measure,
      List<DistributionReader.Entry> entries,
      List<Estimate> values,
      Monitor monitor) {
    Deque<MeasureTable.Entry> rows = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      DistributionWriter.Key key = entries.get(i).key();
      Estimate value = values.get(i);
      if (!rows.isEmpty() && Double.compare(rows.getFirst().time(), key.time()) == 0) {
        value = Nesting.mend(value, rows.getFirst().estimate(), monitor);
      }
      rows.addFirst(
          new MeasureTable.Entry(key.component(), measure, key.time(), key.alpha(), value));
    }
    return List.copyOf(rows);
  }
}
