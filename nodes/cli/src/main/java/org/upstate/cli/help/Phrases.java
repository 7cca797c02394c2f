package org.upstate.cli.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;
import org.upstate.catalog.node.Storage;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.Numbers;

/** The wording that the terminal help and the reference page share. */
final class Phrases {
  private Phrases() {}

  /** The declared settings, without those that pick columns. */
  static List<Setting<?>> ownSettings(Node node) {
    return node.settings().stream().filter(setting -> setting.storage() != Storage.COLUMN).toList();
  }

  /** The key of the setting that picks the field's column, where there is one. */
  static Optional<String> picker(Node node, Input input, Field field) {
    return node.pickers().stream()
        .filter(picker -> picker.input().equals(input) && picker.field().equals(field))
        .map(picker -> picker.setting().key())
        .findFirst();
  }

  /** Such as "model, [structure] -> measures", where brackets mark an optional port. */
  static String ports(Node node) {
    return node.inputs().stream()
            .map(input -> input.required() ? input.name() : "[" + input.name() + "]")
            .collect(Collectors.joining(", "))
        + " -> "
        + node.outputs().stream().map(Output::name).collect(Collectors.joining(", "));
  }

  static String holds(Field field) {
    String kind =
        switch (field.kind()) {
          case NAME -> "name";
          case NUMBER -> "number";
          case FORMULA -> "number or formula";
          case MOMENT -> "number, or date and time";
        };
    return field.required() ? kind : kind + ", optional";
  }

  static String meaning(Field field) {
    List<String> names = field.reading().everydayNames();
    return field.help() + (names.isEmpty() ? "" : " Also: " + String.join(", ", names) + ".");
  }

  static String initial(Setting<?> setting) {
    return setting.initial() instanceof Double number
        ? Numbers.format(number)
        : setting.initial().toString();
  }

  static String meaning(Setting<?> setting) {
    Setting.Look look = setting.look();
    return look.label()
        + (look.unit().isEmpty() ? "" : " (" + look.unit() + ")")
        + ". "
        + SettingText.BY_KEY.help(setting)
        + (look.advanced() ? " Advanced." : "")
        + switch (setting.domain().form()) {
          case CHOICE -> " One of:";
          case CHOICES -> " Any of these, with commas between them:";
          default -> "";
        };
  }

  /** One line for each choice, to follow the {@link #meaning}. */
  static List<String> choices(Setting<?> setting) {
    return setting.domain().choices().stream()
        .map(choice -> "`" + choice.word() + "`: " + choice.label() + ". " + choice.help())
        .toList();
  }

  static String yields(Node node, Output output) {
    if (output.isChart()) {
      return output.help();
    }
    return output.help()
        + " Columns: "
        + code(output.headings(node.defaults()).stream().map(Heading::name))
        + (output.carried().isEmpty()
            ? ""
            : ", and where known " + code(output.carried().stream().map(Heading::name)))
        + output
            .extended()
            .map(input -> ", and the other columns of `" + input.name() + "`")
            .orElse("")
        + ".";
  }

  private static String code(Stream<String> words) {
    return words.map(word -> "`" + word + "`").collect(Collectors.joining(", "));
  }
}
