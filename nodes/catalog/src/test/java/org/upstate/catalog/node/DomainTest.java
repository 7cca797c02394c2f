package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DomainTest {
  private static final List<Choice<String>> LAWS =
      List.of(
          Choice.of("fixed", "Fixed", "Always the same."),
          Choice.of("weibull", "Weibull", "It ages."),
          Choice.of("lognormal", "Lognormal", "It has a long tail."));
  private static final Setting<String> LAW = Setting.oneOf("law", "Law", LAWS);
  private static final Setting<List<String>> TRIED =
      Setting.someOf("tried", "Laws to try", LAWS, List.of("weibull", "fixed"))
          .notEmpty("Pick one.");
  private static final Setting<OptionalDouble> TARGET =
      Setting.optionalNumber("target", "Target")
          .within(NumberRange.above(0).to(1).advice("Write 99% as 0.99."));
  private static final Setting<double[]> TIMES =
      Setting.numbers("times", "Times", "").within(NumberRange.from(0).below(1e4));
  private static final Setting<Integer> MOST = Setting.integer("most", "Most", 5, 1, 9);
  private static final Setting<Integer> LEAST =
      Setting.integer("least", "Least", 1, 1, Integer.MAX_VALUE).atMost(MOST);
  private static final Setting<Boolean> POLISH = Setting.flag("polish", "Polish", false);
  private static final Settings DEFAULTS =
      new Settings(List.of(LAW, TRIED, TARGET, TIMES, MOST, LEAST, POLISH));

  @Test
  void aRangeHoldsANumberAnOptionalNumberAndEachOfAList() {
    assertThat(DEFAULTS.get(TARGET)).isEmpty();
    assertThat(DEFAULTS.with("target", "1").get(TARGET)).hasValue(1);
    assertThatThrownBy(() -> DEFAULTS.with("target", "0").get(TARGET))
        .hasMessageEndingWith("It must be above 0 and at most 1. Write 99% as 0.99.");
    assertThat(DEFAULTS.with("times", "0,9999").get(TIMES)).containsExactly(0, 9999);
    assertThatThrownBy(() -> DEFAULTS.with("times", "0:5000:10000").get(TIMES))
        .hasMessageEndingWith("Each number must be at least 0 and below 10,000.");
  }

  @Test
  void aSettingCanBeTheCeilingOfAnother() {
    assertThat(DEFAULTS.with("least", 5).get(LEAST)).isEqualTo(5);
    assertThatThrownBy(() -> DEFAULTS.with("least", 6).get(LEAST))
        .hasMessage("Setting 'Least' (least) is 6, which is more than the 5 of 'Most' (most).");
    assertThat(SettingText.BY_KEY.limits(LEAST)).isEqualTo("At least 1, and no more than `most`.");
  }

  @Test
  void aListOfChoicesIsStoredAsTextAndKeepsItsOrder() {
    assertThat(TRIED.storage()).isEqualTo(Storage.TEXT);
    assertThat(TRIED.initial()).isEqualTo("weibull,fixed");
    assertThat(DEFAULTS.with("tried", " Lognormal, fixed,lognormal,").get(TRIED))
        .containsExactly("lognormal", "fixed");
    assertThatThrownBy(() -> DEFAULTS.with("tried", "gamma").get(TRIED))
        .hasMessageContaining("'gamma' is not one of fixed, weibull, lognormal");
    for (String empty : List.of("", " ", ",")) {
      assertThatThrownBy(() -> DEFAULTS.with("tried", empty).get(TRIED))
          .hasMessageEndingWith("Pick one.");
    }
  }

  @Test
  void theDomainOutlastsEveryOtherStep() {
    Setting<?> changed =
        TARGET.map(OptionalDouble::isPresent).help("H.").whenAbsent("1").advanced();
    assertThat(changed.domain()).isEqualTo(TARGET.domain());
    assertThat(changed.notEmpty("Fill it.").absent()).isEqualTo("1");
  }

  @Test
  void conditionsReadValuesAsTheNodeDoes() {
    Condition aged = Condition.is(LAW, "weibull");
    assertThat(aged.test(DEFAULTS)).isFalse();
    assertThat(aged.test(DEFAULTS.with("law", " Weibull"))).isTrue();
    assertThat(DEFAULTS.with("law", "gamma").applies(MOST.appliesWhen(aged))).isTrue();
    assertThat(Condition.includes(TRIED, List.of("fixed")).test(DEFAULTS)).isTrue();
    assertThat(Condition.includes(TRIED, List.of("lognormal")).test(DEFAULTS)).isFalse();
    assertThat(Condition.is(POLISH, false).test(DEFAULTS)).isTrue();
    assertThat(Condition.filled(TARGET).test(DEFAULTS.with("target", " "))).isFalse();
    assertThat(Condition.empty(TARGET).test(DEFAULTS.with("target", "1"))).isFalse();
    Settings loaded = DEFAULTS.withConnected(Set.of("load"));
    assertThat(Condition.unconnected("load").test(loaded)).isFalse();
    assertThat(Condition.any(aged, Condition.connected("load")).test(loaded)).isTrue();
    assertThat(Condition.all(aged, Condition.connected("load")).test(loaded)).isFalse();
  }

  @Test
  void aConditionReadsAsASentence() {
    Setting<?> setting =
        MOST.appliesWhen(
            Condition.all(
                Condition.unconnected("load"),
                Condition.any(
                    Condition.oneOf(LAW, List.of("weibull", "lognormal")),
                    Condition.is(POLISH, true))));
    assertThat(SettingText.BY_KEY.condition(setting))
        .isEqualTo(
            "Used only when no table is connected to `load` and either `law` is not `fixed`, or"
                + " `polish` is `true`.");
    assertThat(SettingText.BY_LABEL.condition(setting))
        .endsWith("'Law' is not 'Fixed', or 'Polish' is ticked.");
    assertThat(SettingText.BY_KEY.condition(MOST)).isEmpty();
  }
}
