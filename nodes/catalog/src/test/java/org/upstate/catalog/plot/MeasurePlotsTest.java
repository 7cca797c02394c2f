package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Table;

class MeasurePlotsTest {
  private static final String HEADER = "component,measure,time,alpha,value,low,high\n";
  private static final String PUMP =
      """
      pump,unavailability,10,1,0.1,0.1,0.1
      pump,availability,10,1,0.9,0.9,0.9
      pump,availability,10,0,0.9,0.8,0.95
      pump,availability,0,0,1,1,1
      pump,availability,0,1,1,1,1
      """;

  private static Drawing membership(String rows, Object... settings) {
    return Drawing.of(
        MembershipPlot.NODE, MembershipPlot::chart, Trial.csv(HEADER + rows), settings);
  }

  private static Drawing band(String rows, Object... settings) {
    return Drawing.of(BandPlot.NODE, BandPlot::chart, Trial.csv(HEADER + rows), settings);
  }

  @Test
  void membershipPrefersAvailabilityAtTheLastTimeAndSaysSo() {
    Drawing drawing = membership(PUMP);
    assertThat(drawing.title()).isEqualTo("Availability of pump at t = 10");
    assertThat(drawing.notes()).contains("Not shown: 1 other measure, 1 other time.");
    assertThat(drawing.x(0)).containsExactly(0.8, 0.9, 0.9, 0.95);
    assertThat(drawing.y(0)).containsExactly(0, 1, 1, 0);
    assertThat(drawing.xAxis().getLabel()).isEqualTo("Availability");
  }

  @Test
  void provenBoundsAreLinesWithGapsWhereNothingIsProven() {
    Table table =
        Trial.csv(
            """
            time,alpha,value,low,high,outer_low,outer_high
            0,0,1,1,1,1,1
            0,1,1,1,1,1,1
            5,0,0.9,0.85,0.97,,
            5,1,0.9,0.9,0.9,,
            10,0,0.9,0.8,0.95,0.7,0.96
            10,1,0.9,0.9,0.9,0.89,0.91
            """);
    Drawing band = Drawing.of(BandPlot.NODE, BandPlot::chart, table);
    assertThat(Arrays.toString(band.y(1))).isEqualTo("[1.0, NaN, 0.7]");
    assertThat(Arrays.toString(band.y(2))).isEqualTo("[1.0, NaN, 0.96]");
    assertThat(band.yAxis().getLowerBound()).isLessThanOrEqualTo(0.7);
    assertThat(band.legend()).contains("proven outer bounds");
    Drawing membership = Drawing.of(MembershipPlot.NODE, MembershipPlot::chart, table);
    assertThat(membership.x(1)).containsExactly(0.7, 0.89);
    assertThat(membership.x(2)).containsExactly(0.96, 0.91);
    assertThat(membership.y(2)).containsExactly(0, 1);
    assertThat(Drawing.of(MembershipPlot.NODE, MembershipPlot::chart, table, "time", "5").legend())
        .isEmpty();
  }

  @Test
  void settingsPickTheRowsTheTitleAndTheSize() {
    Drawing drawing =
        membership(PUMP, "measure", "Unavailability", "title", "Mine", "width", 500, "height", 400);
    assertThat(drawing.title()).isEqualTo("Mine");
    assertThat(drawing.notes()).startsWith("Unavailability of pump at t = 10.");
    assertThat(drawing.image().getWidth()).isEqualTo(500);
    assertThat(drawing.image().getHeight()).isEqualTo(400);
    assertThat(membership(PUMP, "all_times", true).legend()).containsExactly("t = 10", "t = 0");
  }

  @Test
  void whatIsNotInTheTableIsNamed() {
    assertThatThrownBy(() -> membership(PUMP, "component", "pumps"))
        .hasMessageContainingAll("component", "Did you mean 'pump'?");
    assertThatThrownBy(() -> membership(PUMP, "time", "long run"))
        .hasMessageContainingAll("'long run'", "'0', '10'");
    assertThatThrownBy(() -> membership(PUMP + "pump,availability,10,0,0.9,0.7,0.95"))
        .hasMessageContainingAll("row 6", "other figures");
  }

  @Test
  void anIntervalIsARectangleWithDistinctLabels() {
    Drawing drawing = membership("a,availability,,1,0.99999992,0.99999991,0.99999993");
    assertThat(drawing.title()).endsWith("in the long run");
    assertThat(drawing.x(0)).containsExactly(0.99999991, 0.99999991, 0.99999993, 0.99999993);
    assertThat(drawing.labels(drawing.xAxis())).doesNotHaveDuplicates().contains("0.999999920");
  }

  @Test
  void infiniteResultsAreStated() {
    assertThat(membership("a,mttf,,1,Infinity,Infinity,Infinity").message()).contains("infinite");
    assertThat(band("a,mttf,,1,Infinity,Infinity,Infinity").message()).contains("infinite");
    Drawing open = membership("a,mttf,,0,9,5,Infinity\na,mttf,,1,9,9,9");
    assertThat(open.title()).isEqualTo("MTTF of a");
    assertThat(open.notes()).contains("Infinite values");
    assertThat(open.x(0)[3]).isEqualTo(open.xAxis().getUpperBound());
  }

  @Test
  void theBandFollowsTimeWhateverTheRowOrder() {
    Drawing drawing = band(PUMP + "pump,availability,,1,0.85,0.85,0.85", "time_unit", "days");
    assertThat(drawing.x(0)).containsExactly(0, 10);
    assertThat(drawing.y(0)).containsExactly(1, 0.9);
    assertThat(drawing.y(1)).containsExactly(0.85, 0.85);
    assertThat(drawing.lows(1, 0)).containsExactly(1, 0.8);
    assertThat(drawing.highs(1, 0)).containsExactly(1, 0.95);
    assertThat(drawing.legend())
        .containsExactly("nominal", "possible (alpha 0)", "long run, nominal");
    assertThat(drawing.xAxis().getLabel()).isEqualTo("Time (days)");
  }

  @Test
  void smallProbabilitiesGetALogAxis() {
    String rows = "a,mttf,,1,5,5,5\na,q,0,1,0,0,0\na,q,1,1,1e-9,1e-9,1e-9\na,q,2,1,1e-3,1e-3,1e-3";
    Drawing drawing = band(rows);
    assertThat(drawing.labels(drawing.yAxis())).contains("1e-9", "1e-6", "1e-3");
    assertThat(drawing.yAxis().getLabel()).isEqualTo("Q (log scale)");
    assertThat(drawing.y(0)[0]).isNaN();
    assertThat(drawing.notes()).contains("zero or less");
    assertThat(band(rows, "scale", "linear").y(0)).containsExactly(0, 1e-9, 1e-3);
  }

  @Test
  void theLongRunAloneIsABarPerComponent() {
    Drawing drawing = band("a,availability,,1,0.9,0.8,0.95\nb,availability,,1,0.7,0.6,0.75");
    assertThat(drawing.title()).isEqualTo("Availability by component in the long run");
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("a", "b");
    assertThat(drawing.lows(2, 0)).containsExactly(0.8, 0.6);
    assertThat(drawing.y(0)).containsExactly(0.9, 0.7);
  }

  @Test
  void everySeriesLooksDifferentAndTheRestIsCounted() {
    Drawing drawing =
        band(
            IntStream.range(0, 80)
                .mapToObj(i -> "c" + i / 2 + ",availability," + i % 2 + ",1,0.9,0.9,0.9")
                .collect(Collectors.joining("\n")));
    assertThat(drawing.legend()).hasSize(32);
    assertThat(drawing.notes()).contains("8 other components");
    assertThat(IntStream.range(0, 32).mapToObj(Curves.Pen::of)).doesNotHaveDuplicates();
  }

  @Test
  void everyPlotDrawsAnEmptyTable() {
    for (Node node : PlotNodes.all()) {
      Input input = node.inputs().get(0);
      String header = input.fields().stream().map(Field::name).collect(Collectors.joining(","));
      assertThat(Trial.of(node.id()).in(input.name(), header).run().get(0))
          .isInstanceOf(Picture.class);
    }
    assertThat(band("").message()).isEqualTo("The table has no rows.");
  }
}
