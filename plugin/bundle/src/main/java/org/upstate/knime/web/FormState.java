package org.upstate.knime.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.ColumnPreview;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Picker;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.knime.form.ColumnChoices;
import org.upstate.knime.form.Draft;
import org.upstate.knime.form.Entry;

/** The parts of a form that follow its values: the entries of its lists, and its messages. */
final class FormState {
  static final String ENTRIES = "possibleValues";
  static final String MESSAGE = "message";
  static final String REFUSAL = "refusal";
  static final String NOTICE = "notice";

  private final Draft draft;

  FormState(Draft draft) {
    this.draft = draft;
  }

  /** The id of the message below a setting's control. */
  static String fault(Setting<?> setting) {
    return "fault-" + setting.key();
  }

  static boolean isList(Draft draft, Setting<?> setting) {
    return setting.domain().form() == Domain.Form.COLUMN
        || !setting.domain().choices().isEmpty()
        || !draft.names(setting).isEmpty();
  }

  /** The whole state, as the updates that KNIME's front end applies. */
  List<Map<String, Object>> updates() {
    List<Map<String, Object>> updates = new ArrayList<>();
    boolean sound = true;
    for (Setting<?> setting : draft.node().settings()) {
      if (isList(draft, setting) || !setting.domain().source().isEmpty()) {
        List<Map<String, String>> entries =
            entries(setting).stream().map(FormState::option).toList();
        updates.add(update("scope", FormSchema.scope(setting), ENTRIES, entries));
      }
      Optional<String> fault = faultOf(setting);
      updates.add(message(fault(setting), "ERROR", setting.look().label(), fault));
      sound &= fault.isEmpty();
    }
    Optional<String> refusal = Optional.empty();
    List<String> warnings = List.of();
    try {
      warnings = sound ? draft.warnings() : List.of();
    } catch (UpstateException refused) {
      refusal = Optional.ofNullable(refused.getMessage());
    }
    updates.add(message(REFUSAL, "ERROR", "The node cannot run", refusal));
    updates.add(
        warnings.isEmpty()
            ? message(NOTICE, "INFO", "No table yet", awaited())
            : message(NOTICE, "WARNING", "Please check", Optional.of(String.join(" ", warnings))));
    return updates;
  }

  private static Map<String, String> option(Entry entry) {
    String id = entry.value().isBlank() ? FormValues.BLANK : entry.value();
    return Map.of("id", id, "text", entry.label());
  }

  private List<Entry> entries(Setting<?> setting) {
    Optional<Picker> picker = picker(setting);
    Object shown = FormValues.shown(setting, draft.value(setting));
    if (picker.isPresent()) {
      return ColumnChoices.of(draft, picker.get(), shown.toString());
    }
    Domain domain = setting.domain();
    List<Entry> entries = new ArrayList<>();
    domain.choices().forEach(choice -> entries.add(new Entry(choice.word(), choice.label())));
    if (domain.choices().isEmpty() && domain.mayBeEmpty()) {
      entries.add(new Entry("", SettingText.whenEmpty(setting).orElse("None")));
    }
    draft.names(setting).forEach(name -> entries.add(new Entry(name, name)));
    // What is stored is always offered, so that it can be seen and is not lost.
    for (Object stored : shown instanceof List<?> words ? words : List.of(shown)) {
      if (entries.stream()
          .noneMatch(entry -> entry.value().equals(stored.toString().isBlank() ? "" : stored))) {
        String note = domain.choices().isEmpty() ? "" : " (unknown)";
        entries.add(new Entry(stored.toString(), stored + note));
      }
    }
    return entries;
  }

  private Optional<String> faultOf(Setting<?> setting) {
    // The message names the setting, which needs no name beside its own control.
    String place = "Setting " + Names.quote(setting.look().label()) + " (" + setting.key() + ")";
    return draft
        .fault(setting)
        .map(UpstateException::getMessage)
        .filter(message -> message.startsWith(place))
        .map(message -> message.substring(place.length()))
        .map(rest -> rest.startsWith(":") ? rest.substring(1).strip() : "It" + rest)
        .or(() -> picker(setting).flatMap(draft::preview).flatMap(ColumnPreview::refusal));
  }

  private Optional<String> awaited() {
    List<String> ports =
        draft.node().inputs().stream()
            .filter(Input::pickable)
            .filter(input -> input.required() || draft.ports().connected().contains(input.name()))
            .map(Input::name)
            .filter(port -> !draft.ports().columns().containsKey(port))
            .toList();
    return ports.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Connect "
                + Names.list(ports)
                + ", or execute the nodes before, to see which columns are read.");
  }

  private Optional<Picker> picker(Setting<?> setting) {
    return draft.node().pickers().stream()
        .filter(picker -> picker.setting().key().equals(setting.key()))
        .findFirst();
  }

  private Map<String, Object> message(String id, String type, String title, Optional<String> text) {
    return update(
        "id",
        id,
        MESSAGE,
        text.map(words -> Map.of("type", type, "title", title, "description", labelled(words)))
            .orElse(null));
  }

  /** A node's messages name a picker by its key. Here the user sees its label. */
  private String labelled(String message) {
    String text = message;
    for (Picker picker : draft.node().pickers()) {
      text =
          text.replaceAll(
              "(?<=setting |, | or )" + picker.setting().key() + "\\b",
              Matcher.quoteReplacement(Names.quote(picker.field().label())));
    }
    return text;
  }

  private static Map<String, Object> update(
      String address, String target, String option, @Nullable Object value) {
    Map<String, @Nullable Object> pair = new HashMap<>();
    pair.put("indices", List.of());
    pair.put("value", value);
    return Map.of(address, target, "providedOptionName", option, "values", List.of(pair));
  }
}
