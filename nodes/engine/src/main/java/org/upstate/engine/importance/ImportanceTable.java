package org.upstate.engine.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.unit.When;

/** Collects the values that each importance attains, and what the user must be told of them. */
final class ImportanceTable {
  /** One measure of one unit. The bounds are by time and then by alpha, and NaN until attained. */
  private record Series(double[] values, double[] low, double[] high) {}

  private static final long STEPS_ALONE = 100_000_000;
  private static final long STEPS_BESIDE_OTHERS = 20_000_000;

  private final List<ImportanceMeasure> measures;
  private final When when;
  private final double[] alphas;
  private final int slots;
  private final Map<ImportanceMeasure, Map<String, Series>> series =
      new EnumMap<>(ImportanceMeasure.class);
  private final SortedSet<String> manyStates = new TreeSet<>();
  private final SortedSet<String> doubted = new TreeSet<>();
  private boolean withoutFussellVesely;

  ImportanceTable(List<ImportanceMeasure> measures, When when, double[] alphas) {
    this.measures = measures.stream().distinct().toList();
    this.when = when;
    this.alphas = alphas;
    slots = Math.max(1, when.times().length);
  }

  List<ImportanceMeasure> measures() {
    return measures;
  }

  /** Those of the measures that are still to be computed. */
  Set<ImportanceMeasure> wanted() {
    Set<ImportanceMeasure> wanted = EnumSet.copyOf(measures);
    wanted.removeIf(measure -> withoutFussellVesely && measure == ImportanceMeasure.FUSSELL_VESELY);
    return wanted;
  }

  /** The value at the nominal parameters. */
  void setValue(String unit, ImportanceMeasure measure, int time, double value) {
    series(unit, measure).values()[time] = value;
  }

  /** A value that is attained in the cut of one alpha, and so in all wider ones. */
  void attain(String unit, ImportanceMeasure measure, int time, int level, double value) {
    Series own = series(unit, measure);
    for (int at = time * alphas.length; at <= time * alphas.length + level; at++) {
      if (!Double.isNaN(value)) {
        own.low()[at] = own.low()[at] <= value ? own.low()[at] : value;
        own.high()[at] = own.high()[at] >= value ? own.high()[at] : value;
      }
    }
  }

  void noteManyStates(String unit) {
    manyStates.add(unit);
  }

  void noteDoubt(String unit) {
    doubted.add(unit);
  }

  /**
   * Leaves that measure missing for all units, since a ranking of some would mislead.
   *
   * @throws UpstateException if no other was asked for
   */
  void giveUpFussellVesely() {
    if (measures.size() == 1) {
      throw new UpstateException(tooMuchWork());
    }
    withoutFussellVesely = true;
  }

  /** Beside other measures it gets less, so that they are not kept waiting. */
  long mostFussellVeselySteps() {
    return measures.size() == 1 ? STEPS_ALONE : STEPS_BESIDE_OTHERS;
  }

  private String tooMuchWork() {
    return "'fussell_vesely' is too much work for this system: the limit is "
        + Numbers.count(mostFussellVeselySteps())
        + " steps. Use 'criticality', which is never above it, and close to it where failures are"
        + " rare.";
  }

  private Series series(String unit, ImportanceMeasure measure) {
    return series
        .computeIfAbsent(measure, any -> new TreeMap<>())
        .computeIfAbsent(unit, any -> missing());
  }

  private Series missing() {
    return new Series(
        missing(slots), missing(slots * alphas.length), missing(slots * alphas.length));
  }

  private static double[] missing(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** All results, with the units of each measure ranked at the last time. It gives the warnings. */
  List<Importance> rows(Monitor monitor) {
    List<Importance> rows = new ArrayList<>();
    boolean undefined = false;
    for (ImportanceMeasure measure : measures) {
      Map<String, Series> units = Objects.requireNonNull(series.get(measure));
      boolean isFussellVesely = measure == ImportanceMeasure.FUSSELL_VESELY;
      Set<String> explained =
          !isFussellVesely ? Set.of() : withoutFussellVesely ? units.keySet() : manyStates;
      units.replaceAll((unit, own) -> explained.contains(unit) ? missing() : own);
      for (Map.Entry<String, Series> unit : ranked(units)) {
        add(rows, unit.getKey(), measure, unit.getValue());
        undefined |=
            !explained.contains(unit.getKey())
                && Arrays.stream(unit.getValue().values()).anyMatch(Double::isNaN);
      }
    }
    warn(undefined, monitor);
    return rows;
  }

  /** Values that agree to eleven digits are a tie, which the names decide. */
  private List<Map.Entry<String, Series>> ranked(Map<String, Series> units) {
    return units.entrySet().stream()
        .sorted(Comparator.comparingDouble(unit -> -rank(unit.getValue().values()[slots - 1])))
        .toList();
  }

  private static double rank(double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      return Double.isNaN(value) ? -1 : value;
    }
    int exponent = Math.getExponent(value) - 36;
    return Math.scalb(Math.rint(Math.scalb(value, -exponent)), exponent);
  }

  private void add(List<Importance> rows, String unit, ImportanceMeasure measure, Series own) {
    for (int at = 0; at < own.low().length; at++) {
      int slot = at / alphas.length;
      rows.add(
          new Importance(
              unit,
              measure,
              when instanceof When.LongRun ? Double.NaN : when.times()[slot],
              alphas[at % alphas.length],
              new Estimate(own.values()[slot], own.low()[at], own.high()[at])));
    }
  }

  private void warn(boolean undefined, Monitor monitor) {
    if (withoutFussellVesely) {
      monitor.warn(
          tooMuchWork() + " Its cells are left missing. Asked for alone, it may take more steps.");
    } else if (!manyStates.isEmpty()) {
      monitor.warn(
          "The fussell_vesely of "
              + Names.list(manyStates)
              + " is left missing: it is defined for units that are either up or down. Use"
              + " criticality for units with more levels.");
    }
    if (undefined) {
      monitor.warn(
          "Where the system cannot be down, as at time 0, an importance that would be 0 / 0 is left"
              + " missing.");
    }
    if (!doubted.isEmpty()) {
      monitor.warn(
          "The search for a bound of "
              + Names.list(doubted)
              + " could not rule out a further extreme. Some parameters attain the bounds given,"
              + " but the true range may be wider.");
    }
  }
}
