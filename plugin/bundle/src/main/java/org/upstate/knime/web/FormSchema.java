package org.upstate.knime.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;
import org.upstate.knime.form.Ports;

/** A node's settings and their conditions in JSON Schema. All values lie under {@code model}. */
final class FormSchema {
  static final String MODEL = "model";
  static final String MODEL_SCOPE = "#/properties/" + MODEL;
  static final Map<String, Object> ALWAYS = Map.of();
  static final Map<String, Object> NEVER = Map.of("not", ALWAYS);

  private FormSchema() {}

  static String scope(Setting<?> setting) {
    return MODEL_SCOPE + "/properties/" + setting.key();
  }

  /** The type, label and help of each setting. */
  static Map<String, Object> of(Node node) {
    return nested(node, FormSchema::property);
  }

  /** Tells KNIME that each value is stored under its own key, to which a flow variable binds. */
  static Map<String, Object> persistence(Node node) {
    return nested(node, setting -> Map.of());
  }

  /** The schema that the values meet where the condition holds. Ports are decided here. */
  static Map<String, Object> of(Condition condition, Ports ports) {
    if (condition instanceof Condition.OneOf test) {
      return holding(test.setting(), oneOf(test));
    }
    if (condition instanceof Condition.Filled test) {
      Map<String, Object> filled =
          test.setting().domain().form() == Domain.Form.CHOICES
              ? Map.of("type", "array", "minItems", 1)
              : Map.of("type", "string", "pattern", "\\S");
      return holding(test.setting(), test.filled() ? filled : Map.of("not", filled));
    }
    if (condition instanceof Condition.Connected test) {
      return ports.connected().contains(test.port()) == test.connected() ? ALWAYS : NEVER;
    }
    return condition instanceof Condition.Any any
        ? joined("anyOf", any.parts(), ports, NEVER, ALWAYS)
        : joined("allOf", ((Condition.All) condition).parts(), ports, ALWAYS, NEVER);
  }

  private static Map<String, Object> oneOf(Condition.OneOf test) {
    return switch (test.setting().domain().form()) {
      case FLAG -> Map.of("enum", test.words().stream().map(Boolean::valueOf).toList());
      case CHOICES -> Map.of("type", "array", "contains", Map.of("enum", test.words()));
      default -> Map.of("enum", test.words());
    };
  }

  private static Map<String, Object> joined(
      String keyword,
      List<Condition> parts,
      Ports ports,
      Map<String, Object> neutral,
      Map<String, Object> decisive) {
    List<Map<String, Object>> open =
        parts.stream()
            .map(part -> of(part, ports))
            .filter(part -> !part.equals(neutral))
            .distinct()
            .toList();
    if (open.contains(decisive)) {
      return decisive;
    }
    return open.isEmpty() ? neutral : Map.of(keyword, open);
  }

  private static Map<String, Object> holding(Setting<?> setting, Map<String, Object> schema) {
    return object(Map.of(setting.key(), schema));
  }

  private static Map<String, Object> nested(Node node, Function<Setting<?>, Object> property) {
    Map<String, Object> properties = new LinkedHashMap<>();
    node.settings().forEach(setting -> properties.put(setting.key(), property.apply(setting)));
    return object(Map.of(MODEL, object(properties)));
  }

  private static Map<String, Object> object(Map<String, Object> properties) {
    return Map.of("type", "object", "properties", properties);
  }

  private static Map<String, Object> property(Setting<?> setting) {
    Setting.Look look = setting.look();
    Map<String, Object> property = new LinkedHashMap<>();
    switch (setting.domain().form()) {
      case FLAG -> property.put("type", "boolean");
      case CHOICES -> property.putAll(Map.of("type", "array", "items", Map.of("type", "string")));
      default -> property.put("type", "string");
    }
    property.put("title", look.label() + (look.unit().isEmpty() ? "" : " (" + look.unit() + ")"));
    property.put("description", description(setting));
    return property;
  }

  private static String description(Setting<?> setting) {
    String choices =
        setting.domain().choices().stream()
            .map(
                choice ->
                    "<li><b>%s</b> (<tt>%s</tt>): %s</li>"
                        .formatted(html(choice.label()), html(choice.word()), html(choice.help())))
            .collect(Collectors.joining());
    return "<p>"
        + html(SettingText.BY_LABEL.help(setting))
        + "</p>"
        + (choices.isEmpty() ? "" : "<ul>" + choices + "</ul>")
        + "<p>Messages call this setting <tt>"
        + setting.key()
        + "</tt>.</p>";
  }

  private static String html(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("`([^`]*)`", "<tt>$1</tt>");
  }
}
