package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/** What the tests of logs share. */
final class Logs {
  private Logs() {}

  /** A table whose cells are set apart by bars, since dates hold commas. */
  static Table table(String... lines) {
    List<Heading> headings = Arrays.stream(lines[0].split("\\|")).map(Heading::text).toList();
    TableBuilder table = new TableBuilder(headings);
    for (String line : Arrays.asList(lines).subList(1, lines.length)) {
      table.add(Arrays.stream(line.split("\\|", -1)).map(c -> c.isEmpty() ? null : c).toArray());
    }
    return table.build();
  }

  /** Estimate Rates for one asset in the year 2025. */
  static Trial year(String... lines) {
    return Trial.of("estimate-rates")
        .in("outages", table(lines))
        .set("window_start", "2025-01-01")
        .set("window_end", "2026-01-01")
        .set("fleet_size", 1);
  }

  static void assertRate(Table rates, String name, int events, double exposure) {
    Table row = Trial.where(rates, "parameter", name);
    assertThat(Trial.cell(row, "events")).isEqualTo(events);
    Trial.assertClose(Trial.cell(row, "exposure"), exposure, 1e-9);
    Trial.assertClose(Trial.cell(row, "value"), events / exposure, 1e-9);
  }

  static void assertRate(Trial trial, String name, int events, double exposure) {
    assertRate(trial.table(), name, events, exposure);
  }

  static String warnings(Trial trial) {
    return String.join("\n", trial.warnings());
  }
}
