package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.Trial;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;

class FontsTest {
  /** Unicode keeps this code point free for ever, so no font has it. */
  private static final String UNKNOWN = "\ufdd0";

  private static final String MEASURES = "component,measure,time,alpha,value,low,high\n";

  @BeforeEach
  void needFonts() {
    Drawing.assumeFonts();
  }

  @Test
  void aMissingGlyphIsNamedWhereverTheChartShowsIt() {
    for (List<String> warnings :
        List.of(
            warnings("plot-band", band("a", "b"), "title", "Plant " + UNKNOWN),
            warnings("plot-band", band("a", "b" + UNKNOWN), "title", ""),
            warnings("plot-band", band("a", "b"), "time_unit", UNKNOWN),
            warnings("plot-tornado", ranking("pump" + UNKNOWN), "title", ""),
            warnings("plot-state-diagram", model("up" + UNKNOWN), "title", ""))) {
      assertThat(warnings).singleElement().asString().contains("U+FDD0", "Install");
    }
  }

  @Test
  void textThatIsDrawnWholeOrNotAtAllDrawsNoWarning() {
    assertThat(warnings("plot-band", band("Kühler", "b"), "title", "Station\tnord")).isEmpty();
    assertThat(warnings("plot-band", band("a", "b" + UNKNOWN), "component", "a")).isEmpty();
  }

  @Test
  void aShortenedNameKeepsItsCharactersWhole() {
    String wide = Character.toString(0x20BB7);
    assertThat(Words.shorten(wide.repeat(20), 9)).isEqualTo(wide.repeat(5) + "…" + wide.repeat(3));
  }

  private static Table band(String first, String second) {
    StringBuilder csv = new StringBuilder(MEASURES);
    for (String name : List.of(first, second)) {
      csv.append(name + ",availability,0,1,1,1,1\n" + name + ",availability,1,1,0.9,0.9,0.9\n");
    }
    return Trial.csv(csv.toString());
  }

  private static Table ranking(String group) {
    return Trial.csv(
        "component,measure,time,rank,group,value,low,high,effect\na,availability,,1,"
            + group
            + ",0.9,0.8,0.95,0.15");
  }

  private static Table model(String up) {
    return Trial.of("build-markov-model")
        .in("transitions", "from,to,rate\n" + up + ",down,1\ndown," + up + ",2")
        .in("states", "state,performance\n" + up + ",1\ndown,0")
        .table();
  }

  private static List<String> warnings(String id, Table table, String key, String value) {
    Node node = Catalog.node(id);
    List<String> warnings = new ArrayList<>();
    node.run(
        node.defaults().with(key, value),
        Map.of(node.inputs().get(0).name(), table),
        new Monitor() {
          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void checkCancelled() {}
        });
    return warnings;
  }
}
