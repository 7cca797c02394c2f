package org.upstate.catalog.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.upstate.catalog.internal.log.OutageLog;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.estimation.FleetHistory;
import org.upstate.engine.estimation.FleetHistory.Remark;

/** Names the rows of a log that did not count as one failure and one repair. */
final class OutageReport {
  private OutageReport() {}

  static void warn(List<Fleet> fleets, OutageLog log, Run run) {
    Rows rows = run.rows(OutageLog.INPUT);
    List<String> parts = new ArrayList<>();
    for (Remark remark : Remark.values()) {
      int[] found = find(fleets, history -> history.rows(remark));
      if (found.length > 0 && !(remark == Remark.ZERO_LENGTH && log.failuresOnly())) {
        String numbers = rows.place(found).substring(rows.place().length() + ", ".length());
        parts.add(Numbers.count(found.length) + " " + phrase(remark, log) + ": " + numbers);
      }
    }
    if (!parts.isEmpty()) {
      run.monitor()
          .warn(
              "Rows of the log, out of "
                  + Numbers.count(rows.size())
                  + ": "
                  + String.join("; ", parts)
                  + ".");
    }
    int[] covering = find(fleets, FleetHistory::coveringRows);
    if (covering.length > 0) {
      run.monitor()
          .warn(
              rows.place(covering)
                  + ": Other outages of the asset begin and end within this one, so they count as"
                  + " no failures. If its end is wrong, or the asset could run meanwhile, correct"
                  + " or remove the row.");
    }
    int[] open = find(fleets, FleetHistory::neverClosedRows);
    if (open.length > 0) {
      List<String> assets =
          fleets.stream()
              .filter(fleet -> !fleet.pooled())
              .flatMap(fleet -> fleet.history().neverClosed().stream())
              .filter(asset -> !asset.isEmpty())
              .toList();
      run.monitor()
          .warn(
              rows.place(open)
                  + ": An outage without an end is followed by later ones"
                  + (assets.isEmpty() ? "" : ", for " + Names.list(assets))
                  + ". Such an asset counts as down until the window closes. If the end was only"
                  + " forgotten, fill it in or remove the row.");
    }
  }

  /** The table's rows for those of each fleet's history. */
  private static int[] find(List<Fleet> fleets, Function<FleetHistory, int[]> rows) {
    return fleets.stream()
        .flatMapToInt(
            fleet ->
                Arrays.stream(rows.apply(fleet.history())).map(i -> fleet.outages().get(i).row()))
        .sorted()
        .toArray();
  }

  private static String phrase(Remark remark, OutageLog log) {
    return switch (remark) {
      case MERGED -> "merged (repeating, overlapping or touching another)";
      case OUTSIDE_WINDOW ->
          "left out (outside the window"
              + (log.entries().isEmpty() ? ")" : ", or before in_service)");
      case BEGUN_BEFORE -> "begun before the window (no failure counted)";
      case UNFINISHED -> "unfinished at its end (no repair counted)";
      case ZERO_LENGTH -> "of zero length (counted, with an instant repair)";
    };
  }
}
