package org.upstate.catalog.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Models;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;
import org.upstate.engine.UpstateException;

/** A node that uses Runge-Kutta is right or says so once, and the step that it advises is right. */
class RungeKuttaAdviceTest {
  /** Thirty stages in a row, at a rate that is ten times as fast at one end of its range. */
  private static Table stages() {
    return Models.build(
        lines("from,to,rate", 30, "s%d,s%d,r"),
        lines("state,performance", 30, "s%d,1") + "\ns30,0",
        "parameter,low,value,high\nr,0.3,1,3");
  }

  private static String lines(String header, int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining("\n", header + "\n", ""));
  }

  private static List<String> messages(Trial trial) {
    try {
      return trial.warnings().stream().filter(each -> each.contains("Runge-Kutta")).toList();
    } catch (UpstateException refusal) {
      return List.of(refusal.getMessage());
    }
  }

  /** Follows the advice, if there is any, and compares with the accurate solver. */
  private static List<String> follow(Trial trial, double step, String... columns) {
    Table accurate = trial.set("solver", "auto").table();
    List<String> messages = messages(trial.set("solver", "rk4").set("step", step));
    assertThat(messages).hasSizeLessThan(2);
    if (!messages.isEmpty()) {
      trial.set(
          "step", Double.parseDouble(messages.get(0).replaceAll(".*at most (.*), or.*", "$1")));
      assertThat(messages(trial)).isEmpty();
    }
    Table given = trial.table();
    for (String column : columns) {
      assertThat(Trial.numbers(given, column))
          .containsExactly(Trial.numbers(accurate, column), within(2e-6));
    }
    return messages;
  }

  @ParameterizedTest
  @CsvSource({"exact,2.7", "exact,0.5", "interval,2.7", "interval,0.2", "endpoints,2.7"})
  void oneStepServesTheWholeRange(String bounds, double step) {
    Trial trial =
        Trial.of("solve-ode")
            .in("model", stages())
            .set("times", "10,25")
            .set("rows", "level")
            .set("alphas", "0,0.9")
            .set("bounds", bounds);

    assertThat(follow(trial, step, "low", "high")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"availability", "reliability", "mean_availability", "failure_frequency"})
  void theSwarmGivesOneMessage(String measure) {
    Trial trial =
        Trial.of("optimize-pso")
            .in("model", stages())
            .set("measure", measure)
            .set("times", "25")
            .set("alphas", "0")
            .set("runs", 1)
            .set("max_iterations", 5);

    assertThat(follow(trial, 2.7, "value", "low", "high")).hasSize(1);
  }

  @Property(tries = 30, seed = "12", shrinking = ShrinkingMode.OFF)
  void randomChainsAreRightOrAdviseAStepThatIs(@ForAll long seed) {
    Random random = new Random(seed);
    int states = 2 + random.nextInt(7);
    StringBuilder transitions = new StringBuilder("from,to,rate");
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        if (to == from + 1 || (to != from && random.nextInt(5) == 0)) {
          String rate = List.of("a", "b", "1/a").get(random.nextInt(3));
          transitions.append("\ns" + from + ",s" + to + "," + (1 + random.nextInt(3)) + "*" + rate);
        }
      }
    }
    Table model =
        Models.build(
            transitions.toString(),
            lines("state,performance", states - 1, "s%d,1") + "\ns" + (states - 1) + ",0",
            "parameter,low,value,high\na,0.4,1,3\nb,0.02,0.1,0.5");
    Trial trial =
        Trial.of("solve-ode")
            .in("model", model)
            .set("times", "1," + (2 + random.nextInt(6)))
            .set("rows", "level")
            .set("alphas", "0")
            .set("bounds", random.nextBoolean() ? "exact" : "endpoints");

    follow(trial, Math.pow(10, 2 * random.nextDouble() - 1.7), "low", "high");
  }
}
