package org.upstate.catalog.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.OwnFailures;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.schema.DistributionReader;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Result;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.ugf.Degradation;
import org.upstate.engine.ugf.Distribution;

/** The Degrade Performance node. */
final class DegradePerformance {
  private static final Field COMPONENT =
      Field.name("component", "The component that wears.")
          .called("asset", "equipment", "name", "unit");
  private static final Field SHAPE =
      Field.number("shape", "Above 1, the performance holds up at first and then drops.")
          .called("beta", "\u03b2", "weibull shape");
  private static final Field SCALE =
      Field.number("scale", "The time at which 36.8% of the performance is left.")
          .holding(Quantity.TIME)
          .called("eta", "\u03b7", "weibull scale", "characteristic life")
          .optional();
  private static final Field KNEE_TIME =
      Field.number("knee_time", "Instead of a scale: a time at which the share left is known.")
          .holding(Quantity.TIME)
          .optional();
  private static final Field KNEE_LEVEL =
      Field.number("knee_level", "The share that is left at the knee time, such as 0.99.")
          .optional();

  private static final Input DISTRIBUTION =
      DistributionReader.input("The performance distribution of each component over time.");
  private static final Input DEGRADATION =
      Input.of(
          "degradation",
          "One row for each component that wears: its shape, and its scale or its knee.",
          COMPONENT,
          SHAPE,
          SCALE,
          KNEE_TIME,
          KNEE_LEVEL);

  static final Node NODE =
      Node.declare(
              "degrade-performance",
              "Degrade Performance",
              "Lets the performance of components fade with their age.")
          .description(
              """
              A worn pump still runs, but delivers less. This node multiplies each performance of a
              component at time t by exp(-(t / scale)^shape).
              Probabilities and their bounds do not change. Put it between Solve Kolmogorov ODE
              and Compose UGF.

              Give each component its `shape`, and either its `scale` or a knee. A knee is one known
              point of the curve: `knee_time` 200 and `knee_level` 0.99 say that 99% is left after
              200 hours. Components without a row keep their performance.

              Age is counted from time 0, and a repair does not reset it. A component that wears
              needs times, so it cannot come from Steady State.
              """)
          .inputs(DISTRIBUTION, DEGRADATION)
          .outputs(
              DistributionWriter.output("The same rows, with the performance that is left.")
                  .carrying(CauseMarks.COLUMN, Copies.COLUMN))
          .runs(DegradePerformance::run);

  private DegradePerformance() {}

  private static List<Result> run(Run run) {
    Rows rows = run.rows(DISTRIBUTION);
    List<DistributionReader.Entry> entries =
        DistributionReader.read(rows, run.monitor().part(0, 2));
    Map<String, Degradation> curves =
        curves(
            run.rows(DEGRADATION),
            new CauseDistributions(rows, DistributionReader.byComponent(entries)).components(),
            run.monitor());
    DistributionWriter writer = new DistributionWriter();
    for (int i = 0; i < entries.size(); i++) {
      DistributionReader.Entry entry = entries.get(i);
      String name = entry.key().component();
      Degradation curve = curves.get(OwnFailures.named(name).map(OwnFailures::member).orElse(name));
      if (curve != null && Double.isNaN(entry.key().time())) {
        throw rows.refusal(
            MeasureTable.TIME,
            entry.rows()[0],
            Names.quote(entry.key().component())
                + " wears with age, so it needs a time and cannot be in the long run. Use Solve"
                + " Kolmogorov ODE.");
      }
      double share = curve == null ? 1 : curve.share(entry.key().time());
      write(entry, share, rows, writer, run.monitor().part(1, 2).part(i, entries.size()));
    }
    run.warnIfUnitsCannotMeet(DEGRADATION);
    Copies copies = Copies.read(rows, MeasureTable.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    CauseMarks causes =
        CauseMarks.read(rows, MeasureTable.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    return List.of(copies.appendTo(causes.appendTo(writer.build())));
  }

  private static void write(
      DistributionReader.Entry entry,
      double share,
      Rows rows,
      DistributionWriter writer,
      Monitor monitor) {
    Distribution distribution = entry.distribution();
    for (int i = 0; i < entry.rows().length; i++) {
      if (i % 4096 == 0) {
        monitor.step(i, entry.rows().length);
      }
      int row = entry.rows()[i];
      double performance = entry.states().performance()[i];
      // With nothing left, all states fall into one level, which has the tails of the lowest.
      int level = share == 0 ? 0 : distribution.indexOf(performance);
      writer.add(
          entry.key(),
          rows.has(DistributionReader.STATE, row) ? rows.name(DistributionReader.STATE, row) : null,
          share * performance + 0.0,
          entry.states().estimate(i),
          distribution.atLeast(level).range(),
          distribution.below(level).range());
    }
  }

  /** An unknown name is refused while it could be a slip for a component that has no row. */
  private static Map<String, Degradation> curves(Rows rows, Set<String> known, Monitor monitor) {
    Map<String, Degradation> curves = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.name(COMPONENT, row);
      if (curves.put(name, curve(rows, row)) != null) {
        throw rows.refusal(COMPONENT, row, Names.quote(name) + " stands in an earlier row too.");
      }
    }
    List<String> unknown = curves.keySet().stream().filter(name -> !known.contains(name)).toList();
    List<String> unworn = known.stream().filter(name -> !curves.containsKey(name)).toList();
    if (!unknown.isEmpty() && !unworn.isEmpty()) {
      String name = unknown.get(0);
      throw rows.refusal(
          COMPONENT,
          List.copyOf(curves.keySet()).indexOf(name),
          Names.quote(name) + " is not in the distribution." + Names.suggest(name, unworn));
    }
    if (!unknown.isEmpty()) {
      monitor.warn("The distribution does not have these components: " + Names.list(unknown) + ".");
    }
    return curves;
  }

  private static Degradation curve(Rows rows, int row) {
    double shape = positive(rows, SHAPE, row);
    boolean knee = rows.has(KNEE_TIME, row) || rows.has(KNEE_LEVEL, row);
    if (knee == rows.has(SCALE, row)) {
      throw rows.refusal(
          row,
          "Give either a scale, or a knee_time and a knee_level" + (knee ? ", not both." : "."));
    }
    if (!knee) {
      return Degradation.ofScale(shape, positive(rows, SCALE, row));
    }
    double level = positive(rows, KNEE_LEVEL, row);
    if (level >= 1) {
      throw rows.refusal(KNEE_LEVEL, row, "It must be a share below 1, such as 0.99 for 99%.");
    }
    return Degradation.ofKnee(shape, positive(rows, KNEE_TIME, row), level);
  }

  private static double positive(Rows rows, Field field, int row) {
    double value = rows.number(field, row);
    if (value <= 0) {
      throw rows.refusal(field, row, Numbers.brief(value) + " is not above 0.");
    }
    return value;
  }
}
