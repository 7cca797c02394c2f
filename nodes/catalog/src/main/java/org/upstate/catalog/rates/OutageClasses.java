package org.upstate.catalog.rates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.internal.log.LogFields;
import org.upstate.catalog.internal.log.OutageLog;
import org.upstate.catalog.internal.log.OutageLog.Line;
import org.upstate.catalog.internal.log.RowNotes;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.Names;

/**
 * The rows of a log, each in a class unless the log has none.
 *
 * @param areTypes whether the classes are types of asset, each with an up time of its own
 */
record OutageClasses(List<Line> lines, boolean areTypes) {
  enum Kind {
    AUTO,
    ASSET_TYPE,
    FAILURE_CAUSE
  }

  static final Setting<Kind> KIND =
      Setting.oneOf(
              "class_kind",
              "A class is",
              List.of(
                  Choice.of(
                      Kind.AUTO,
                      "From the log",
                      "Causes when some asset appears in several classes, and otherwise types."),
                  Choice.of(
                      Kind.ASSET_TYPE,
                      "A type of asset",
                      "Each asset is in one class, which is exposed only through its own assets."),
                  Choice.of(
                      Kind.FAILURE_CAUSE,
                      "A cause of failure",
                      "Every asset can fail in every class.")))
          .group("Estimate")
          .help("What the column `class` holds.");

  private static final String UNKNOWN = "unknown";

  static OutageClasses of(List<Line> lines, Run run) {
    Rows rows = run.rows(OutageLog.INPUT);
    if (!rows.has(OutageLog.CLASS)) {
      return new OutageClasses(lines, false);
    }
    if (!lines.isEmpty() && lines.stream().allMatch(line -> line.className().isEmpty())) {
      run.monitor()
          .warn(rows.place() + ": No row has a class, so the rates are for the whole fleet.");
      return new OutageClasses(lines, false);
    }
    Map<String, String> typeOf = new HashMap<>();
    boolean types = areTypes(lines, typeOf, run);
    String unknown =
        lines.stream()
            .map(Line::className)
            .filter(UNKNOWN::equalsIgnoreCase)
            .findFirst()
            .orElse(UNKNOWN);
    RowNotes notes = new RowNotes(rows);
    List<Line> filled =
        lines.stream()
            .map(
                line -> {
                  String name =
                      types
                          ? typeOf.getOrDefault(line.asset(), line.className())
                          : line.className();
                  if (line.className().isEmpty()
                      && (line.isOutage() || (types && name.isEmpty()))) {
                    notes.add(
                        line.row(),
                        name.isEmpty()
                            ? "There is no class, so it was taken as " + Names.quote(unknown) + "."
                            : "There is no class, so it was taken from the asset's other rows.");
                  }
                  return line.in(name.isEmpty() ? unknown : name);
                })
            .toList();
    notes.report(run.monitor());
    return new OutageClasses(filled, types);
  }

  /** Decides, and where the classes are types fills in that of each asset. */
  private static boolean areTypes(List<Line> lines, Map<String, String> typeOf, Run run) {
    Kind kind = run.get(KIND);
    boolean said = kind == Kind.ASSET_TYPE || !run.get(FleetSize.SETTING).byClass().isEmpty();
    Rows rows = run.rows(OutageLog.INPUT);
    if (kind == Kind.FAILURE_CAUSE || !rows.has(LogFields.ASSET)) {
      return kind != Kind.FAILURE_CAUSE && said;
    }
    List<Line> classed = lines.stream().filter(line -> !line.className().isEmpty()).toList();
    for (Line line : classed) {
      String earlier = line.isOutage() ? typeOf.putIfAbsent(line.asset(), line.className()) : null;
      if (earlier != null && !earlier.equals(line.className())) {
        String fact =
            "The asset "
                + Names.quote(line.asset())
                + " is in the classes "
                + Names.quote(earlier)
                + " and "
                + Names.quote(line.className());
        if (said) {
          throw rows.refusal(
              OutageLog.CLASS,
              line.row(),
              fact
                  + ", but an asset has one type. Mend the log, or set class_kind to failure_cause"
                  + " with one fleet_size.");
        }
        run.monitor()
            .warn(
                rows.place(line.row())
                    + ": "
                    + fact
                    + ", so classes were taken as causes of failure, each over the up time of the"
                    + " whole fleet. Set class_kind to confirm this, or leave class_column empty"
                    + " for overall rates.");
        return false;
      }
    }
    classed.forEach(line -> typeOf.putIfAbsent(line.asset(), line.className()));
    return true;
  }
}
