package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/** Rows that are no data, and names that are nearly the same. */
class DataRowsTest {
  private static final String PLANT =
      "component,mttf,mttr,capacity,note\nG1,950,50,60,\nG2,950,50,40,\n";
  private static final String LEVELS = "performance,probability\n100,0.9\n60,0.08\n0,0.02";

  private static List<String> components(Trial trial) {
    return trial.table().column("component").texts();
  }

  private static Trial load(String csv) {
    return Trial.of("evaluate-demand").in("distribution", LEVELS).in("demand", csv);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,1900,100,100,", "TOTAL:,,,100,", "Grand Total,950,50,100,", "Total (2 units),1,2,3,",
        "Sum,,,100,", "Summe,,,100 MW,", "Plant total,475,50,100,", "Average,950,50,50,",
        ",,,100,", ",1900,100,100,total", "All units,,,100,"
      })
  void aTotalsRowIsLeftOutAndNamed(String row) {
    Trial trial = Units.register(PLANT + row);
    assertThat(components(trial)).containsExactly("G1", "G2");
    assertThat(trial.warnings()).singleElement().asString().contains("row 3", "totals");
  }

  @Test
  void soAreSubtotals() {
    Trial trial =
        Units.register(
            PLANT + "Hall 1 Total,,,100,\nG3,950,50,7,\nSubtotal,950,50,7,\nTotal,,,107,");
    assertThat(components(trial)).containsExactly("G1", "G2", "G3");
    assertThat(trial.warnings()).singleElement().asString().contains("rows 3, 5 and 6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Total loss pump,700,20,30,", "SUM,700,20,30,", "G3,950,50,100,total rebuild"})
  void aUnitThatOnlySoundsLikeOneStays(String row) {
    Trial trial = Units.register(PLANT + row);
    assertThat(components(trial)).hasSize(3);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void soDoesAStateOrAParameterCalledTotal() {
    Trial trial =
        Trial.of("build-markov-model")
            .in("states", "state,performance\nok,1\ntotal,0")
            .in("transitions", "from,to,rate\nok,total,sum\ntotal,ok,total")
            .in("parameters", "parameter,value\nsum,1\ntotal,1");
    assertThat(trial.table().rows()).isEqualTo(6);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void aRowOfSumsWithoutALabelIsKeptAndNamed() {
    assertThat(load("demand,duration\n50,8000\n100,760\n150,8760").warnings())
        .singleElement()
        .asString()
        .contains("row 3", "totals");
    assertThat(load("demand,duration\n50,25\n80,25\n100,50").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demand,duration\n50,8000\n100,760\nTotal,8760",
        "Load (MW),Hours\n50,8000\n100,760\n,8760",
        "season,load,hours per year\nsummer,50,8000\nwinter,100,760\nTotal,150,8760",
        "demand,duration\n-,-\n50,8000\n100,760\nNA,NA",
        "demand,duration\nMW,h\n50,8000\n,\ndemand,duration\n100,760"
      })
  void aLoadCurveLosesWhatIsNoLoad(String csv) {
    assertClose(
        Trial.cell(load(csv).table(), "value", "measure", "loss_duration"),
        8000 * 0.02 + 76,
        1e-14);
  }

  @Test
  void hoursThatOnlyNumberTheRowsAreNoDurations() {
    String rows = "\n1,50\n2,50\n3,100\n4,100\n5,50";
    assertThat(load("hour,demand" + rows).warnings()).isEmpty();
    assertThat(load("hours,demand" + rows).warnings())
        .singleElement()
        .asString()
        .contains("even steps");
    assertThat(load("hour,demand\n8000,50\n760,100").warnings())
        .singleElement()
        .asString()
        .contains("each load lasts 1", "'hour'");
  }

  @Test
  void aGapUnderOneEqualRowIsNoTotal() {
    Units.register("component,mttf,mttr\na,9,1\n,9,1")
        .refuses("row 2, column 'component'", "missing");
    load("demand,duration\n50,100\n,100").refuses("row 2, column 'demand'", "missing");
  }

  @Test
  void aRefusalNamesTheRowAsTheUserCountsIt() {
    Units.register("component,mttf,mttr\n,h,h\n,,\na,9,1\nb,9,soon")
        .refuses("row 4, column 'mttr'");
  }

  @Test
  void rowsThatPassThroughKeepTheirPlaces() {
    Table table =
        Trial.of("fuzzify-rates")
            .in("parameters", "parameter,value,source\n,1/yr,\na,2,book")
            .table();
    assertThat(Trial.numbers(table, "high")).containsExactly(Double.NaN, 2.3);
    assertThat(table.column("source").text(1)).isEqualTo("book");
    assertThat(table.column("unit").text(1)).isEqualTo("1/yr");
  }

  @Test
  void aCellThatHasSwallowedRowsIsNamed() {
    Function<String, List<String>> warnings =
        note -> {
          TableBuilder table = new TableBuilder(Trial.csv(PLANT).headings());
          table.add("G1", "950", "50", "60", note);
          return Trial.of("two-state-components").in("components", table.build()).warnings();
        };
    assertThat(warnings.apply("\nG2;950;50;40;"))
        .singleElement()
        .asString()
        .contains("row 1", "quotation");
    assertThat(warnings.apply("G2,950,50,40,")).singleElement().asString().contains("quotation");
    assertThat(warnings.apply("seal 2 leaks,\nreplaced")).isEmpty();
  }

  @Test
  void anEmptyTableIsNamed() {
    assertThat(Units.register("component,mttf,mttr").warnings())
        .containsExactly("Table 'components' has no rows.");
  }

  @Test
  void spacingThatCannotBeSeenMakesNoSecondName() {
    Units.register("component,mttf\nFeed pump,9\nFeed\u00a0 pump\u200b,9")
        .refuses("row 2", "earlier row");
    assertThat(Units.register("component,mttf\nP 1,9\np1,9\nP 11 1,9\nP 1 11,9").warnings())
        .singleElement()
        .asString()
        .contains("row 2,", "'p1' and 'P 1'", "as two");
  }

  @Test
  void groupsThatDifferOnlyInCaseAreOneExceptInASavedNode() {
    Trial trial =
        Trial.of("allocate-redundancy")
            .in(
                "catalogue",
                "subsystem,version,availability,cost\nFeed pump,A,0.99,1200\nfeed pump,B,0.98,700")
            .set("target", 0.999);
    assertThat(Trial.cell((Table) trial.run().get(1), "value", "measure", "cost")).isEqualTo(1400);
    assertThat(trial.warnings()).singleElement().asString().contains("'feed pump'", "as one");
    trial.asSaved().set("target", 0.999);
    assertThat(Trial.cell((Table) trial.run().get(1), "value", "measure", "cost")).isEqualTo(3800);
    assertThat(trial.warnings()).singleElement().asString().contains("'feed pump'", "as two");
  }
}
