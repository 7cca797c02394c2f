package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.rates.Logs.assertRate;
import static org.upstate.catalog.rates.Logs.warnings;
import static org.upstate.catalog.rates.Logs.year;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;

class LogDatesTest {
  /** From 20:30 on 14 January to the end of 2025. */
  private static final double REST_OF_YEAR = 8760 - 13 * 24 - 20.5;

  private static Trial downSince(String start) {
    return year("asset|start|end", "a|" + start + "|2026-01-01");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-14T20:30:00.000",
        "2025/1/14 8:30 PM",
        "2025.01.14. 20:30",
        "2025. 01. 14. 20:30",
        "2025-01-14-20.30.00.000000",
        "2025-01-14 20:30:00:000",
        "2025-01-14_2030",
        "2025-Jan-14 20:30",
        "2025\u5e741\u670814\u65e5 20:30",
        "20250114T203000",
        "20250114 2030",
        "20250114 20:30",
        "202501142030",
        "20250114203000",
        "14.01.2025 20.30",
        "14.1.25, 20:30 Uhr",
        "14/01/2025 20h30",
        "14/01/2025 - 20:30 hrs",
        "14-01-25 20:30",
        "1/14/25 8:30 p.m.",
        "1/14/2025, 8:30:00\u202fPM",
        "20:30 14/01/2025",
        "14-Jan-2025 20:30",
        "14-JAN-25 08.30.00.000000 PM",
        "14JAN2025:20:30:00",
        "14JAN25:20:30:00",
        "14/Jan/2025:20:30:00",
        "14 Jan '25 8:30pm",
        "Jan 14 2025  8:30PM",
        "Jan. 14th, 2025 at 8:30 pm",
        "Tuesday, January 14, 2025 8:30 PM",
        "Tuesday the 14th of January 2025, 20:30",
        "Tue Jan 14 20:30:00 2025",
        "Di., 14. J\u00e4nner 2025 um 20:30",
        "mardi 14 janv. 2025 \u00e0 20:30",
        "mar, 14 de enero de 2025 20:30",
        "14 gennaio 2025 20:30",
        "ter\u00e7a-feira, 14 de janeiro de 2025 \u00e0s 20:30",
        "14 stycznia 2025 r. 20:30"
      })
  void aDateIsReadAsPeopleWriteIt(String text) {
    assertRate(downSince(text), "repair_rate", 1, REST_OF_YEAR);
    assertThat(downSince(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-14T20:30:00Z",
        "2025-01-14 21:30:00+01",
        "2025-01-15T02:00+05:30",
        "2025-01-14 21:30 CET",
        "2025-01-14 21:30 UTC+1",
        "2025-01-14 21:30 Europe/Berlin",
        "2025-01-14 21:30:00 +0100 CET",
        "20250114T203000Z",
        "Tue, 14 Jan 2025 15:30:00 -0500",
        "Tue Jan 14 12:30:00 PST 2025",
        "Tue Jan 14 2025 21:30:00 GMT+0100 (Central European Standard Time)"
      })
  void aZoneIsReadAsProgramsWriteIt(String text) {
    Trial trial = downSince(text).set("time_zone", "UTC");
    assertRate(trial, "repair_rate", 1, REST_OF_YEAR);
    assertThat(trial.warnings()).isEmpty();
  }

  @Property(tries = 40, seed = "3")
  void whatJavaWritesInALanguageIsReadBack(@ForAll @IntRange(min = 1, max = 525_599) int minute) {
    LocalDateTime time = LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(minute);
    double hours = Duration.between(time, LocalDateTime.of(2026, 1, 1, 0, 0)).toMinutes() / 60.0;
    for (String tag : "en de fr es it pt nl da nb sv fi pl cs ro tr".split(" ")) {
      String text =
          time.format(DateTimeFormatter.ofPattern("d MMMM yyyy HH:mm", Locale.forLanguageTag(tag)));
      assertRate(downSince(text), "repair_rate", 1, hours);
    }
    for (String tag : "en de fr es it pt nl".split(" ")) {
      String text =
          time.format(
              DateTimeFormatter.ofPattern("EEEE d MMM yy H:mm", Locale.forLanguageTag(tag)));
      assertRate(downSince(text), "repair_rate", 1, hours);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Jan 2025",
        "14 Jan",
        "14 Jui 2025",
        "Jan Feb 14 2025",
        "2025-01-14 24:01",
        "2025-01-14 13:00 PM",
        "2025-01-14 8",
        "2025-01-14 08:30 09:30",
        "2025-01-14 08:30 IST",
        "14/01-2025",
        "1/2/3",
        "about 14 Jan 2025",
        "08:30"
      })
  void whatIsNoDateIsRefused(String text) {
    downSince(text).refuses("row 1", "'start'", text);
  }

  @Test
  void theEndOfADayIsTheNextOnesStart() {
    assertRate(year("start|end", "2025-12-14 20:00|2025-12-14 24:00"), "repair_rate", 1, 4);
  }

  @Test
  void otherRowsSettleTheOrderOfDayAndMonth() {
    Trial american = year("start|end", "3/4/2025|3/5/2025", "5/14/2025|5/15/2025");
    assertRate(american, "repair_rate", 2, 48);
    assertThat(american.warnings()).isEmpty();
    Trial european = year("start|end", "3/4/25|3/5/25", "14/5/25|15/5/25");
    assertRate(european, "repair_rate", 2, 31 * 24);
    assertRate(european.set("window_end", "1/6/25"), "failure_rate", 2, (151 - 31) * 24);
    year("start|end", "3/4/25|12/31/9999").refuses("ambiguous", "date_order");
  }

  @Test
  void aTimeZoneGivesTheTrueLengthsOverAChangeOfTheClocks() {
    String spring = "2025-03-30 01:00|2025-03-30 04:00";
    String autumn = "2025-10-26 02:50|2025-10-26 02:10";
    Trial trial = year("start|end", spring, autumn);
    trial.refuses("row 2", "time_zone");
    assertRate(trial.set("time_zone", "berlin"), "repair_rate", 2, 2 + 20 / 60.0);
    assertThat(trial.warnings()).isEmpty();
    trial.set("time_zone", "Europe/Berlim").refuses("Did you mean 'Europe/Berlin'");

    Trial doubtful =
        year("start|end", "2025-03-30 02:30|2025-03-30 03:15", "2025-10-26 02:10|2025-10-26 04:10")
            .set("time_zone", "Europe/Berlin");
    assertRate(doubtful, "repair_rate", 2, 3.25);
    assertThat(warnings(doubtful)).containsSubsequence("row 1", "skip", "row 2", "repeat");
    Trial named = year("start|end", "2025-03-09 01:00 CST|2025-03-09 04:00 CDT");
    assertRate(named.set("time_zone", "America/Chicago"), "repair_rate", 1, 2);
  }

  @Test
  void aWindowWithoutAZoneTakesThatOfTheLog() {
    Trial trial = year("start|end", "2025-01-01T00:30+09:00|2025-01-01T02:30+09:00");
    assertRate(trial, "failure_rate", 1, 8758);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "spreadsheet_dates, 45671.3541666667, 45671.5833333333, 45658, 46023",
    "unix_seconds, 1736843400, 1736863200, 1735689600, 1767225600",
    "unix_milliseconds, 1736843400000, 1.7368632E12, 1735689600000, 1767225600000"
  })
  void numbersCanBeDates(String kind, String start, String end, String from, String to) {
    Trial trial = year("start|end", start + "|" + end);
    trial.refuses("plain_numbers to " + kind);
    assertRate(trial.set("plain_numbers", kind), "repair_rate", 1, 5.5);
    assertRate(trial.set("window_start", from).set("window_end", to), "failure_rate", 1, 8754.5);
    assertThat(trial.warnings()).isEmpty();
    assertThat(warnings(trial.set("plain_numbers", "time_unit")))
        .contains("plain_numbers to " + kind);
    assertThat(trial.set("window_start", 0).warnings()).as("running hours").isEmpty();
  }

  @Test
  void numbersTakeTheUnitOfTheirHeaderOrCell() {
    Trial trial =
        year("start (days)|end", "10|252 h").set("window_start", 0).set("window_end", 100);
    assertRate(trial, "failure_rate", 1, 2388);
    assertThat(trial.table().column("unit").text(0)).isEqualTo("1/h");
    assertThat(trial.in("outages", "start,end\n1,2").table().column("unit").text(0)).isNull();
    trial.in("outages", "start_day,end_day\n10,17");
    assertRate(trial, "repair_rate", 1, 7);
    assertRate(trial.set("time_unit", "weeks"), "repair_rate", 1, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9999-12-31 00:00",
        "12/31/9999",
        "31.12.2999",
        "1900-01-01",
        "1/0/1900",
        "1899-12-30",
        "0000-00-00 00:00:00",
        "00.00.0000",
        "0001-01-01T00:00:00Z",
        "1970-01-01 01:00",
        "0",
        "99991231"
      })
  void aPlaceholderIsAMissingDate(String text) {
    String closed = "14.01.2025 08:00|14.01.2025 12:00";
    Trial open = year("start|end", closed, "31.12.2025 12:00|" + text);
    assertRate(open, "repair_rate", 1, 16);
    assertThat(warnings(open)).containsSubsequence("row 2", text, "still down");
    assertRate(open.set("window_end", ""), "repair_rate", 1, 4);
    Trial unknown = year("start|end", closed, text + "|31.08.2025 12:00");
    assertRate(unknown, "repair_rate", 1, 4);
    assertThat(warnings(unknown)).containsSubsequence("row 2", "Left out", text);
  }

  @Test
  void aLogThatIsOf1970KeepsItsDates() {
    Trial trial =
        year("start|end", "1970-01-01 08:00|1970-01-02 08:00")
            .set("window_start", "1970-01-01")
            .set("window_end", "1970-02-01");
    assertRate(trial, "repair_rate", 1, 24);
  }

  @ParameterizedTest
  @CsvSource({
    "08:30:00, 14:00:00",
    "8:30 AM, 2 pm",
    "0830, 1400",
    "083000, 140000",
    "0.354166666667, 0.583333333333",
    "1899-12-31T08:30, 1899-12-31T14:00"
  })
  void aClockTimeMayStandBesideItsDate(String start, String end) {
    for (Trial trial :
        List.of(
            year(
                "Start date|Start time|End date|End time",
                String.join("|", "14.01.2025", start, "14.01.2025", end)),
            year(
                "start|start_time|end|end_time",
                String.join("|", "2025-01-14 00:00", start, "20250114", end)))) {
      assertRate(trial, "repair_rate", 1, 5.5);
      assertThat(trial.warnings()).isEmpty();
    }
  }

  @Test
  void anEndWithoutADateIsTheNextSuchTime() {
    Trial trial =
        year("Date|Start time|End time", "2025-01-14|08:30|14:00", "2025-02-23|22:15|06:45");
    assertRate(trial, "repair_rate", 2, 14);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void endsThatAloneLackClockTimesAreQuestioned() {
    Trial trial = year("start|end", "2025-01-14 08:30|2025-01-15", "2025-02-14 12:00|2025-02-16");
    assertRate(trial, "repair_rate", 2, 15.5 + 36);
    assertThat(trial.warnings()).singleElement().asString().contains("00:00");
  }

  @Test
  void clockTimesThatAreNotReadAreNamed() {
    Trial trial = year("start|Beginn|end|Ende", "2025-01-14|08:30|2025-01-15|14:00");
    assertThat(warnings(trial))
        .contains("'Beginn', 'Ende'", "start_time_column", "end_time_column");
    trial.set("start_time_column", "Beginn").set("end_time_column", "Ende");
    assertRate(trial, "repair_rate", 1, 29.5);
    assertThat(trial.warnings()).isEmpty();
    Stream.of("2025-01-14 07:00|08:30", "2025-01-14|8", "2025-01-14|8.30")
        .forEach(
            row -> year("start|start_time", row).refuses("row 1", "'start_time'", "clock time"));
  }
}
