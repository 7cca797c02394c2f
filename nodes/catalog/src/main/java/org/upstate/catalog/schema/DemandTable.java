package org.upstate.catalog.schema;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Monitor;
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

  public static final Field LOAD =
      Field.number("demand", "The performance that is asked for.")
          .holding(Quantity.AMOUNT)
          .called("load", "demand level", "load level", "required capacity", "required output")
          .listing();
  public static final Field DURATION =
      Field.number("duration", "How long this demand lasts. Without the column, each row lasts 1.")
          .holding(Quantity.TIME)
          .called("hours", "hrs", "days", "weeks", "hours per year", "h/yr", "length")
          .perhaps("probability", "share", "weight", "frequency", "fraction")
          .otherwise(Absence.of("each load lasts 1", Absence.Evidence.ANY_FIGURES));

  private static final int FEWEST_STEPS = 5;

  private DemandTable() {}

  /** The port, which may be left unconnected. */
  public static Input input(String help) {
    return Input.of("demand", help, LOAD, DURATION).optional();
  }

  /** The load curve at the port, or else the constant {@link #DEMAND}. */
  public static LoadCurve read(Run run, Input port) {
    if (!run.isConnected(port)) {
      return LoadCurve.constant(run.get(DEMAND));
    }
    LoadCurve curve = read(run.rows(port));
    warnOfTimes(run.rows(port), run.monitor());
    return curve;
  }

  /** How long each row lasts, for a reader that takes the demands as formulas. */
  public static double[] durations(Rows rows, Monitor monitor) {
    double[] durations = durations(rows);
    curve(rows, new double[durations.length], durations);
    warnOfTimes(rows, monitor);
    return durations;
  }

  private static void warnOfTimes(Rows rows, Monitor monitor) {
    if (risesEvenly(rows)) {
      monitor.warn(
          rows.place()
              + ": The durations rise in even steps, as times of day or of the year do. If they"
              + " are such times, leave the setting duration_column empty.");
    }
  }

  private static boolean risesEvenly(Rows rows) {
    if (!rows.has(DURATION) || rows.size() < FEWEST_STEPS) {
      return false;
    }
    IntToDoubleFunction step = row -> rows.number(DURATION, row) - rows.number(DURATION, row - 1);
    double first = step.applyAsDouble(1);
    return first > 0
        && IntStream.range(2, rows.size())
            .allMatch(row -> Math.abs(step.applyAsDouble(row) - first) <= 1e-6 * first);
  }

  public static LoadCurve read(Rows rows) {
    double[] demands =
        IntStream.range(0, rows.size()).mapToDouble(row -> rows.number(LOAD, row)).toArray();
    return curve(rows, demands, durations(rows));
  }

  private static double[] durations(Rows rows) {
    if (rows.size() == 0) {
      throw rows.refusal("The load curve has no rows. Fill it, or disconnect it.");
    }
    return IntStream.range(0, rows.size())
        .mapToDouble(row -> rows.has(DURATION) ? rows.nonNegative(DURATION, row) : 1)
        .toArray();
  }

  private static LoadCurve curve(Rows rows, double[] demands, double[] durations) {
    try {
      return LoadCurve.of(demands, durations);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
  }
}
