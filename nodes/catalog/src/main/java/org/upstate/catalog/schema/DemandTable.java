package org.upstate.catalog.schema;

import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.UpstateException;
import org.upstate.engine.ugf.LoadCurve;

/** The demand table, a load curve, and the setting that stands in for it. */
public final class DemandTable {
  public static final Setting<Double> DEMAND =
      Setting.number("demand", "Demand", 1)
          .unit("performance units")
          .group("Demand")
          .appliesWhen(Condition.unconnected("demand"))
          .help("The system is up while its performance is at least this much.");

  public static final Field LOAD = Field.number("demand", "The performance that is asked for.");
  public static final Field DURATION =
      Field.number("duration", "How long this demand lasts. Without the column, each row lasts 1.")
          .optional();

  private DemandTable() {}

  /** The port, which may be left unconnected. */
  public static Input input(String help) {
    return Input.of("demand", help, LOAD, DURATION).optional();
  }

  /** The load curve at the port, or else the constant {@link #DEMAND}. */
  public static LoadCurve read(Run run, Input port) {
    return run.isConnected(port) ? read(run.rows(port)) : LoadCurve.constant(run.get(DEMAND));
  }

  public static LoadCurve read(Rows rows) {
    if (rows.size() == 0) {
      throw rows.refusal("The load curve has no rows. Fill it, or disconnect it.");
    }
    double[] demands = new double[rows.size()];
    double[] durations = new double[rows.size()];
    for (int row = 0; row < demands.length; row++) {
      demands[row] = rows.number(LOAD, row);
      durations[row] = rows.has(DURATION) ? rows.nonNegative(DURATION, row) : 1;
    }
    try {
      return LoadCurve.of(demands, durations);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
  }
}
