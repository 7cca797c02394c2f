package org.upstate.catalog.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.numbers;
import static org.upstate.catalog.Trial.where;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class DegradePerformanceTest {
  private static final String HEADER = "component,shape,scale,knee_time,knee_level\n";

  private final Trial trial =
      Trial.of("degrade-performance")
          .in(
              "distribution",
              """
              component,time,state,performance,low,high
              pump,200,up,10,0.8,0.9
              pump,200,down,0,0.1,0.2
              pump,926.765,up,10,0.6,0.7
              pump,926.765,down,0,0.3,0.4
              pump,20000,up,10,0.1,0.2
              pump,20000,down,0,0.8,0.9
              grid,,up,7,1,1
              """);

  @Test
  void followsTheCurveThroughTheKnee() {
    Table worn = trial.in("degradation", HEADER + "pump,3,,200,0.99").table();
    assertClose(cell(worn, "performance", "time", 200, "state", "up"), 9.9, 1e-14);
    // The paper's knee gives a scale of 926.765.
    assertClose(cell(worn, "performance", "time", 926.765, "state", "up"), 10 / Math.E, 1e-5);
    assertThat(cell(worn, "at_least_low", "time", 200, "state", "up")).isEqualTo(0.8);
    assertThat(cell(worn, "performance", "component", "grid")).isEqualTo(7);
  }

  @Test
  void mergesTheTailsOnceNothingIsLeft() {
    Table worn = where(trial.in("degradation", HEADER + "pump,3,1000,,").table(), "time", 20000);
    assertThat(numbers(worn, "performance")).containsExactly(0, 0);
    assertThat(numbers(worn, "at_least_low")).containsExactly(1, 1);
    assertThat(numbers(worn, "below_high")).containsExactly(0, 0);
    Trial evaluate = Trial.of("evaluate-demand").in("distribution", worn);
    assertThat(cell(evaluate.table(), "high", "measure", "availability")).isZero();
    assertThat(evaluate.warnings())
        .singleElement()
        .asString()
        .contains("above the best performance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pumps,3,1000,,|Did you mean 'pump'?",
        "grid,3,1000,,|row 7, column 'time': 'grid' wears with age",
        "pump,0,1000,,|column 'shape': 0 is not above 0",
        "pump,3,,,|Give either a scale",
        "pump,3,1000,200,0.99|not both",
        "pump,3,,200,|column 'knee_level': The value is missing",
        "pump,3,,200,99|a share below 1",
        "pump,3,1,,;pump,2,1,,|earlier row"
      })
  void namesFaults(String rows, String message) {
    trial.in("degradation", HEADER + rows.replace(';', '\n')).refuses(message);
  }
}
