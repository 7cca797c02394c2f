package org.upstate.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Domain.Form;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.engine.UpstateException;

/** A dialog that knows only a setting's data refuses, hides and explains what the node does. */
class EverySettingTest {
  private static final double[] PROBES = {
    -2e9, -1000, -1, -1e-9, 0, 1e-9, 0.5, 1, 1.5, 2, 3, 10, 50, 101, 1e3, 1e4, 1e5, 1e6, 2e9, 1e300
  };

  static Stream<String> ids() {
    return Catalog.nodes().stream().map(Node::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyConditionIsDataAboutThisNode(String id) {
    Node node = Catalog.node(id);
    for (Setting<?> setting : node.settings()) {
      assertThat(setting.look().applies()).as(setting.key()).isInstanceOf(Condition.class);
      assertRefersTo(node, setting.condition());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyLabelIsInPlainWordsAndTellsItsSettingFromTheOthersOfItsGroup(String id) {
    List<Setting.Look> looks = Catalog.node(id).settings().stream().map(Setting::look).toList();
    assertThat(looks).allSatisfy(look -> assertThat(look.label()).matches("[A-Z][^_]+"));
    assertThat(looks.stream().map(look -> look.group() + ": " + look.label()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyChoiceHasALabelAndHelpAndIsTaken(String id) {
    Node node = Catalog.node(id);
    for (Setting<?> setting : node.settings()) {
      List<Choice<?>> choices = setting.domain().choices();
      assertThat(choices.stream().map(Choice::label)).as(setting.key()).doesNotHaveDuplicates();
      for (Choice<?> choice : choices) {
        String place = setting.key() + "=" + choice.word();
        assertThat(choice.label()).as(place).isNotBlank().doesNotContain("_");
        assertThat(choice.help()).as(place).endsWith(".");
        assertThat(passes(() -> node.defaults().with(setting.key(), choice.word()).get(setting)))
            .as(place)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void anEmptyValueIsRefusedOnlyWhereTheDomainSaysSo(String id) {
    Node node = Catalog.node(id);
    for (Setting<?> setting : node.settings()) {
      assertThat(passes(() -> node.defaults().with(setting.key(), "").get(setting)))
          .as(setting.key())
          .isEqualTo(setting.domain().mayBeEmpty());
    }
  }

  /** The whole node is asked, so that a limit in its rule shows too. */
  @ParameterizedTest
  @MethodSource("ids")
  void aNumberIsRefusedOnlyWhereTheDomainsSaySo(String id) {
    Node node = Catalog.node(id);
    for (Setting<?> setting : node.settings()) {
      for (double number : probes(setting.domain())) {
        Settings values = node.defaults().with(setting.key(), Double.toString(number));
        boolean allowed =
            node.settings().stream()
                .filter(other -> other.equals(setting) || values.applies(other))
                .allMatch(other -> isUnderItsCeiling(other, values));
        assertThat(passes(() -> values.get(setting)) && passes(() -> node.check(values)))
            .as("%s=%s", setting.key(), number)
            .isEqualTo(allowed && setting.domain().range().contains(number));
      }
    }
  }

  private static double[] probes(Domain domain) {
    if (!List.of(Form.NUMBER, Form.NUMBERS, Form.INTEGER).contains(domain.form())) {
      return new double[0];
    }
    NumberRange range = domain.range();
    DoubleStream nearEnds =
        DoubleStream.of(range.low(), range.high())
            .filter(Double::isFinite)
            .flatMap(
                end ->
                    DoubleStream.of(end - 1, Math.nextDown(end), end, Math.nextUp(end), end + 1));
    return DoubleStream.concat(DoubleStream.of(PROBES), nearEnds)
        .filter(number -> domain.form() != Form.INTEGER || number == (int) number)
        .toArray();
  }

  private static boolean isUnderItsCeiling(Setting<?> setting, Settings values) {
    return setting.domain().ceiling().stream()
        .allMatch(ceiling -> number(setting, values) <= number(ceiling, values));
  }

  private static double number(Setting<?> setting, Settings values) {
    return Double.parseDouble(values.stored(setting).toString());
  }

  private static void assertRefersTo(Node node, Condition condition) {
    List<String> keys = node.settings().stream().map(Setting::key).toList();
    if (condition instanceof Condition.OneOf test) {
      assertThat(keys).contains(test.setting().key());
    } else if (condition instanceof Condition.Filled test) {
      assertThat(keys).contains(test.setting().key());
    } else if (condition instanceof Condition.Connected test) {
      assertThat(node.inputs().stream().filter(input -> !input.required()).map(Input::name))
          .contains(test.port());
    } else if (condition instanceof Condition.Any any) {
      any.parts().forEach(part -> assertRefersTo(node, part));
    } else {
      ((Condition.All) condition).parts().forEach(part -> assertRefersTo(node, part));
    }
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (UpstateException refusal) {
      return false;
    }
  }
}
