package org.upstate.catalog.internal.lifetimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.internal.lifetimes.Lifetime;

/** The lifetimes table: ages at which units failed, or were still working. */
public final class LifetimeTable {
  static final Field TIME =
      Field.number("time", "The unit's age when it failed, or when it was last seen working.")
          .labelled("Age")
          .holding(Quantity.TIME)
          .called("age", "life", "lifetime", "time to failure", "ttf", "age at failure")
          .called("hours", "days", "operating hours", "running hours", "operating time")
          .called("failure time", "time in service");
  static final Field FAILED =
      Field.name("failed", "`1` or `yes` for a failure, `0` or `no` for a unit that still worked.")
          .labelled("Failed or still working")
          .called("failure", "has failed", "f/s", "f or s", "state f or s")
          .presumably("status", "state", "event")
          .optional();
  static final Field COUNT =
      Field.number("count", "How many units the row stands for.")
          .called("quantity", "qty", "number in state", "number of units", "frequency")
          .perhaps("n", "number", "units", "weight")
          .otherwise(Absence.of("each row is one unit", Evidence.UNEXPLAINED_FIGURES));
  static final Field AFTER =
      Field.number(
              "after", "For a failure found at an inspection, the age at the one before, or 0.")
          .labelled("Last seen working")
          .holding(Quantity.TIME)
          .called("last inspected", "last inspection", "previous inspection", "last good")
          .perhaps("start", "from", "lower", "left")
          .otherwise(Absence.of("each failure's age is known", Evidence.NAME));
  static final Field CLASS =
      Field.name("class", "The kind of unit. Each has a fit of its own.")
          .labelled("Kind of unit")
          .called("equipment class", "asset class", "equipment type", "asset type")
          .perhaps("type", "group", "model", "kind", "component", "failure mode")
          .grouping()
          .otherwise(Absence.of("all units are of one kind", Evidence.NAME));
  static final Field ASSET = LogFields.ASSET;

  public static final Input INPUT =
      Input.of(
          "lifetimes",
          "One row for each failure, and one for each unit that still works.",
          TIME,
          FAILED,
          COUNT,
          AFTER,
          CLASS,
          ASSET);

  private static final int MOST_DISTINCT = 200_000;
  private static final long MOST_UNITS = 1_000_000_000;
  private static final Set<String> FAILURES =
      Set.of("1", "yes", "y", "true", "f", "fail", "failed", "failure");
  private static final Set<String> SURVIVORS =
      Set.of(
          "0",
          "no",
          "n",
          "false",
          "s",
          "suspended",
          "suspension",
          "censored",
          "right censored",
          "survived",
          "running",
          "working",
          "in service",
          "ok");

  private LifetimeTable() {}

  /** The classes, in order of their first rows. */
  public static List<Sample> read(Run run) {
    Rows rows = run.rows(INPUT);
    Map<String, List<Sample.Entry>> classes = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().checkCancelled();
      Lifetime lifetime = lifetime(rows, row);
      classes
          .computeIfAbsent(rows.name(CLASS, row, ""), name -> new ArrayList<>())
          .add(new Sample.Entry(row, rows.name(ASSET, row, ""), lifetime));
    }
    List<Sample> samples = new ArrayList<>();
    classes.forEach((name, entries) -> samples.add(new Sample(rows, name, entries)));
    long distinct = samples.stream().mapToLong(sample -> sample.lifetimes().size()).sum();
    if (distinct > MOST_DISTINCT) {
      throw rows.refusal(
          "There are "
              + Numbers.count(distinct)
              + " different lifetimes, and the limit is "
              + Numbers.count(MOST_DISTINCT)
              + ". Round the ages.");
    }
    if (!rows.has(FAILED) && rows.size() > 0) {
      run.monitor()
          .warn(
              rows.place()
                  + " has no column 'failed', so every row was taken for a failure."
                  + " Units that still work belong in it too, or the lives come out too short.");
    }
    return samples;
  }

  private static Lifetime lifetime(Rows rows, int row) {
    double time = rows.nonNegative(TIME, row);
    int count = rows.has(COUNT) ? rows.whole(COUNT, row, MOST_UNITS) : 1;
    double after = rows.has(AFTER, row) ? rows.nonNegative(AFTER, row) : time;
    if (!failed(rows, row)) {
      if (after != time) {
        throw rows.refusal(
            AFTER,
            row,
            "A unit that still works was last seen working at its own age. Leave this cell empty.");
      }
      return new Lifetime(time, Double.POSITIVE_INFINITY, count);
    }
    if (time == 0) {
      throw rows.refusal(
          TIME,
          row,
          "No law lets a unit fail at the age 0. Give the age by which it had failed, with 0 in"
              + " 'after'.");
    }
    if (after > time) {
      throw rows.refusal(
          AFTER,
          row,
          "It is later than the age at which the failure was found, " + Numbers.brief(time) + ".");
    }
    // A difference of rounding is no interval.
    return new Lifetime(after > time * (1 - 1e-9) ? time : after, time, count);
  }

  private static boolean failed(Rows rows, int row) {
    String word = rows.name(FAILED, row, "1");
    String key = word.toLowerCase(Locale.ROOT);
    if (!FAILURES.contains(key) && !SURVIVORS.contains(key)) {
      throw rows.refusal(
          FAILED,
          row,
          Names.quote(word)
              + " is neither 1 (failed) nor 0 (still working). A number of units belongs in"
              + " 'count'.");
    }
    return FAILURES.contains(key);
  }
}
