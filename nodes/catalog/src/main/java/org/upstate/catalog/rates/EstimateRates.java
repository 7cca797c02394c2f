package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.internal.log.LogSettings;
import org.upstate.catalog.internal.log.OutageLog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.estimation.PoissonRate;
import org.upstate.engine.estimation.Spells;
import org.upstate.engine.fuzzy.FuzzyNumber;

/** The node that turns a log of outages into fuzzy failure and repair rates. */
final class EstimateRates {
  /**
   * One row of the result.
   *
   * @param isOfKnownSpells false for up times where the log does not say which asset failed
   */
  private record Rate(
      String name, String className, long assets, Spells spells, boolean isOfKnownSpells) {}

  private static final List<Heading> HEADINGS =
      List.of(
          Heading.text("parameter"),
          Heading.number("value"),
          Heading.number("low"),
          Heading.number("high"),
          Heading.text("class"),
          Heading.number("assets"),
          Heading.number("events"),
          Heading.number("exposure"),
          Heading.text("unit"));

  static final Node NODE =
      Node.declare(
              "estimate-rates",
              "Estimate Rates",
              "Turns a log of outages into failure and repair rates, with their uncertainty.")
          .description(
              """
              The failure rate is the number of failures over the time that assets were up, and the
              repair rate the number of repairs over the time that they were down. Each is a
              triangular fuzzy number: the estimate is its peak, and the chi-square confidence
              interval its foot. They are named `failure_rate` and `repair_rate`; with a `class`
              column, `pump_failure_rate` and so on, with `_` for characters that a formula cannot
              take.

              Set the window and the fleet size: quiet months and assets that never failed are not
              in the log, but they count. Times are numbers, date and time cells, or text such as
              `2026-03-04 14:30`, `4 Mar 2026 2:30 PM` or `2026-03-04T14:30+01:00`. A `duration` may
              stand in for the `end`. A log with neither gives the failure rate alone.

              Rows of one asset that repeat, overlap or touch are merged into one outage. An outage
              begun before the window adds down time but no failure, and one that is unfinished at
              its end adds down time but no repair. A row of zero length is a failure and an instant
              repair. A date such as 9999-12-31 or 1970-01-01 counts as missing. A warning names the
              rows that were merged or left out.

              A class without a failure has the rate 0 with an upper bound. A rate without any
              exposure cannot be estimated, and is left out with a warning. The node also warns when
              up or down times are plainly not exponential, as Markov models assume them to be.
              """)
          .inputs(OutageLog.INPUT)
          .outputs(
              Output.table(
                  "parameters",
                  "The rates, each with its number of `assets`, its `events` (failures or repairs)"
                      + " and its `exposure` (up time or down time).",
                  HEADINGS))
          .settings(LogSettings.WINDOW)
          .settings(FleetSize.SETTING, LogSettings.CONFIDENCE, OutageClasses.KIND)
          .settings(LogSettings.DATES)
          .timeUnit(LogSettings::timeUnit)
          .rule(LogSettings::check)
          .runs(EstimateRates::run);

  private EstimateRates() {}

  private static List<Result> run(Run run) {
    Monitor monitor = run.monitor();
    Optional<OutageLog> log = OutageLog.read(run);
    if (log.isEmpty()) {
      monitor.warn("The log has no outages and no window, so there is nothing to estimate.");
      return List.of(new TableBuilder(HEADINGS).build());
    }
    List<Fleet> fleets = Fleet.of(log.get(), run);
    OutageReport.warn(fleets, log.get(), run);
    double unit = log.get().perUnit();
    TableBuilder table = new TableBuilder(HEADINGS);
    List<String> unexposed = new ArrayList<>();
    List<String> notExponential = new ArrayList<>();
    for (Rate rate : rates(fleets, log.get().failuresOnly())) {
      monitor.checkCancelled();
      double exposure = rate.spells().exposure() / unit;
      if (exposure == 0) {
        unexposed.add(rate.name());
        continue;
      }
      int events = rate.spells().events();
      FuzzyNumber number = PoissonRate.estimate(events, exposure, run.get(LogSettings.CONFIDENCE));
      String className = rate.className().isEmpty() ? null : rate.className();
      table.add(
          rate.name(),
          number.value(),
          number.low(),
          number.high(),
          className,
          rate.assets(),
          events,
          exposure,
          log.get().unit().map(TimeUnit::rateSymbol).orElse(null));
      if (rate.isOfKnownSpells() && rate.spells().arePlainlyNotExponential()) {
        notExponential.add(rate.name());
      }
    }
    warn(
        monitor,
        "The window holds no time from which to estimate ",
        unexposed,
        ". The table leaves such rates out: take them from another source.");
    warn(
        monitor,
        "The durations behind ",
        notExponential,
        " are plainly not exponential. The rates are right as averages, but their bounds, and"
            + " results over time, may mislead. Consider finer classes or more states, or a law"
            + " from Fit Lifetimes.");
    return List.of(table.build());
  }

  private static List<Rate> rates(List<Fleet> fleets, boolean failuresOnly) {
    Map<String, String> classByPrefix = new HashMap<>();
    List<Rate> rates = new ArrayList<>();
    for (Fleet fleet : fleets) {
      for (String name : fleet.classes()) {
        String prefix = name.isEmpty() ? "" : LogFields.identifier(name) + "_";
        String other = classByPrefix.put(prefix, name);
        if (other != null) {
          throw new UpstateException(
              "The classes "
                  + Names.quote(other)
                  + " and "
                  + Names.quote(name)
                  + " would both give the parameter "
                  + Names.quote(prefix + "failure_rate")
                  + ". Rename one, or spell them alike if they are one class.");
        }
        Spells ups = fleet.history().upTimes(name);
        rates.add(new Rate(prefix + "failure_rate", name, fleet.assets(), ups, !fleet.pooled()));
        if (!failuresOnly) {
          Spells downs = fleet.history().downTimes(name);
          rates.add(new Rate(prefix + "repair_rate", name, fleet.assets(), downs, true));
        }
      }
    }
    return rates;
  }

  private static void warn(Monitor monitor, String before, List<String> names, String after) {
    if (!names.isEmpty()) {
      monitor.warn(before + Names.list(names) + after);
    }
  }
}
