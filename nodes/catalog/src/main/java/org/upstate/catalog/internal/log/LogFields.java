package org.upstate.catalog.internal.log;

import java.util.List;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.engine.Names;

/** What the two kinds of log share. */
public final class LogFields {
  public static final Field ASSET =
      Field.name("asset", "The machine or unit. Without it, the log is of a single one.")
          .called(
              "asset id", "asset name", "asset no", "asset number", "asset tag", "tag", "tag no")
          .called("equipment id", "equipment no", "equipment number", "equipment tag", "unit id")
          .called("machine", "machine id", "machine no", "serial number", "vehicle", "device")
          .called("assetnum", "equnr")
          .presumably("equipment", "unit", "component", "functional location", "system")
          .grouping()
          .optional();

  private LogFields() {}

  /** Says that the log was taken to be of one asset, where another column might name several. */
  public static void warnOfOneAsset(Run run, Rows rows, String remedy) {
    if (rows.has(ASSET) || !run.settings().isPicked(ASSET)) {
      return;
    }
    List<String> names =
        rows.unread().stream()
            .filter(column -> IntStream.range(0, rows.size()).noneMatch(column::isBlank))
            .filter(
                column ->
                    IntStream.range(0, rows.size())
                            .mapToObj(column::text)
                            .distinct()
                            .limit(2)
                            .count()
                        > 1)
            .map(column -> column.heading().name())
            .toList();
    if (!names.isEmpty()) {
      run.monitor()
          .warn(
              rows.place()
                  + " has no column 'asset', so all rows were taken to be of one. If the assets are"
                  + " in "
                  + Names.list(names)
                  + ", pick the column with the setting asset_column; if not, "
                  + remedy
                  + ".");
    }
  }

  /** The text as a name that formulas can use without quotes. */
  public static String identifier(String text) {
    StringBuilder name = new StringBuilder(Character.isDigit(text.charAt(0)) ? "_" : "");
    text.chars().forEach(c -> name.append(Character.isLetterOrDigit(c) ? (char) c : '_'));
    return name.toString();
  }
}
