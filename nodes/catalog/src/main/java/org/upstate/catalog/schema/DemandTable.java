package org.upstate.catalog.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.model.Parameters;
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
          .called("system load", "system demand")
          .listing();
  public static final Field DURATION =
      Field.number("duration", "How long this demand lasts. Without the column, each row lasts 1.")
          .holding(Quantity.TIME)
          .called("hours", "hrs", "days", "weeks", "hours per year", "h/yr", "length")
          .called("number of hours", "no. of hours", "annual hours", "operating hours", "months")
          .perhaps("probability", "share", "weight", "frequency", "fraction")
          .otherwise(Absence.of("each load lasts 1", Absence.Evidence.ANY_FIGURES));

  private static final int FEWEST_STEPS = 5;

  /** A date with a clock time such as 00:15. */
  private static final Pattern WITHIN_AN_HOUR =
      Pattern.compile("[\\d./-]{8,10}[ T]\\d\\d?:(?!00)\\d\\d.{0,30}");

  private DemandTable() {}

  /** The port, which may be left unconnected. */
  public static Input input(String help) {
    return Input.of("demand", help, LOAD, DURATION).optional();
  }

  /** The port of a node that knows the parameters, so that its cells may be formulas. */
  public static Input formulaInput(String help) {
    return Input.of(
            "demand", help, UnitFields.withFormulas(LOAD), UnitFields.withFormulas(DURATION))
        .optional();
  }

  /** The load curve at a {@link #formulaInput}, or else the constant {@link #DEMAND}. */
  public static FuzzyLoadCurve read(Run run, Input port, Parameters parameters) {
    if (!run.isConnected(port)
        || (firstText(run.rows(port), LOAD) < 0 && firstText(run.rows(port), DURATION) < 0)) {
      return FuzzyLoadCurve.of(read(run, port));
    }
    Rows rows = run.rows(port);
    FormulaReader formulas = new FormulaReader(parameters);
    List<Formula> demands = new ArrayList<>();
    List<Formula> durations = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      demands.add(formulas.readSigned(rows, LOAD, row, "demand"));
      durations.add(rows.has(DURATION) ? duration(run, rows, row, formulas) : Formula.constant(1));
    }
    if (firstText(rows, DURATION) < 0) {
      warnOfTimes(rows, run.monitor());
    }
    try {
      return FuzzyLoadCurve.of(demands, durations, parameters);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
  }

  /** A model does not say which of its parameters were converted to its unit of time already. */
  private static Formula duration(Run run, Rows rows, int row, FormulaReader formulas) {
    Formula duration = formulas.readAmount(rows, DURATION, row, "duration");
    if (duration.parameters().length > 0
        && run.timeUnit().isPresent()
        && rows.headerUnit(DURATION).filter(unit -> unit != run.timeUnit().get()).isPresent()) {
      throw rows.refusal(
          DURATION,
          row,
          "A duration that uses a parameter must be in the model's unit of time, "
              + run.timeUnit().get().symbol()
              + ", but the header states another.");
    }
    return duration;
  }

  /** The first row whose cell is filled and no number, or -1. */
  private static int firstText(Rows rows, Field field) {
    if (!rows.has(field) || rows.column(field).heading().type() != ColumnType.TEXT) {
      return -1;
    }
    Column cells = rows.column(field);
    return IntStream.range(0, rows.size())
        .filter(row -> Double.isNaN(cells.number(row)) && !cells.isBlank(row))
        .findFirst()
        .orElse(-1);
  }

  private static void requireNumbers(Rows rows, Field field) {
    int row = firstText(rows, field);
    if (row >= 0) {
      throw rows.refusal(
          field,
          row,
          Names.quote(rows.text(field, row))
              + " is not a number. For a formula over a model's parameters, use Reliability"
              + " Measures.");
    }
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

  private static void warnOfTimes(Rows rows, Monitor monitor) {
    if (risesEvenly(rows)) {
      monitor.warn(
          rows.place()
              + ": The durations rise in even steps, as times of day or of the year do. If they"
              + " are such times, leave the setting duration_column empty.");
    }
    for (Column column : rows.has(DURATION) ? List.<Column>of() : rows.unread()) {
      if (column.texts().stream().limit(FEWEST_STEPS).anyMatch(WITHIN_AN_HOUR.asMatchPredicate())) {
        monitor.warn(
            rows.place()
                + " has no 'duration', so each load lasts 1, but the times in "
                + Names.quote(column.heading().name())
                + " are not full hours. Add a column of durations.");
      }
    }
  }

  private static boolean risesEvenly(Rows rows) {
    if (!rows.has(DURATION) || rows.size() < FEWEST_STEPS) {
      return false;
    }
    IntToDoubleFunction step = row -> rows.number(DURATION, row) - rows.number(DURATION, row - 1);
    double first = step.applyAsDouble(1);
    // The hours of a day start again from where they began.
    IntPredicate restarts =
        row -> row >= FEWEST_STEPS && rows.number(DURATION, row) == rows.number(DURATION, 0);
    return first > 0
        && IntStream.range(2, rows.size())
            .filter(restarts.negate())
            .allMatch(row -> Math.abs(step.applyAsDouble(row) - first) <= 1e-6 * first);
  }

  public static LoadCurve read(Rows rows) {
    if (rows.size() == 0) {
      throw rows.refusal("The load curve has no rows. Fill it, or disconnect it.");
    }
    requireNumbers(rows, LOAD);
    requireNumbers(rows, DURATION);
    double[] demands = new double[rows.size()];
    double[] durations = new double[rows.size()];
    Column loads = rows.column(LOAD);
    boolean timed = rows.has(DURATION);
    for (int row = 0; row < demands.length; row++) {
      double load = loads.number(row);
      demands[row] = Double.isFinite(load) ? load : rows.number(LOAD, row);
      durations[row] = timed ? rows.nonNegative(DURATION, row) : 1;
    }
    try {
      return LoadCurve.of(demands, durations);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place());
    }
  }
}
