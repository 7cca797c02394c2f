package org.upstate.catalog.internal.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.fuzzy.Interval;

/**
 * The outages table, with its observation window.
 *
 * @param entries when assets entered service, as far as the log says
 * @param perUnit how many units of its times make the node's unit of time
 * @param unit that unit, if it is known
 */
public record OutageLog(
    List<Line> lines,
    Map<String, Double> entries,
    Interval window,
    boolean failuresOnly,
    double perUnit,
    Optional<TimeUnit> unit) {
  /**
   * One row. A row that only lists an asset has NaN for its times.
   *
   * @param asset empty in a table without assets
   * @param className empty where the row has none
   * @param end infinite while the outage is open
   */
  public record Line(int row, String asset, String className, double start, double end) {
    public boolean isOutage() {
      return !Double.isNaN(start);
    }

    public Line in(String otherClass) {
      return new Line(row, asset, otherClass, start, end);
    }
  }

  private static final Absence NO_ENDS =
      Absence.of("it lists failures only, with no time down", Evidence.ANY_FIGURES);

  static final Field START =
      Field.moment("start", "When it went down: a number, or a date and time.")
          .labelled("Start of the outage")
          .called("start date", "start time", "start datetime", "start date time", "date", "from")
          .called("started", "started at", "begin", "outage start", "downtime start", "down at")
          .called("down from", "stopped", "stopped at", "failed at", "failure date", "failure time")
          .called("malfunction start", "malfunct. start", "timestamp", "datetime")
          .presumably("time", "reported", "opened", "down");
  static final Field END =
      Field.moment("end", "When it was back up. A missing cell means that it is still down.")
          .labelled("End of the outage")
          .called("end date", "end time", "end datetime", "end date time", "to", "until", "ended")
          .called("ended at", "finish", "outage end", "downtime end", "up at", "restarted")
          .called("restored", "restored at", "repaired", "repaired at", "back in service")
          .called("return to service", "malfunction end", "malfunct. end")
          .presumably("closed", "completed", "resolved", "up")
          .perhaps("stop", "repair date")
          .otherwise(NO_ENDS);
  public static final Field CLASS =
      Field.name(
              "class",
              "The type of asset or the cause of failure. Without it, the rates are for the whole"
                  + " fleet.")
          .grouping()
          .optional();
  static final Field DURATION =
      Field.number(
              "duration",
              "How long it was down, in a table without `end`. With neither, the log lists failures"
                  + " only.")
          .holding(Quantity.TIME)
          .called("downtime", "down time", "outage duration", "time down", "hours down", "ttr")
          .called("lost time", "breakdown duration", "breakdown dur.")
          .presumably("repair time", "time to repair", "length", "hours", "minutes")
          .otherwise(NO_ENDS)
          .added();
  static final Field START_TIME =
      Field.moment("start_time", "The clock time, where `start` is a date without one.")
          .called("time", "time of day", "from time", "begin time", "malfunction start time")
          .added();
  static final Field END_TIME =
      Field.moment(
              "end_time",
              "The clock time, where `end` is a date without one. Without `end`, the first such"
                  + " time after the start.")
          .called("to time", "finish time", "malfunction end time")
          .otherwise(NO_ENDS)
          .added();
  static final Field IN_SERVICE =
      Field.moment(
              "in_service",
              "When the asset entered service, if that was within the window. A row with no `start`"
                  + " lists an asset that never failed.")
          .called("in service date", "in service since", "in service from", "commissioned")
          .called("commissioning date")
          .perhaps("installed", "install date", "installation date")
          .added();

  public static final Input INPUT =
      Input.of(
          "outages",
          "One row per outage, such as a work-order export.",
          LogFields.ASSET,
          START,
          END,
          CLASS,
          DURATION,
          START_TIME,
          END_TIME,
          IN_SERVICE);

  /** The log; or nothing when it has no times and the settings give no window either. */
  public static Optional<OutageLog> read(Run run) {
    return new OutageReader(run).read();
  }
}
