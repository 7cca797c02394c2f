package org.upstate.knime.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Fonts;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.UpstateException;
import org.upstate.knime.adapter.Page;
import org.upstate.knime.adapter.StoredSettings;

class SettingsFormTest {
  private static final Setting<String> SOLVER =
      Setting.oneOf(
          "solver",
          "Solver",
          List.of(
              Choice.of("auto", "Automatic", "It adapts."),
              Choice.of("rk4", "Fixed step", "It does not.")));
  private static final List<Choice<String>> MEASURES =
      Stream.of("a", "b", "c").map(word -> Choice.of(word, "Measure " + word, "")).toList();
  private static final Node NODE =
      Node.declare("sample", "Sample", "Has one setting of each kind.")
          .inputs(
              Input.of(
                  "rates",
                  "Rates.",
                  Field.number("rate", "A rate."),
                  Field.name("component", "A unit.").optional()))
          .settings(
              SOLVER,
              Setting.number("step", "Step", 1e-9)
                  .within(NumberRange.above(0))
                  .appliesWhen(Condition.is(SOLVER, "rk4")),
              Setting.numbers("times", "Times", "0:1:5")
                  .appliesWhen(Condition.unconnected("schedule")),
              Setting.integer("runs", "Runs", 3, 1, 9).advanced(),
              Setting.flag("polish", "Polish", true).advanced(),
              Setting.someOf("measures", "Measures", MEASURES, List.of("a")).advanced())
          .runs(run -> List.of());

  private final SettingsForm form = new SettingsForm(NODE);

  @BeforeAll
  static void needFonts() {
    Fonts.problem().ifPresent(Assumptions::abort);
  }

  @Test
  void spreadsSettingsOverPages() {
    assertThat(form.pages().keySet()).containsExactly(Page.SETTINGS, Page.COLUMNS, Page.ADVANCED);
    assertThat(controls(form.pages().get(Page.SETTINGS)).map(Component::getName))
        .containsExactly("solver", "step", "times");
    assertThat(controls(form.pages().get(Page.ADVANCED)).map(Component::getName))
        .containsExactly("runs", "polish", "measures", "headers");
  }

  @Test
  void savesWhatItLoadedToTheLastDigit() {
    StoredSettings stored =
        load(
            Map.of(
                "solver",
                "RK4",
                "step",
                0.1 + 0.2,
                "times",
                " 1, 2",
                "runs",
                7,
                "polish",
                false,
                "measures",
                "C , a",
                "rate_column",
                " RATE"),
            "Rate");

    assertThat(form.save()).isEqualTo(stored);
  }

  @Test
  void disablesASettingThatAConnectedTableReplaces() {
    StoredSettings defaults = StoredSettings.of(NODE, Setting::initial);
    assertThat(text("times").isEnabled()).isTrue();

    form.load(defaults, Map.of("schedule", List.of()));

    assertThat(text("times").isEnabled()).isFalse();
    assertThat(form.save()).isEqualTo(defaults);
  }

  @Test
  void doesNotCheckASettingThatAConnectedTableReplaces() {
    form.load(StoredSettings.of(NODE, Setting::initial), Map.of("schedule", List.of()));
    text("times").setText("1:x");

    assertThat(form.save().values()).containsEntry("times", "1:x");
  }

  @Test
  void showsChoicesByLabelWithTheHelpOfTheChosenOne() {
    load(Map.of("solver", "RK4"));
    assertThat(labels("solver")).containsExactly("Automatic", "Fixed step");
    assertThat(shownText())
        .contains("It does not.", "Above 0. Used only when 'Solver' is 'Fixed step'.");

    list("solver").setSelectedIndex(0);
    assertThat(shownText()).contains("It adapts.").doesNotContain("It does not.");
  }

  @Test
  void tickBoxesKeepTheStoredOrderAndShowAnUnknownWord() {
    load(Map.of("measures", "c,mtbf,a"));
    List<JCheckBox> boxes =
        Stream.of(((Container) control("measures")).getComponents())
            .map(JCheckBox.class::cast)
            .toList();
    assertThat(boxes).extracting(JCheckBox::isSelected).containsExactly(true, false, true, true);
    assertThatThrownBy(form::save).hasMessageContaining("'mtbf' is not one of");

    boxes.get(3).setSelected(false);
    boxes.get(1).setSelected(true);
    assertThat(form.save().values()).containsEntry("measures", "c,a,b");
  }

  @Test
  void savesEditsWithTheirTypes() {
    list("solver").setSelectedIndex(1);
    text("step").setText("2");
    text("runs").setText("4");

    assertThat(form.save().values())
        .containsEntry("solver", "rk4")
        .containsEntry("step", 2.0)
        .containsEntry("runs", 4);
  }

  @Test
  void enablesASettingAsSoonAsItApplies() {
    assertThat(text("step").isEnabled()).isFalse();
    text("runs").setText("a typing error elsewhere");
    list("solver").setSelectedIndex(1);

    assertThat(text("step").isEnabled()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step|0,5|Write decimals with a point",
        "step|-1|must be above 0",
        "runs|2.5|not a whole number",
        "times|1:x|Times"
      })
  void refusesABadValueWithItsKeyAndCause(String key, String typed, String cause) {
    list("solver").setSelectedIndex(1);
    text(key).setText(typed);

    assertThatThrownBy(form::save)
        .isInstanceOf(UpstateException.class)
        .hasMessageContainingAll("(" + key + ")", cause);
  }

  @Test
  void keepsTheEarlierValueOfADisabledFieldWithATypingError() {
    load(Map.of("solver", "rk4", "step", 0.25));
    text("step").setText("oops");
    list("solver").setSelectedIndex(0);

    assertThat(form.save().values()).containsEntry("step", 0.25);
  }

  @Test
  void keepsTheDefaultOfAnAbsentOptionalColumn() {
    load(Map.of(), "rate", "asset");

    assertThat(labels("component_column")).containsExactly("Not found", "None", "rate", "asset");
    assertThat(form.save().values()).containsEntry("component_column", "component");
    list("component_column").setSelectedIndex(1);
    assertThat(form.save().values()).containsEntry("component_column", "");
  }

  @Test
  void showsTheColumnThatAnEverydayNameLeadsTo() {
    load(Map.of(), "Rate (%)");

    assertThat(labels("rate_column")).startsWith("Automatic: Rate (%)");
    assertThat(form.save().values()).containsEntry("rate_column", "rate");
  }

  @Test
  void keepsAChoiceWhoseColumnIsAbsent() {
    load(Map.of("rate_column", "lambda"), "rate");

    assertThat(labels("rate_column"))
        .containsExactly("Automatic: rate", "lambda (not in the table)");
    assertThat(form.save().values()).containsEntry("rate_column", "lambda");
  }

  @Test
  void keepsChoicesWithoutATable() {
    StoredSettings stored = load(Map.of("rate_column", "lambda", "component_column", ""));
    form.load(stored, Map.of());

    assertThat(labels("rate_column")).containsExactly("Automatic: looks for rate", "lambda");
    assertThat(form.save()).isEqualTo(stored);
  }

  @Test
  void tellsApartColumnsThatDifferOnlyInCase() {
    load(Map.of(), "Rate", "rate");

    assertThat(list("rate_column").getSelectedItem()).hasToString("Automatic: rate");
    list("rate_column").setSelectedIndex(1);
    assertThat(form.save().values()).containsEntry("rate_column", "Rate");
  }

  private StoredSettings load(Map<String, Object> changed, String... columns) {
    StoredSettings stored =
        StoredSettings.of(NODE, setting -> changed.getOrDefault(setting.key(), setting.initial()));
    form.load(stored, Map.of("rates", Stream.of(columns).map(Heading::text).toList()));
    return stored;
  }

  private List<String> labels(String key) {
    JComboBox<?> box = list(key);
    return IntStream.range(0, box.getItemCount())
        .mapToObj(i -> box.getItemAt(i).toString())
        .toList();
  }

  private String shownText() {
    return Stream.of(control("solver").getParent().getParent().getComponents())
        .map(part -> part instanceof JLabel label ? label.getText() : "")
        .collect(Collectors.joining());
  }

  private JTextField text(String key) {
    return (JTextField) control(key);
  }

  private JComboBox<?> list(String key) {
    return (JComboBox<?>) control(key);
  }

  private Component control(String key) {
    return form.pages().values().stream()
        .flatMap(SettingsFormTest::controls)
        .filter(part -> key.equals(part.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> controls(Component part) {
    if (part.getName() != null) {
      return Stream.of(part);
    }
    return Stream.of(((Container) part).getComponents()).flatMap(SettingsFormTest::controls);
  }
}
