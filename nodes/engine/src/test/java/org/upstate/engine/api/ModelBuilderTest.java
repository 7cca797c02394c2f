package org.upstate.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

class ModelBuilderTest {
  /** Each unit is up three quarters of the time. */
  private static ModelBuilder units(String... names) {
    ModelBuilder builder = new ModelBuilder().parameter("lambda", FuzzyNumber.triangle(0.5, 1, 2));
    for (String name : names) {
      builder.twoState(name, "lambda", "3", 1);
    }
    return builder;
  }

  private static void refuses(Consumer<ModelBuilder> step, String... words) {
    ModelBuilder builder = units("pump");
    assertThatThrownBy(() -> step.accept(builder))
        .isInstanceOf(UpstateException.class)
        .hasMessageContainingAll(words);
    assertThat(builder.analyse().value(Measure.AVAILABILITY)).isCloseTo(0.75, within(1e-15));
  }

  @Test
  void aWrongStepIsNamedAndChangesNothing() {
    refuses(model -> model.parameter("lambda", 2), "'lambda'", "twice");
    refuses(model -> model.parameter("mu", Double.NaN), "'mu'", "finite");
    refuses(model -> model.twoState("pump", "1", "1", 1), "already", "'pump'");
    refuses(model -> model.twoState("fan", "lamda", "1", 1), "'fan'", "Did you mean 'lambda'?");
    refuses(
        model -> model.twoState("fan", "1", "1.5 - lambda", 1),
        "repair rate",
        "negative",
        "lambda = 2");
    refuses(model -> model.twoState("fan", "1", "1", -1), "'fan'", "not negative");
    refuses(model -> model.state("pump", "up", 1), "'pump'", "'up'", "twice");
    refuses(model -> model.state("fan", "on", Double.NaN), "'fan'", "finite");
    refuses(model -> model.transition("pmup", "up", "down", "1"), "Did you mean 'pump'?");
    refuses(model -> model.transition("pump", "up", "dwn", "1"), "Did you mean 'down'?");
    refuses(model -> model.transition("pump", "up", "up", "1"), "itself");
    refuses(model -> model.start("pump", "up", "-1"), "initial probability", "negative");
    refuses(model -> model.block("all", BlockType.SERIES, "pump", "fan"), "'all'", "'fan'");
    refuses(model -> model.block("all", BlockType.SERIES, "pump", "pump"), "twice");
    refuses(model -> model.block("all", BlockType.SERIES), "no members");
    refuses(model -> model.block("all", BlockType.MAX, 1, Map.of("pump", 2)), "takes a k");
    refuses(model -> model.copies("all", BlockType.MAX, "pump", 0), "at least 1");
    refuses(model -> model.kOutOfN("all", 2, "pump"), "k from 1 to 1");
  }

  @Test
  void aWrongQuestionIsNamed() {
    refuses(model -> model.analyse().withDemand(Double.NaN), "finite");
    refuses(model -> model.analyse().withAlphas(), "alphas");
    refuses(model -> model.analyse().withAlphas(1, 0), "rising");
    refuses(model -> model.analyse().withAlphas(0, Double.NaN, 1), "rising");
    refuses(model -> model.analyse().value(Measure.AVAILABILITY, -1), "not negative");
    refuses(model -> model.analyse().value(Measure.MTTF, 5), "'mttf' has no time");
    refuses(model -> model.analyse().value(Measure.UNSERVED), "load curve");
    refuses(
        model ->
            model
                .analyse()
                .withBounds(Bounds.INTERVAL)
                .results(Measure.AVAILABILITY, When.longRun()),
        "long run");
  }

  @Test
  void theSystemMustHoldEveryPart() {
    assertThatThrownBy(new ModelBuilder()::analyse).hasMessageContaining("no components");
    assertThatThrownBy(units("a", "b")::analyse).hasMessageContaining("No block joins 'b' to 'a'");
    assertThatThrownBy(
            units("a", "b").block("x", BlockType.MAX, "a").block("y", BlockType.MAX, "b")::analyse)
        .hasMessageContaining("more than one root");
    assertThatThrownBy(units("a").start("a", "up", "0.5")::analyse)
        .hasMessageContainingAll("'a'", "sum to 0.5");
  }

  @Test
  void startsLoadCurvesAndVotesMeetTheirClosedForms() {
    Analysis late = units("a").start("a", "down", "1").analyse();
    Analysis voting = units("a", "b", "c").kOutOfN("vote", 2, "a", "b", "c").analyse();
    LoadCurve load = LoadCurve.of(new double[] {0, 1}, new double[] {16, 8});

    assertThat(late.value(Measure.AVAILABILITY, 0.5))
        .isCloseTo(-0.75 * Math.expm1(-2), within(1e-12));
    assertThat(voting.value(Measure.AVAILABILITY)).isCloseTo(27 / 32.0, within(1e-15));
    assertThat(voting.withLoadCurve(load).value(Measure.LOSS_DURATION))
        .isCloseTo(8 * 5 / 32.0, within(1e-14));
  }

  @Test
  void withoutAMonitorWarningsReachTheLog() {
    Logger log = Logger.getLogger("org.upstate");
    List<String> warnings = new ArrayList<>();
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      assertThat(units("pump").analyse().withDemand(2).value(Measure.AVAILABILITY)).isZero();
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings).singleElement().asString().contains("'pump' never meets the demand");
  }
}
