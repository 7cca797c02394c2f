package org.upstate.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.schema.MeasureFigures;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvOptions;
import org.upstate.cli.csv.CsvReader;
import org.upstate.cli.report.Headlines.Line;
import org.upstate.engine.Monitor;

class HeadlinesTest {
  private static List<Line> of(String rows) {
    return of("measures", "component,measure,time,alpha,value,low,high,time_unit\n" + rows);
  }

  private static List<Line> of(String port, String csv) {
    Table table =
        new CsvReader(CsvOptions.DETECT, Monitor.SILENT)
            .read(new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)), List.of());
    return Headlines.of("reliability-measures", port, table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "availability|0.9573854|0.9431705|0.9681699|95.74%|94.31% to 96.82%",
        "availability|0.9573854|0.9573611|0.9574162|95.7385%|95.7361% to 95.7417%",
        "availability|0.99999999912|0.99|1|99.999999912%|99% to 100%",
        "availability|0.9999999999999999|1|1|99.99999999999999%|''",
        "mttf|0.3|0.1|0.30000000000000004|0.3|0.1 to 0.3",
        "mttf|2.00004e-18|1.99996e-18|3e-18|2E-18|1.999E-18 to 3E-18",
        "mttf|123456.7|0|Infinity|123,457|0 to infinite"
      })
  void figuresKeepTheirNinesAndBoundsAreRoundedOutwards(
      String measure, double value, double low, double high, String figure, String range) {
    MeasureFigures figures = new MeasureFigures(measure, value, low, high);
    assertThat(figures.value(value)).isEqualTo(figure);
    assertThat(figures.range(low, high)).isEqualTo(range);
  }

  @Test
  void aMeasureIsGivenAtItsLastTimeAndInTheLongRunWithItsWidestBounds() {
    assertThat(
            of(
                """
                a,availability,,1,0.8,0.8,0.8,days
                a,availability,,0.5,0.8,0.7,0.85,days
                a,availability,9,1,0.9,0.9,0.9,days
                a,availability,1,1,0.95,0.95,0.95,days
                a,unavailability,9,1,0.1,0.1,0.1,days
                a,mttf,,1,Infinity,Infinity,Infinity,days
                a,mean_down_time,,1,,,,days
                a,failure_frequency,,1,0.02,0.02,0.02,days
                """))
        .containsExactly(
            new Line("Availability at 9 days", "90%", ""),
            new Line("Availability in the long run", "80%", "70% to 85% at alpha 0.5"),
            new Line("MTTF", "infinite", ""),
            new Line("Failure frequency in the long run", "0.02 per day", ""));
  }

  @Test
  void aSimulatedResultSaysSo() {
    assertThat(of("measures", "measure,value,low,high,standard_error\nmttf,50,46,54,2"))
        .containsExactly(new Line("MTTF", "50", "simulated, with a standard error of 2; 46 to 54"))
        .noneMatch(Line::hasRange);
  }

  @Test
  void theLikeliestCutSetHasAllItsMembers() {
    assertThat(of("cuts", "cut,member,probability\n1,a,0.01\n1,b,0.01\n2,c,0.001"))
        .containsExactly(new Line("Likeliest cut set", "a and b", "probability 0.01"));
  }

  @Test
  void ofManyComponentsTheWorstAreNamed() {
    StringBuilder rows = new StringBuilder();
    for (String measure : List.of("availability", "criticality")) {
      for (int i : new int[] {3, 1, 4, 2}) {
        rows.append("u%2$d,%s,,1,0.%2$d,,,\n".formatted(measure, i));
      }
    }
    assertThat(of(rows.toString()))
        .extracting(line -> line.label() + ": " + line.figure())
        .containsExactly(
            "Availability, lowest of 4: u1, 10%",
            "Availability, second lowest: u2, 20%",
            "Availability, third lowest: u3, 30%",
            "Criticality, highest of 4: u4, 40% of the downtime",
            "Criticality, second highest: u3, 30% of the downtime",
            "Criticality, third highest: u2, 20% of the downtime");
  }
}
