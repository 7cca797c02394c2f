package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.internal.log.OutageLog;
import org.upstate.catalog.internal.log.OutageLog.Line;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.estimation.FleetHistory;
import org.upstate.engine.estimation.Outage;

/**
 * Assets that share their up time, and the classes whose rates are estimated from it.
 *
 * @param classes one type of asset, or all the causes of failure; an empty name for overall rates
 * @param outages in the order that the history's rows refer to
 * @param pooled whether there are several assets, and the log does not say which one failed
 */
record Fleet(
    List<String> classes, long assets, List<Line> outages, boolean pooled, FleetHistory history) {
  /** One fleet for each type of asset, or a single one. */
  static List<Fleet> of(OutageLog log, Run run) {
    FleetSize size = run.get(FleetSize.SETTING);
    Rows rows = run.rows(OutageLog.INPUT);
    Monitor monitor = run.monitor().part(1, 2);
    if (size.each() == 0 && size.byClass().isEmpty()) {
      LogFields.warnOfOneAsset(run, rows, "set fleet_size");
    }
    OutageClasses sorted = OutageClasses.of(log.lines(), run);
    Map<String, List<Line>> classes =
        sorted.lines().stream()
            .filter(line -> line.isOutage() || sorted.areTypes())
            .collect(
                Collectors.groupingBy(Line::className, LinkedHashMap::new, Collectors.toList()));
    if (!sorted.areTypes()) {
      if (!size.byClass().isEmpty()) {
        throw new UpstateException(
            "The setting fleet_size names classes, but "
                + (rows.has(OutageLog.CLASS)
                    ? "the classes are causes of failure"
                    : "no class column is read")
                + ". Give one number for the whole fleet.");
      }
      List<String> names = classes.isEmpty() ? List.of("") : List.copyOf(classes.keySet());
      return List.of(of(names, sorted.lines(), size.each(), log, monitor));
    }
    warnOfSizes(size, classes.keySet(), monitor);
    size.byClass().keySet().forEach(name -> classes.putIfAbsent(name, List.of()));
    if (classes.isEmpty()) {
      classes.put("", List.of());
    }
    List<Fleet> fleets = new ArrayList<>();
    classes.forEach(
        (name, lines) ->
            fleets.add(
                of(
                    List.of(name),
                    lines,
                    size.of(name),
                    log,
                    monitor.part(fleets.size(), classes.size()))));
    return fleets;
  }

  private static Fleet of(
      List<String> classes, List<Line> lines, long size, OutageLog log, Monitor monitor) {
    boolean nameless = !lines.isEmpty() && lines.get(0).asset().isEmpty();
    boolean pooled = nameless && size > 1;
    List<Line> outages = lines.stream().filter(Line::isOutage).toList();
    if (pooled) {
      if (!log.entries().isEmpty()) {
        throw new UpstateException(
            "The column in_service needs a column asset where fleet_size is above 1.");
      }
      outages = spread(outages, size);
      monitor.warn(
          "The log does not name its assets, so every row was taken as a failure of its own, in a"
              + " fleet of fleet_size. Repeated rows cannot be told from failures at the same"
              + " time.");
    }
    Set<String> listed =
        (pooled ? outages : lines).stream().map(Line::asset).collect(Collectors.toSet());
    if (size == 0 && !nameless) {
      monitor.warn(
          "Without a fleet_size, only the assets in the log count. If others never failed, the"
              + " failure rate is overstated.");
    } else if (size > 0 && size < listed.size()) {
      String of = classes.size() == 1 ? classes.get(0) : "";
      throw new UpstateException(
          "The setting fleet_size is "
              + Numbers.count(size)
              + ", but the log names "
              + Numbers.count(listed.size())
              + " assets"
              + (of.isEmpty() ? "." : " of the class " + Names.quote(of) + "."));
    }
    Map<String, Double> entries = new HashMap<>();
    listed.forEach(
        asset -> entries.put(asset, log.entries().getOrDefault(asset, log.window().low())));
    long assets = Math.max(size, listed.size());
    List<Outage> times =
        outages.stream()
            .map(l -> new Outage(l.asset(), l.start(), l.end(), l.className()))
            .toList();
    FleetHistory history =
        new FleetHistory(times, entries, assets - listed.size(), log.window(), monitor);
    return new Fleet(classes, assets, outages, pooled, history);
  }

  /** Gives each outage to an asset that is up, or else to the one that is back first. */
  private static List<Line> spread(List<Line> outages, long size) {
    PriorityQueue<Line> latest = new PriorityQueue<>(Comparator.comparingDouble(Line::end));
    List<Line> spread = new ArrayList<>();
    for (Line line : outages.stream().sorted(Comparator.comparingDouble(Line::start)).toList()) {
      Line before = latest.size() < size ? null : latest.remove();
      String asset = before == null ? "asset " + (latest.size() + 1) : before.asset();
      Line given = new Line(line.row(), asset, line.className(), line.start(), line.end());
      latest.add(before != null && before.end() > given.end() ? before : given);
      spread.add(given);
    }
    return spread;
  }

  private static void warnOfSizes(FleetSize size, Set<String> logged, Monitor monitor) {
    if (size.each() > 0 && logged.size() > 1) {
      monitor.warn(
          "Each of the "
              + Numbers.count(logged.size())
              + " classes was taken to have "
              + Numbers.count(size.each())
              + " assets. If they differ, write fleet_size as in 'pump=12, valve=40'. If that is"
              + " the whole fleet and the classes are causes, set class_kind to failure_cause.");
    }
    List<String> unsized = logged.stream().filter(name -> size.of(name) == 0).toList();
    if (!size.byClass().isEmpty() && !unsized.isEmpty()) {
      monitor.warn(
          "The setting fleet_size does not name "
              + Names.list(unsized)
              + "."
              + Names.suggest(unsized.get(0), size.byClass().keySet()));
    }
  }
}
