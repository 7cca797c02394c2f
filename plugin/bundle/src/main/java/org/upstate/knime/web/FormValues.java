package org.upstate.knime.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.Numbers;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.Draft;

/**
 * Turns stored settings into the values of a form's controls, and back. Numbers are shown as text:
 * a spinner would round them, and could not show a wrong one.
 */
final class FormValues {
  /** An empty text in a list, which the front end would show as if nothing were chosen. */
  static final String BLANK = " ";

  private FormValues() {}

  /** The values of a form as it opens. */
  static Map<String, Object> shown(Draft draft) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Setting<?> setting : draft.node().settings()) {
      Object value = shown(setting, draft.value(setting));
      boolean blank = value.toString().isBlank() && FormState.isList(draft, setting);
      values.put(setting.key(), blank ? BLANK : value);
    }
    return values;
  }

  static Object shown(Setting<?> setting, Object stored) {
    Domain domain = setting.domain();
    String text = stored instanceof Double number ? Numbers.format(number) : stored.toString();
    return switch (domain.form()) {
      case FLAG -> stored;
      case CHOICE -> word(domain, text);
      case CHOICES -> Domain.words(text).stream().map(w -> word(domain, w)).distinct().toList();
      case TEXT, NUMBER, INTEGER, NUMBERS, COLUMN -> text;
    };
  }

  /** A value that was not touched keeps its spelling, since KNIME resets a node at any change. */
  static StoredSettings entered(StoredSettings loaded, Map<?, ?> values) {
    return StoredSettings.of(
        loaded.node(),
        setting -> {
          Object value = values.get(setting.key());
          if (value == null || value.equals(shown(setting, loaded.get(setting)))) {
            return loaded.get(setting);
          }
          if (value.equals(BLANK)) {
            return loaded.get(setting).toString().isBlank() ? loaded.get(setting) : "";
          }
          return value instanceof List<?> words
              ? words.stream().map(Object::toString).collect(Collectors.joining(","))
              : value;
        });
  }

  /** Lists and rules in the form match a word exactly. */
  private static String word(Domain domain, String stored) {
    return domain.choice(stored).map(Choice::word).orElse(stored);
  }
}
