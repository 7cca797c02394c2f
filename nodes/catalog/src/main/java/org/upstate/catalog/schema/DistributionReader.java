package org.upstate.catalog.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.table.Column;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.ugf.Distribution;
import org.upstate.engine.ugf.States;
import org.upstate.engine.ugf.TailBounds;

/** Reads the distribution table, whether a node wrote it or a user typed it in. */
public final class DistributionReader {
  private static final Absence NO_BOUNDS =
      Absence.of("its probabilities are exact", Absence.Evidence.NAME);

  public static final Field PERFORMANCE =
      UnitFields.performance("What the component delivers in this state.");
  public static final Field STATE = Field.name("state", "The name of the state.").optional();
  public static final Field PROBABILITY =
      Field.number(
              "probability",
              "The probability at the nominal parameters. It may be left out where `low` and"
                  + " `high` are given.")
          .called("prob", "state probability")
          .optional();
  public static final Field LOW =
      bound("low", "The lowest probability of this row.")
          .called("lower", "lower bound", "min", "probability low")
          .otherwise(NO_BOUNDS);
  public static final Field HIGH =
      bound("high", "The highest probability of this row.")
          .called("upper", "upper bound", "max", "probability high")
          .otherwise(NO_BOUNDS);

  private static final List<Field> TAILS =
      List.of(
          bound("at_least_low", "The lowest probability of this performance or more."),
          bound("at_least_high", "The highest probability of this performance or more."),
          bound("below_low", "The lowest probability of less than this performance."),
          bound("below_high", "The highest probability of less than this performance."));

  /** A sum this near to one is taken as one. Up to the second, it is scaled with a warning. */
  private static final double ROUNDING = 1e-9;

  private static final double COARSE_ROUNDING = 1e-6;

  /**
   * One distribution.
   *
   * @param rows the table's row for each of the states
   * @param distribution the same states, merged by performance level
   */
  public record Entry(
      DistributionWriter.Key key, int[] rows, States states, Distribution distribution) {}

  private final Rows rows;
  private final Monitor monitor;
  private final Set<String> scaled = new LinkedHashSet<>();
  private final Set<String> edited = new LinkedHashSet<>();

  private DistributionReader(Rows rows, Monitor monitor) {
    this.rows = rows;
    this.monitor = monitor;
  }

  public static Input input(String help) {
    Stream<Field> first =
        Stream.of(
            MeasureTable.COMPONENT,
            MeasureTable.TIME,
            MeasureTable.ALPHA,
            STATE,
            PERFORMANCE,
            PROBABILITY,
            LOW,
            HIGH);
    Stream<Field> last =
        Stream.concat(
            TAILS.stream(), Stream.of(CauseMarks.COLUMN, Copies.COLUMN, TimeUnits.COLUMN));
    return Input.of("distribution", help, Stream.concat(first, last).toArray(Field[]::new));
  }

  /**
   * The distributions: components in order of appearance, then by rising time with the long run
   * last, then by rising alpha. Times and alphas that differ only by rounding are made equal.
   */
  public static List<Entry> read(Rows rows, Monitor monitor) {
    DistributionReader reader = new DistributionReader(rows, monitor);
    Map<DistributionWriter.Key, int[]> groups = DistributionRows.group(rows, monitor);
    List<Entry> entries = new ArrayList<>();
    groups.forEach(
        (key, own) -> {
          monitor.step(entries.size(), groups.size());
          entries.add(reader.entry(key, own));
        });
    reader.carryNominalValues(entries);
    if (!reader.scaled.isEmpty()) {
      monitor.warn(
          "The probabilities of "
              + Names.list(reader.scaled)
              + " sum to one only roughly, and were scaled. Check that no row is missing.");
    }
    if (!reader.edited.isEmpty()) {
      monitor.warn(
          "The at_least and below columns of "
              + Names.list(reader.edited)
              + " do not fit the other columns, as if rows were removed or edited. They were"
              + " ignored, and the bounds were worked out from low and high.");
    }
    return entries;
  }

  /** The entries of each component, in the same order. */
  public static Map<String, List<Entry>> byComponent(List<Entry> entries) {
    Map<String, List<Entry>> components = new LinkedHashMap<>();
    for (Entry entry : entries) {
      components.computeIfAbsent(entry.key().component(), name -> new ArrayList<>()).add(entry);
    }
    return components;
  }

  /** The distribution's place, for messages: {@code 'pump' at time 5 and alpha 0.5}. */
  private static String describe(DistributionWriter.Key key) {
    return Names.quote(key.component())
        + (Double.isNaN(key.time()) ? "" : " at time " + Numbers.brief(key.time()))
        + (key.alpha() == 1 ? "" : " at alpha " + Numbers.brief(key.alpha()));
  }

  private static Field bound(String name, String help) {
    return Field.number(name, help).optional();
  }

  private Entry entry(DistributionWriter.Key key, int[] own) {
    double[] performance = cells(PERFORMANCE, own);
    for (int i = 0; i < own.length; i++) {
      if (!Double.isFinite(performance[i])) {
        performance[i] = rows.number(PERFORMANCE, own[i]);
      }
    }
    States states = states(own, performance);
    checkSum(key, states, own[0]);
    if (!rows.has(PROBABILITY, own[0])) {
      refuseRepeatedStates(key, own);
    }
    return bounded(key, own, states);
  }

  /** Bounds alone can still allow a sum of one when rows are repeated. */
  private void refuseRepeatedStates(DistributionWriter.Key key, int[] own) {
    Set<String> seen = new HashSet<>();
    for (int row : own) {
      if (rows.has(STATE, row) && !seen.add(rows.name(STATE, row))) {
        throw rows.refusal(
            STATE, row, "An earlier row has this state of " + describe(key) + " too.");
      }
    }
  }

  /** Alpha-cuts that give bounds alone take the nominal values of the cut above, where they can. */
  private void carryNominalValues(List<Entry> entries) {
    for (int i = entries.size() - 2; i >= 0; i--) {
      Entry outer = entries.get(i);
      Entry inner = entries.get(i + 1);
      if (!rows.has(PROBABILITY, outer.rows()[0])
          && outer.key().component().equals(inner.key().component())
          && Double.compare(outer.key().time(), inner.key().time()) == 0) {
        Optional<States> centred = outer.states().around(inner.states());
        if (centred.isPresent()) {
          entries.set(i, bounded(outer.key(), outer.rows(), centred.get()));
        }
      }
    }
  }

  private Entry bounded(DistributionWriter.Key key, int[] own, States states) {
    Optional<TailBounds> tails = rows.has(LOW, own[0]) ? tails(own) : Optional.empty();
    Optional<Distribution> fitted = tails.flatMap(stated -> stated.fit(states));
    if (tails.isPresent() && fitted.isEmpty()) {
      edited.add(key.component());
    }
    return new Entry(key, own, states, fitted.orElseGet(() -> Distribution.of(states)));
  }

  private States states(int[] own, double[] performance) {
    double[] probability = probabilities(PROBABILITY, own);
    double[] low = probabilities(LOW, own);
    double[] high = probabilities(HIGH, own);
    boolean boundsOnly = Arrays.stream(probability).allMatch(Double::isNaN);
    for (int i = 0; i < own.length; i++) {
      boolean bounded = !Double.isNaN(low[i]) || !Double.isNaN(high[i]);
      if (!bounded || !boundsOnly) {
        require(PROBABILITY, own[i], probability[i]);
      }
      low[i] = bounded ? require(LOW, own[i], low[i]) : probability[i];
      high[i] = bounded ? require(HIGH, own[i], high[i]) : probability[i];
      checkOrder(LOW, own[i], low[i], HIGH, high[i], 0);
      // A solver's endpoints, which come with tails, need not lie on both sides of the value.
      if (low[i] == high[i] || !rows.has(TAILS.get(0), own[i])) {
        checkOrder(LOW, own[i], low[i], PROBABILITY, probability[i], ROUNDING);
        checkOrder(PROBABILITY, own[i], probability[i], HIGH, high[i], ROUNDING);
      }
    }
    return boundsOnly
        ? States.between(performance, low, high)
        : new States(performance, probability, low, high);
  }

  /** The value, or the table's own refusal of the cell that lacks it. */
  private double require(Field field, int row, double value) {
    return Double.isNaN(value) ? rows.number(field, row) : value;
  }

  private void checkOrder(Field lesser, int row, double a, Field greater, double b, double slack) {
    if (a > b * (1 + slack)) {
      throw rows.refusal(
          lesser,
          row,
          Numbers.brief(a) + " is above " + greater.name() + " (" + Numbers.brief(b) + ").");
    }
  }

  private void checkSum(DistributionWriter.Key key, States states, int row) {
    double sum = Arrays.stream(states.probability()).sum();
    if (Math.abs(sum - 1) > COARSE_ROUNDING) {
      String bounds = sum > 1 ? "lower bounds" : "upper bounds";
      throw rows.refusal(
          row,
          "The "
              + (rows.has(PROBABILITY, row) ? "probabilities" : bounds)
              + " of "
              + describe(key)
              + " sum to "
              + Numbers.brief(sum)
              + ", but a distribution must sum to 1. Look for a missing or repeated row.");
    }
    if (Math.abs(sum - 1) > ROUNDING) {
      scaled.add(key.component());
    }
  }

  /** The stated tails, unless a cell of them is empty. */
  private Optional<TailBounds> tails(int[] own) {
    List<double[]> tails = TAILS.stream().map(field -> probabilities(field, own)).toList();
    for (double[] tail : tails) {
      for (double value : tail) {
        if (Double.isNaN(value)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new TailBounds(tails.get(0), tails.get(1), tails.get(2), tails.get(3)));
  }

  /** Numbers from 0 to 1, and NaN for empty cells. */
  private double[] probabilities(Field field, int[] own) {
    double[] values = cells(field, own);
    for (int i = 0; i < own.length; i++) {
      if (!(values[i] >= 0 && values[i] <= 1) && rows.has(field, own[i])) {
        double value = rows.nonNegative(field, own[i]);
        if (value > 1 + ROUNDING) {
          throw rows.refusal(
              field, own[i], Numbers.brief(value) + " is above 1, so it is not a probability.");
        }
        values[i] = 1;
      }
    }
    return values;
  }

  private double[] cells(Field field, int[] own) {
    monitor.checkCancelled();
    double[] values = new double[own.length];
    if (rows.has(field)) {
      Column column = rows.column(field);
      for (int i = 0; i < own.length; i++) {
        values[i] = column.number(own[i]) + 0.0;
      }
    } else {
      Arrays.fill(values, Double.NaN);
    }
    return values;
  }
}
