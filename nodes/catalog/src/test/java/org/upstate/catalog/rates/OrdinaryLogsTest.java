package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.rates.Logs.assertRate;
import static org.upstate.catalog.rates.Logs.warnings;
import static org.upstate.catalog.rates.Logs.year;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;

/** Logs whose columns and rows are not quite an asset, a start and an end. */
class OrdinaryLogsTest {
  private static Trial numbered(String... lines) {
    return year(lines).set("window_start", 0).set("window_end", 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "duration, 5.5",
    "Duration (min), 330",
    "Downtime [h], 5.5",
    "duration, 330 min",
    "duration, 05:30",
    "duration, PT5H30M"
  })
  void aDurationStandsInForTheEnd(String header, String cell) {
    Trial trial = year("asset|start|" + header, "a|2025-01-14 08:30|" + cell);
    assertRate(trial, "repair_rate", 1, 5.5);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void anEndOutranksADuration() {
    Trial trial = numbered("asset|start|end|duration", "a|10|14|about a day");
    assertRate(trial, "repair_rate", 1, 4);
    assertThat(trial.warnings()).isEmpty();
    numbered("start|duration", "10|-1").refuses("row 1", "negative");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "NULL", "N/A", "ongoing", "Open"})
  void anOutageWithoutAnEndLastsUntilTheWindowCloses(String end) {
    Trial trial = year("start|end", "2025-12-31 12:00|" + end);
    assertRate(trial, "repair_rate", 0, 12);
    assertThat(warnings(trial)).containsSubsequence("unfinished", "row 1");
  }

  @Test
  void failuresAloneGiveTheFailureRate() {
    Trial trial = year("asset|start", "a|2025-01-14", "b|2025-02-23", "a|2025-06-17");
    assertRate(trial.set("fleet_size", 2), "failure_rate", 3, 2 * 8760);
    assertThat(trial.table().rows()).isOne();
    assertThat(trial.warnings()).singleElement().asString().contains("failures only");
    assertThat(trial.set("end_column", "").warnings()).isEmpty();
    assertThat(warnings(year("start|Fertig", "2025-01-14|2025-01-15"))).contains("'Fertig'");
    assertThat(warnings(year("start|Dauer", "2025-01-14|7.5"))).contains("'Dauer'");
  }

  @Test
  void aLogWithoutAssetsIsOfOneUnlessTheFleetIsLarger() {
    Trial trial = numbered("start|end", "10|30", "20|40").set("fleet_size", "");
    assertRate(trial, "failure_rate", 1, 970);
    assertThat(trial.warnings()).singleElement().asString().contains("merged", "row 2");
    assertRate(trial.set("fleet_size", 3), "failure_rate", 2, 2960);
    assertThat(warnings(trial)).contains("does not name its assets");
    Trial unread = numbered("Pumpe|start|end", "P1|10|20", "P2|50|60").set("fleet_size", "");
    assertThat(warnings(unread)).contains("'Pumpe'", "asset_column");
  }

  @Test
  void anAssetIsWatchedFromItsEntryIntoService() {
    String header = "asset|start|end|in_service";
    Trial trial = numbered(header, "a|100|110|-50", "b|700|720|", "b|800|810|600", "c|||900");
    assertRate(trial.set("fleet_size", 4), "failure_rate", 3, 990 + 370 + 100 + 1000);
    assertThat(trial.warnings()).isEmpty();
    Trial early = numbered(header, "a|100|110|600", "a|590|605|600");
    assertRate(early, "failure_rate", 0, 395);
    assertThat(warnings(early)).containsSubsequence("in_service", "row 1", "begun", "row 2");
    numbered(header, "a|1|2|0", "a|5|6|3").refuses("row 2", "in_service");
  }

  @Test
  void aBlankClassIsUnknownOrThatOfItsAsset() {
    Trial causes =
        numbered("asset|start|end|class", "P1|100|110|bearing", "P2|300|310|", "P1|500|510|seal")
            .set("fleet_size", 2)
            .set("class_kind", "failure_cause");
    assertRate(causes, "seal_failure_rate", 1, 1970);
    assertRate(causes, "unknown_failure_rate", 1, 1970);
    assertThat(causes.warnings()).singleElement().asString().contains("row 2", "'unknown'");
    Trial types = numbered("asset|start|end|class", "P1|100|110|", "P1|500|510|pump");
    assertRate(types, "pump_failure_rate", 2, 980);
    assertThat(warnings(types)).contains("row 1", "other rows");
  }

  @Test
  void spellingsOfOneAssetAreOneAsset() {
    Trial trial =
        numbered(
            "asset|start|end", "Feed pump|100|110", "feed pump|300|310", "Feed\u00a0 pump|7|17");
    assertRate(trial.set("fleet_size", ""), "failure_rate", 3, 970);
    assertThat(warnings(trial)).contains("'feed pump'");
  }

  @Test
  void aLongRowThatHidesOthersIsNamed() {
    String header = "asset|start|end";
    Trial trial = numbered(header, "T|100|104", "T|0|900", "T|300|302");
    assertThat(warnings(trial)).contains("merged", "rows 1 and 3", "row 2: Other outages");
    assertThat(warnings(numbered(header, "T|0|9", "T|1|5", "T|1|5"))).doesNotContain("Other");
  }

  @Test
  void aRepairAtTheWindowsStartBelongsToTheTimeBefore() {
    Trial trial = numbered("start|end", "-5|0", "40|50");
    assertRate(trial, "repair_rate", 1, 10);
    assertThat(warnings(trial)).containsSubsequence("left out", "row 1");
  }

  @Test
  void aNodeSavedWithTheFirstReleaseReadsNoNewColumnOrUnit() {
    Trial days =
        Trial.of("estimate-rates")
            .asSaved()
            .in("outages", "asset,start (days),end (days),in_service\na,10,14,5\nA,12,13,5")
            .set("start_column", "start (days)")
            .set("end_column", "end (days)")
            .set("window_start", 0)
            .set("window_end", 100);
    assertRate(days, "failure_rate", 2, 195);
    Trial dates =
        Trial.of("estimate-rates")
            .asSaved()
            .in("outages", "asset,start,start_time,end\na,2025-01-14,08:30,2025-01-15");
    assertRate(dates, "repair_rate", 1, 24);
    assertThat(warnings(dates)).contains("'start_time'", "start_time_column");
  }

  @Test
  void workWithoutAStopIsLeftOut() {
    Trial trial = numbered("asset|start|end", "a|1|3", "b||", "a|7|9");
    assertRate(trial, "failure_rate", 2, 996);
    assertThat(trial.warnings()).singleElement().asString().contains("row 2", "no start");
  }
}
