package org.upstate.knime.web;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.Draft;
import org.upstate.knime.form.Ports;

/**
 * What passes between a node and KNIME's dialog page.
 *
 * @param values what each control shows, by key
 * @param bindings the flow variables of those settings that have any, by key
 */
record Form(Map<?, ?> values, Map<String, Binding> bindings) {
  private static final Gson JSON = new GsonBuilder().serializeNulls().create();
  private static final String VARIABLES = "flowVariableSettings";
  private static final String PREFIX = FormSchema.MODEL + ".";
  private static final String DRIVER = "controllingFlowVariableName";
  private static final String EXPOSED = "exposedFlowVariableName";

  /** The variable that drives a setting, and the one that it is exposed as. */
  record Binding(@Nullable String driver, @Nullable String exposed) {}

  /** The page's initial data. It asks for its lists and messages anew after any change. */
  static String open(
      StoredSettings stored, Ports ports, Map<String, Binding> bindings, Set<String> variables) {
    Draft draft = new Draft(stored, stored, ports);
    Map<String, Object> bound = new HashMap<>();
    bindings.forEach(
        (key, binding) -> {
          Map<String, @Nullable Object> entry = new HashMap<>();
          entry.put(DRIVER, binding.driver());
          entry.put(EXPOSED, binding.exposed());
          entry.put(
              "controllingFlowVariableAvailable",
              binding.driver() != null && variables.contains(binding.driver()));
          bound.put(PREFIX + key, entry);
        });
    Map<String, Object> anyChange =
        Map.of(
            "trigger", Map.of("scope", FormSchema.MODEL_SCOPE),
            "dependencies", List.of(FormSchema.MODEL_SCOPE));
    Map<String, Object> page = new HashMap<>();
    page.put("data", Map.of(FormSchema.MODEL, FormValues.shown(draft)));
    page.put("schema", FormSchema.of(stored.node()));
    page.put("persist", FormSchema.persistence(stored.node()));
    page.put("ui_schema", new FormLayout(draft, bindings.keySet()).uiSchema());
    page.put("initialUpdates", new FormState(draft).updates());
    page.put("globalUpdates", List.of(anyChange));
    page.put(VARIABLES, bound);
    return JSON.toJson(page);
  }

  /** Reads what the page sends on Apply, and with a question about flow variables. */
  static Form parse(String text) {
    Map<?, ?> page = JSON.fromJson(text, Map.class);
    Map<String, Binding> bindings = new HashMap<>();
    Map<?, ?> entries = member(page, VARIABLES);
    for (Object path : entries.keySet()) {
      Map<?, ?> entry = member(entries, path);
      Binding binding = new Binding(name(entry.get(DRIVER)), name(entry.get(EXPOSED)));
      if (path.toString().startsWith(PREFIX) && !binding.equals(new Binding(null, null))) {
        bindings.put(path.toString().substring(PREFIX.length()), binding);
      }
    }
    return new Form(member(member(page, "data"), FormSchema.MODEL), bindings);
  }

  Draft draft(StoredSettings loaded, Ports ports) {
    return new Draft(loaded, FormValues.entered(loaded, values), ports);
  }

  /** The settings to store, or a refusal that names the wrong one. */
  StoredSettings saved(StoredSettings loaded, Ports ports) {
    return draft(loaded, ports)
        .saved(
            bindings.entrySet().stream()
                .filter(entry -> entry.getValue().driver() != null)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
  }

  private static Map<?, ?> member(Map<?, ?> object, Object key) {
    return object.get(key) instanceof Map<?, ?> member ? member : Map.of();
  }

  private static @Nullable String name(@Nullable Object value) {
    return value instanceof String name && !name.isEmpty() ? name : null;
  }
}
