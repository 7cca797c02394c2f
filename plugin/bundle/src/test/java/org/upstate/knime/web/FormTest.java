package org.upstate.knime.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Heading;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.Ports;
import org.upstate.knime.web.Form.Binding;

/** What KNIME's dialog page is given, and what is stored of its answer. */
class FormTest {
  private static final Ports NO_TABLES = Ports.of(Map.of());
  private static final String UNITS = "two-state-components";

  static Stream<String> ids() {
    return Catalog.nodes().stream().map(Node::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void withAllPortsOrNoneEverySettingHasAControl(String id) {
    Node node = Catalog.node(id);
    Set<String> all = node.inputs().stream().map(Input::name).collect(Collectors.toSet());
    Page wired = open(stored(id, Map.of()), NO_TABLES.withConnected(all));
    Page bare = open(stored(id, Map.of()), NO_TABLES);

    assertThat(node.settings())
        .allMatch(setting -> wired.has(setting.key()) || bare.has(setting.key()));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void anUntouchedFormStoresWhatANewOrAnOldNodeHad(String id) {
    Node node = Catalog.node(id);
    for (StoredSettings stored :
        List.of(
            StoredSettings.of(node, Setting::initial), StoredSettings.of(node, Setting::absent))) {
      assertThat(Form.parse(open(stored, NO_TABLES).json().toString()).saved(stored, NO_TABLES))
          .isEqualTo(stored);
    }
  }

  @Test
  void ticksAreStoredAsWordsAndAnUntouchedListKeepsItsSpelling() {
    StoredSettings stored =
        stored("reliability-measures", Map.of("measures", "MTTF, availability"));

    assertThat(open(stored, NO_TABLES).values().get("measures"))
        .hasToString("[\"mttf\",\"availability\"]");
    assertThat(save(stored, Map.of("measures", List.of("mttf", "availability")))).isEqualTo(stored);
    assertThat(save(stored, Map.of("measures", List.of("mttf", "reliability"))).values())
        .containsEntry("measures", "mttf,reliability");
    assertThatThrownBy(() -> save(stored, Map.of("measures", List.of())))
        .hasMessageContaining("at least one measure");
  }

  @Test
  void aNumberKeepsEveryDigitAndItsType() {
    StoredSettings stored = stored("optimize-pso", Map.of());

    assertThat(save(stored, Map.of("tolerance", "1.2345678901234e-12", "runs", " 7")).values())
        .containsEntry("tolerance", 1.2345678901234e-12)
        .containsEntry("runs", 7);
  }

  @Test
  void aFaultStandsBesideItsFieldAndOnlyWhileTheFieldApplies() {
    Map<String, Object> wide = Map.of("shape", "trapezoidal", "core_percent", 20.0);

    assertThat(open(stored("fuzzify-rates", wide), NO_TABLES).message("fault-core_percent"))
        .startsWith("It is 20, which is more than the 15 of 'Spread'");
    assertThat(
            open(stored("fuzzify-rates", Map.of("core_percent", 20.0)), NO_TABLES)
                .message("fault-core_percent"))
        .isEmpty();
    Page typo = open(stored("fuzzify-rates", Map.of("spread_percent", "1,5")), NO_TABLES);
    assertThat(typo.message("fault-spread_percent")).startsWith("'1,5' is not a finite number.");
    assertThat(typo.message("refusal")).isEmpty();
  }

  @Test
  void aDrivenFieldKeepsItsValueWhileOthersAreCheckedAgainstTheVariable() {
    StoredSettings stored = stored("fuzzify-rates", Map.of("shape", "trapezoidal"));
    Map<String, Binding> bound = Map.of("spread_percent", new Binding("doubt", null));

    for (String variable : List.of("30", "-1")) {
      Form form = new Form(Map.of("spread_percent", variable, "core_percent", "20"), bound);
      assertThat(form.saved(stored, NO_TABLES).values())
          .containsEntry("spread_percent", 15.0)
          .containsEntry("core_percent", 20.0);
    }
    for (Map<String, String> wrong :
        List.of(
            Map.of("spread_percent", "10", "core_percent", "12"),
            Map.of("spread_percent", "-1", "core_percent", "x"))) {
      assertThatThrownBy(() -> new Form(wrong, bound).saved(stored, NO_TABLES))
          .hasMessageContaining("core_percent");
    }
  }

  @Test
  void aConditionBecomesARuleAndAWireDecidesAtOnce() {
    Page bare = open(stored("compose-ugf", Map.of()), NO_TABLES);
    Page wired =
        open(stored("compose-ugf", Map.of()), NO_TABLES.withConnected(Set.of("structure")));

    assertThat(bare.control("type").has("rule")).isFalse();
    assertThat(bare.control("k").get("rule").toString())
        .contains("SHOW", "{\"type\":{\"enum\":[\"k-of-n\"]}}");
    assertThat(List.of(bare.has("block_column"), wired.has("k"), wired.has("block_column")))
        .containsExactly(false, false, true);
  }

  @Test
  void aPickerSaysWhatIsReadOrAssumed() {
    Page page = open(stored(UNITS, Map.of()), table("components", "Asset", "MTBF (h)", "Fix"));

    assertThat(page.chosen("component_column")).isEqualTo("Automatic: Asset");
    assertThat(page.chosen("mttf_column")).isEqualTo("Automatic: MTBF (h)");
    assertThat(page.chosen("failure_rate_column")).isEqualTo("Not found");
    assertThat(page.chosen("mttr_column")).isEqualTo("Not found: units are never repaired");
    assertThat(page.isFolded("mttr_column")).isFalse();
  }

  @Test
  void anOldNodeShowsThatItReadsNoEverydayNameAndOneMissingColumnHidesNoOther() {
    StoredSettings old = StoredSettings.of(Catalog.node(UNITS), Setting::absent);
    Page page = open(old, table("components", "Asset", "MTTF", "count"));

    assertThat(page.chosen("component_column")).isEqualTo("Not found");
    assertThat(page.message("fault-component_column"))
        .contains("has no column 'component'", "the setting 'Component'");
    assertThat(page.chosen("mttf_column")).isEqualTo("Automatic: MTTF");
    assertThat(page.chosen("count_column")).isEqualTo("None: each row is one unit");
    assertThat(page.isFolded("headers")).isFalse();
  }

  @Test
  void aPickerCanBeSwitchedOffAndOneWithNothingToPickIsFolded() {
    StoredSettings stored = stored(UNITS, Map.of());
    Page page = open(stored, table("components", "Asset", "mttf", "mttr"));

    assertThat(page.entries("mttr_column")).containsEntry(FormValues.BLANK, "None");
    assertThat(save(stored, Map.of("mttr_column", FormValues.BLANK)).values())
        .containsEntry("mttr_column", "");
    assertThat(Stream.of("mttf_column", "count_column", "repair_rate_column").map(page::isFolded))
        .containsExactly(false, false, true);
  }

  @Test
  void anAssumptionIsStatedOnceAndAFormIsNeverBlank() {
    Page rates = open(stored("fuzzify-rates", Map.of()), table("parameters", "parameter", "value"));
    Page wear =
        open(stored("degrade-performance", Map.of()), table("degradation", "component", "shape"));

    assertThat(Stream.of("low_column", "high_column").map(rates::isFolded))
        .containsExactly(false, true);
    assertThat(wear.isFolded("shape_column")).isFalse();
  }

  @Test
  void onlyWhatIsAdvancedOrObviousAndAlsoUntouchedIsFolded() {
    Ports measures = table("measures", "component", "measure", "time", "alpha", "value");
    Page plain = open(stored("plot-band", Map.of()), measures);
    Page changed = open(stored("plot-band", Map.of("width", 500, "low_column", "")), measures);

    assertThat(Stream.of("title", "height", "value_column").map(plain::isFolded))
        .containsExactly(false, true, true);
    assertThat(Stream.of("height", "value_column").map(changed::isFolded)).containsOnly(false);
  }

  @Test
  void aPlotOffersTheNamesInThePickedColumnOrElseTakesText() {
    Ports unlisted = table("measures", "what", "value");
    Ports listed =
        new Ports(
            unlisted.connected(),
            unlisted.columns(),
            Map.of("measures", Map.of("what", List.of("availability", "mttf"))));
    StoredSettings stored =
        stored("plot-band", Map.of("measure_column", "what", "measure", "reliability"));

    assertThat(open(stored, listed).entries("measure"))
        .containsOnlyKeys(FormValues.BLANK, "availability", "mttf", "reliability")
        .containsEntry(FormValues.BLANK, "Availability, or else the first measure");
    assertThat(open(stored, unlisted).control("component").get("options").toString())
        .contains("\"placeholder\":\"Every component\"")
        .doesNotContain("dropDown");
  }

  private static StoredSettings stored(String id, Map<String, Object> changed) {
    return StoredSettings.of(
        Catalog.node(id), setting -> changed.getOrDefault(setting.key(), setting.initial()));
  }

  private static StoredSettings save(StoredSettings stored, Map<String, Object> values) {
    return Form.parse(new Gson().toJson(Map.of("data", Map.of("model", values))))
        .saved(stored, NO_TABLES);
  }

  private static Ports table(String port, String... columns) {
    return Ports.of(Map.of(port, Stream.of(columns).map(Heading::text).toList()));
  }

  private static Page open(StoredSettings stored, Ports ports) {
    return new Page(
        JsonParser.parseString(Form.open(stored, ports, Map.of(), Set.of())).getAsJsonObject());
  }

  private record Page(JsonObject json) {
    JsonObject values() {
      return json.getAsJsonObject("data").getAsJsonObject("model");
    }

    boolean has(String key) {
      return !find(json.get("ui_schema"), "scope", scope(key)).isEmpty();
    }

    JsonObject control(String key) {
      return find(json.get("ui_schema"), "scope", scope(key)).get(0);
    }

    boolean isFolded(String key) {
      return control(key).getAsJsonObject("options").get("isAdvanced").getAsBoolean();
    }

    String message(String id) {
      JsonElement message = state("id", id);
      return message.isJsonNull() ? "" : message.getAsJsonObject().get("description").getAsString();
    }

    Map<String, String> entries(String key) {
      Map<String, String> entries = new HashMap<>();
      for (JsonElement each : state("scope", scope(key)).getAsJsonArray()) {
        JsonObject entry = each.getAsJsonObject();
        assertThat(entries.put(entry.get("id").getAsString(), entry.get("text").getAsString()))
            .isNull();
      }
      return entries;
    }

    String chosen(String key) {
      return entries(key).get(values().get(key).getAsString());
    }

    private JsonElement state(String address, String target) {
      JsonObject update = find(json.get("initialUpdates"), address, target).get(0);
      return update.getAsJsonArray("values").get(0).getAsJsonObject().get("value");
    }

    private static String scope(String key) {
      return "#/properties/model/properties/" + key;
    }

    /** The objects, at any depth, whose member has this text. */
    private static List<JsonObject> find(JsonElement root, String member, String text) {
      List<JsonObject> found = new ArrayList<>();
      if (root.isJsonArray()) {
        root.getAsJsonArray().forEach(part -> found.addAll(find(part, member, text)));
      } else if (root instanceof JsonObject object) {
        if (new JsonPrimitive(text).equals(object.get(member))) {
          found.add(object);
        }
        object.asMap().values().forEach(part -> found.addAll(find(part, member, text)));
      }
      return found;
    }
  }
}
