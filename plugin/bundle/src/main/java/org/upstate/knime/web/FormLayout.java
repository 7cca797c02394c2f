package org.upstate.knime.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.catalog.node.ColumnPreview;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Domain;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Picker;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;
import org.upstate.catalog.node.Storage;
import org.upstate.catalog.table.Heading;
import org.upstate.knime.form.Draft;

/** The sections and controls of a node's form, as a UI schema of JSON Forms. */
final class FormLayout {
  private static final int MOST_RADIO_BUTTONS = 4;

  private final Draft draft;
  private final Set<String> bound;

  /**
   * @param bound the keys that a flow variable drives or that are exposed as one
   */
  FormLayout(Draft draft, Set<String> bound) {
    this.draft = draft;
    this.bound = bound;
  }

  /** The folded settings are behind the link to the advanced ones. */
  private record Section(String label, List<Setting<?>> settings, List<Setting<?>> folded) {}

  /** The node's own groups, the pickers, and last the groups that are wholly advanced. */
  Map<String, Object> uiSchema() {
    List<Section> sections = groups();
    sections.sort(Comparator.comparing(FormLayout::isAdvanced));
    int place = (int) sections.stream().filter(section -> !isAdvanced(section)).count();
    sections.addAll(place, pickers(place > 0));
    List<Object> elements = new ArrayList<>();
    elements.add(message(FormState.REFUSAL));
    elements.add(message(FormState.NOTICE));
    sections.forEach(section -> elements.add(section(section)));
    return Map.of("type", "VerticalLayout", "elements", elements);
  }

  private List<Section> groups() {
    Map<String, List<Setting<?>>> groups = new LinkedHashMap<>();
    for (Setting<?> setting : draft.node().settings()) {
      if (setting.storage() != Storage.COLUMN
          && !schema(setting.condition()).equals(FormSchema.NEVER)) {
        groups.computeIfAbsent(setting.look().group(), group -> new ArrayList<>()).add(setting);
      }
    }
    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (label, settings) -> {
          List<Setting<?>> advanced = settings.stream().filter(s -> s.look().advanced()).toList();
          boolean untouched = advanced.stream().allMatch(this::isUntouched);
          sections.add(new Section(label, settings, untouched ? advanced : List.of()));
        });
    return sections;
  }

  /**
   * An optional port without a wire has no pickers.
   *
   * @param mayVanish whether the form has anything else to show
   */
  private List<Section> pickers(boolean mayVanish) {
    List<Section> sections = new ArrayList<>();
    for (Input input : draft.node().inputs()) {
      List<Picker> pickers =
          draft.node().pickers().stream().filter(picker -> picker.input().equals(input)).toList();
      if (!pickers.isEmpty()
          && (input.required() || draft.ports().connected().contains(input.name()))) {
        String label = pickers.get(0).setting().look().group();
        sections.add(
            new Section(label, settings(pickers), settings(folded(input, pickers, mayVanish))));
      }
    }
    return sections;
  }

  /**
   * Where every column is read, a picker without one has nothing to pick, and is folded unless it
   * is the first to state an assumption. All are folded if the rest read columns of their own
   * names, as in a table from another Upstate node, or if the table is not known.
   */
  private List<Picker> folded(Input input, List<Picker> pickers, boolean mayVanish) {
    List<Picker> untouched = pickers.stream().filter(p -> isUntouched(p.setting())).toList();
    List<Heading> columns = draft.ports().columns().get(input.name());
    if (columns == null) {
      return untouched;
    }
    Set<Heading> read = new HashSet<>();
    for (Picker picker : draft.node().pickers(input)) {
      draft.preview(picker).flatMap(ColumnPreview::column).ifPresent(read::add);
    }
    Set<String> stated = new HashSet<>();
    List<Picker> idle = new ArrayList<>();
    int obvious = 0;
    for (Picker picker : untouched) {
      ColumnPreview preview = draft.preview(picker).filter(p -> p.refusal().isEmpty()).orElse(null);
      if (preview == null) {
        continue;
      }
      if (preview.column().isPresent()) {
        obvious += preview.column().get().name().equals(picker.field().name()) ? 1 : 0;
      } else if (read.containsAll(columns)
          && !preview.assumption().map(stated::add).orElse(false)) {
        idle.add(picker);
      }
    }
    return mayVanish && obvious + idle.size() == pickers.size() ? pickers : idle;
  }

  private static List<Setting<?>> settings(List<Picker> pickers) {
    return pickers.stream().<Setting<?>>map(Picker::setting).toList();
  }

  /** What differs from a new node's is never folded away. */
  private boolean isUntouched(Setting<?> setting) {
    return draft.value(setting).equals(setting.initial()) && !bound.contains(setting.key());
  }

  private static boolean isAdvanced(Section section) {
    return section.settings().stream().allMatch(setting -> setting.look().advanced());
  }

  private Map<String, Object> section(Section section) {
    List<Object> elements = new ArrayList<>();
    List<Condition> open = new ArrayList<>();
    for (Setting<?> setting : section.settings()) {
      boolean folded = section.folded().contains(setting);
      elements.add(control(setting, folded));
      elements.add(message(FormState.fault(setting)));
      if (!folded) {
        open.add(setting.condition());
      }
    }
    Map<String, Object> element = new LinkedHashMap<>();
    element.put("type", "Section");
    element.put("label", section.label());
    element.put("elements", elements);
    element.put("options", Map.of("isAdvanced", open.isEmpty()));
    return shownWhen(
        new Condition.Any(section.settings().stream().map(Setting::condition).toList()), element);
  }

  private Map<String, Object> control(Setting<?> setting, boolean folded) {
    Domain domain = setting.domain();
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("isAdvanced", folded);
    if (domain.form() == Domain.Form.FLAG) {
      options.put("format", "checkbox");
    } else if (domain.form() == Domain.Form.CHOICES) {
      options.putAll(Map.of("format", "checkboxes", "checkboxLayout", "vertical"));
    } else if (domain.form() == Domain.Form.CHOICE
        && domain.choices().size() <= MOST_RADIO_BUTTONS) {
      options.putAll(Map.of("format", "radio", "radioLayout", "vertical"));
    } else if (FormState.isList(draft, setting)) {
      options.put("format", "dropDown");
    } else {
      SettingText.whenEmpty(setting).ifPresent(text -> options.put("placeholder", text));
    }
    Map<String, Object> element = new LinkedHashMap<>();
    element.put("type", "Control");
    element.put("scope", FormSchema.scope(setting));
    element.put("options", options);
    if (FormState.isList(draft, setting)) {
      element.put("providedOptions", List.of(FormState.ENTRIES));
    }
    return shownWhen(setting.condition(), element);
  }

  /** A place for a message, which takes no room while there is none. */
  private static Map<String, Object> message(String id) {
    return Map.of(
        "type",
        "Control",
        "id",
        id,
        "options",
        Map.of("format", "textMessage"),
        "providedOptions",
        List.of(FormState.MESSAGE));
  }

  private Map<String, Object> shownWhen(Condition condition, Map<String, Object> element) {
    Map<String, Object> schema = schema(condition);
    if (!schema.equals(FormSchema.ALWAYS)) {
      Map<String, Object> test = Map.of("scope", FormSchema.MODEL_SCOPE, "schema", schema);
      element.put("rule", Map.of("effect", "SHOW", "condition", test));
    }
    return element;
  }

  private Map<String, Object> schema(Condition condition) {
    return FormSchema.of(condition, draft.ports());
  }
}
