package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.engine.UpstateException;

/** Figures as people write them. */
class CellsTest {
  private static Trial register(String column, String cell) {
    String other = column.equals("mttr") ? "mttf|mttr\npump|5000|" : "mttr|" + column + "\npump|8|";
    return Trial.of("two-state-components")
        .in("components", Units.barred("component|" + other + cell))
        .set("time_unit", "hours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "4.5 h|4.5",
        "4,5 Std.|4.5",
        "270min|4.5",
        "04:30|4.5",
        "4:30:00|4.5",
        "36:30|36.5",
        "4h30|4.5",
        "4h 30m|4.5",
        "1 d 4 h|28",
        "2 days, 3 hours and 30 minutes|51.5",
        "1 day, 4:30:00|28.5",
        "0 days 04:30:00|4.5",
        "1.04:30:00|28.5",
        "PT4H30M|4.5",
        "P2D|48",
        "P1Y1M|9490",
        "2 wk|336",
        "1 month|730",
        "1/2 h|0.5",
        "1/2 day|12",
        "3600 s|1",
        "1 200|1200",
        "1'200|1200",
        "1,200.5|1200.5",
        "1.200,5 h|1200.5",
        "1.2k|1200",
        "1.2 E+3|1200",
        "1.2D+03|1200",
        "1.2\u00d710\u00b3|1200",
        "1.2 x 10^3 h|1200",
        "\u00a08\u00a0|8"
      })
  void aLengthOfTime(String cell, double hours) {
    Trial trial = register("mttr", cell);
    assertClose(Units.unavailability(trial), hours / (5000 + hours), 1e-14);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.876/yr|1e-4",
        "0.876 per year|1e-4",
        "0.876 failures/year|1e-4",
        "0.876 1/a|1e-4",
        "87.6% per year|1e-4",
        "87.6 %/yr|1e-4",
        "250 FIT|2.5e-7",
        "3 FPMH|3e-6",
        "1 per 2000 h|5e-4",
        "3 per million hours|3e-6",
        "3/10^6 h|3e-6",
        "1/(10 days)|0.004166666666666667",
        "5e\u22126|5e-6",
        "5\u00b710\u207b\u2076 h\u207b\u00b9|5e-6",
        "0.01*(1-0.95)|5e-4",
        "1-0.95|0.05",
        "1/24/365|1.1415525114155251e-4",
        "(8.5-6)|2.5"
      })
  void aRate(String cell, double perHour) {
    Trial trial = register("failure_rate", cell);
    assertClose(Units.unavailability(trial), perHour / (perHour + 0.125), 1e-13);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8.5-6|2.5|8.5e-6",
        "5*10-6|44|5e-6",
        "5\u00d710-6|44|5e-6",
        "10-6|4|1e-6",
        "2*106|212|2e6",
        "12+-4|8|low and high",
        "24-12|12|low and high",
        "1/8/25|0.005|date"
      })
  void aMisprintThatIsArithmeticShowsHowItWasRead(String cell, String value, String advice) {
    assertThat(register("mttr", cell).warnings())
        .singleElement()
        .asString()
        .contains("row 1, column 'mttr'", cell, "gives " + value + ".", advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10-20|low and high",
        "4 to 8 h|low and high",
        "12\u00b14|low and high",
        "5x10-6|5e-6",
        "2025-01-08|a date",
        "2025-01-08T04:30:00|a date",
        "8/1/2025|a date",
        "08.01.2025|a date",
        "8-Jan|a date",
        "#DIV/0!|spreadsheet",
        "5 shifts|no unit",
        "5 m|no unit",
        "0.1/h|a rate",
        "100 MW|an amount",
        "0|infinite rate"
      })
  void whatCannotBeARepairTimeIsRefused(String cell, String cause) {
    register("mttr", cell).refuses("row 1, column 'mttr'", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NA", "n/a", "NaN", "NULL", "#N/A", "-", "\u2014", "None", "?", "\\N", "<NA>"})
  void wordsForEmptyAreEmptyWhereAFigureIsWanted(String word) {
    Trial trial = Units.register("component,failure_rate,mttf,mttr\nNA," + word + ",490,10");
    assertClose(Units.unavailability(trial), 0.02, 1e-14);
    assertThat(trial.table().column("component").texts()).containsExactly("NA");
    register("mttr", word).refuses("row 1, column 'mttr'", "missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Infinity", "Inf", "\u221e", "never"})
  void anInfiniteMeanTimeMeansNever(String word) {
    assertThat(Units.unavailability(register("mttf", word))).isZero();
    assertThat(Units.unavailability(register("mttr", word))).isOne();
  }

  @Test
  void aParametersNameWinsOverAUnitAndAnEmptyWord() {
    Trial trial =
        Units.register("component,failure_rate,mttr\npump,1/d,NA")
            .in("parameters", "parameter,value\nd,90\nNA,10");
    assertClose(Units.unavailability(trial), 0.1, 1e-14);
    assertThat(trial.table().headings()).doesNotContain(Heading.text("time_unit"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "99%|$1,200",
        "99 %|1.200 \u20ac",
        "0,99|EUR 1.200,00",
        "0.99|\u00a31.2k",
        "99,0%|1 200 kr",
        "0.99|USD 1200.00"
      })
  void percentagesAndPrices(String availability, String cost) {
    Table catalogue =
        Units.barred("subsystem|version|availability|cost\npump|a|" + availability + "|" + cost);
    Trial trial = Trial.of("allocate-redundancy").in("catalogue", catalogue).set("target", 0.9995);
    Table measures = (Table) trial.run().get(1);
    assertThat(Trial.cell(measures, "value", "measure", "cost")).isEqualTo(2400);
    assertClose(Trial.cell(measures, "value", "measure", "unavailability"), 1e-4, 1e-12);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void amountsInTwoUnitsAreRefused() {
    Units.register("component,mttf,mttr,capacity\na,9,1,100 MW\nb,9,1,500 kW")
        .refuses("row 2", "kW", "MW");
    Units.register("component,mttf,mttr,Capacity (MW)\nb,9,1,500 kW").refuses("row 1", "kW", "MW");
    Units.register("component,mttf,mttr,capacity\na,9,1,5 MW\nb,9,1,5 mW").refuses("row 2", "mW");
  }

  @Test
  void textThatMayHaveAThousandsMarkIsQuestioned() {
    assertThat(register("mttf", "5.000").warnings())
        .singleElement()
        .asString()
        .contains("row 1, column 'mttf'", "'5.000'", "thousands");
    Function<String, Trial> pump =
        cells ->
            Trial.of("two-state-components")
                .in("components", Units.barred("component|mttf|mttr\npump|" + cells));
    for (String cells : List.of("5.000|8,5", "5,000|8.5", "5,000|8h30")) {
      assertClose(Units.unavailability(pump.apply(cells)), 8.5 / 5008.5, 1e-14);
      assertThat(pump.apply(cells).warnings()).singleElement().asString().contains("as '5000'");
    }
    assertThat(pump.apply("5.000|2.5").warnings()).isEmpty();
    register("failure_rate", "1,250").refuses("1.250 or 1250", "thousands separators");
  }

  @Property(seed = "10", tries = 200)
  void aTimeIsTheSameInAnyUnit(@ForAll @IntRange(min = 1, max = 100_000) int minutes) {
    double share = minutes / (300_000.0 + minutes);
    String clock = String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    for (String cell :
        List.of(
            minutes + " min", 60L * minutes + "s", clock, Duration.ofMinutes(minutes).toString())) {
      assertClose(Units.unavailability(register("mttr", cell)), share, 1e-13);
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "1",
            "0",
            "10",
            "5.",
            ",",
            " ",
            "-",
            "+",
            "/",
            "(",
            ")",
            "^",
            "e",
            "h",
            "d",
            "%",
            "$",
            ":",
            "x",
            "per ",
            "P",
            "T",
            "'",
            "\u207b",
            "k",
            "999999999999",
            "FIT",
            "[",
            "]",
            "min")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "11", tries = 1500)
  void anyTextGivesAModelOrARefusal(@ForAll("scraps") String cell, @ForAll("scraps") String unit) {
    Trial trial = Trial.of("two-state-components");
    trial.in("components", Units.barred("component|mttf|mttr " + unit + "\npump|9|" + cell));
    try {
      assertThat(trial.table().rows()).isBetween(3, 4);
    } catch (UpstateException refusal) {
      assertThat(refusal).hasMessageStartingWith("Table 'components'");
    }
  }
}
