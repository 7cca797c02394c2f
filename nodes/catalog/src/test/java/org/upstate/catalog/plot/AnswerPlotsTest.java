package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.plot.Marker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.plot.TilePainter.Tile;

/** Rankings, key figures, and the lines at a demand or a target. */
class AnswerPlotsTest {
  private static final String HEADER = "component,measure,time,alpha,value,low,high\n";

  private static Drawing ranking(String rows, Object... settings) {
    return Drawing.of(RankingPlot.NODE, RankingPlot::chart, Trial.csv(HEADER + rows), settings);
  }

  private static Drawing distribution(String rows, Object... settings) {
    String csv = "performance,probability\n" + rows;
    return Drawing.of(DistributionPlot.NODE, DistributionPlot::chart, Trial.csv(csv), settings);
  }

  /** Level i is missed with probability 2^(i - 100), from level 1 on. */
  private static String halving() {
    return IntStream.range(0, 100)
        .mapToObj(i -> i + "," + Math.pow(2, Math.max(i, 1) - 100))
        .collect(Collectors.joining("\n"));
  }

  private static double line(Collection<Marker> markers) {
    return ((ValueMarker) markers.iterator().next()).getValue();
  }

  @Test
  void theRankingPrefersCriticalityAndShowsItsWidestBounds() {
    Drawing drawing =
        ranking(
            """
            a,raw,,1,9,9,9
            a,criticality,,1,0.2,0.2,0.2
            b,criticality,,0,0.7,0.5,0.8
            b,criticality,,1,0.7,0.7,0.7
            """);
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("b", "a");
    assertThat(drawing.lows(2, 0)).containsExactly(0, 0);
    assertThat(drawing.highs(2, 0)).containsExactly(0.7, 0.2);
    assertThat(drawing.lows(2, 1)).containsExactly(0.5);
    assertThat(drawing.highs(2, 1)).containsExactly(0.8);
    assertThat(drawing.legend()).contains("low to high at alpha 0");
  }

  @Test
  void theLowestAvailabilityComesFirst() {
    Drawing drawing = ranking("a,availability,,1,0.9,,\nb,availability,,1,0.7,,");
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("b", "a");
  }

  @Test
  void unitsThatDifferByRoundingAloneGoByName() {
    Drawing drawing = ranking("b,raw,,1,0.30000000000000004,,\na,raw,,1,0.3,,");
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("a", "b");
  }

  @Test
  void anInfiniteValueOutrunsTheOthersOnEitherScale() {
    for (String scale : new String[] {"linear", "log"}) {
      Drawing drawing = ranking("a,rrw,,1,3,,\nb,rrw,,1,Infinity,,\nc,rrw,,1,1,,", "scale", scale);
      assertThat(drawing.labels(drawing.xAxis())).containsExactly("b", "a", "c");
      assertThat(drawing.highs(2, 1)[0])
          .isEqualTo(drawing.yAxis().getUpperBound())
          .isGreaterThan(3);
      assertThat(drawing.legend()).containsExactly("infinite");
    }
    assertThat(ranking("b,rrw,,1,Infinity,,").highs(2, 0)[0]).isPositive();
  }

  @Test
  void noMoreBarsAreDrawnThanCanBeNamed() {
    String rows =
        IntStream.range(0, 100)
            .mapToObj(i -> "u" + i + ",birnbaum,,1," + i + ",,")
            .collect(Collectors.joining("\n"));
    assertThat(ranking(rows, "max_bars", 100).notes()).contains("The 36 highest of 100");
    Drawing tall = ranking(rows, "max_bars", 100, "height", 1600);
    tall.chart().draw(tall.image().createGraphics(), new Rectangle2D.Double(0, 0, 960, 1600));
    assertThat(tall.xAxis().shownMarks()).hasSize(100);
  }

  @Test
  void keyFiguresAreTheLatestAndWidest() {
    String rows =
        """
        a,availability,5,1,0.99,,
        a,availability,,0,0.9,0.85001,0.94999
        a,availability,,1,0.9,,
        a,mttf,,1,Infinity,,
        b,mttf,,1,3,,
        """;
    Drawing drawing =
        Drawing.of(KeyFiguresPlot.NODE, KeyFiguresPlot::chart, Trial.csv(HEADER + rows));
    assertThat(((TilePainter) drawing.chart().getPlot()).tiles())
        .containsExactly(
            new Tile("Availability in the long run", "90%", "85% to 95%"),
            new Tile("MTTF", "infinite", ""));
    assertThat(drawing.notes()).contains("1 other component");
  }

  @Test
  void aLongTailEndsAtAFloorUnlessTheDemandLiesBelowIt() {
    Drawing cut = distribution(halving(), "show", "below", "demand", "90");
    assertThat(cut.yAxis().getLowerBound()).isCloseTo(1e-8, within(1e-20));
    assertThat(cut.notes()).contains("probability 0.0009766.", "under 1e-8 are not drawn");
    assertThat(Arrays.stream(cut.x(0)).filter(Double::isFinite).min()).hasValue(73);
    assertThat(line(cut.chart().getXYPlot().getDomainMarkers(Layer.FOREGROUND))).isEqualTo(90);
    Drawing rare = distribution(halving(), "show", "below", "demand", "50");
    assertThat(rare.yAxis().getLowerBound()).isBetween(1e-18, Math.pow(2, -50));
  }

  @Test
  void amongBarsTheDemandStandsBeforeTheFirstLevelThatMeetsIt() {
    String rows = "0,1e-20\n0.30000000000000004,0.25\n9,0.75";
    Drawing met = distribution(rows, "demand", "0.3", "performance_label", "Flow (l/s)");
    assertThat(line(met.chart().getXYPlot().getDomainMarkers(Layer.FOREGROUND))).isEqualTo(0.5);
    assertThat(met.notes()).contains("probability 1e-20.");
    assertThat(met.xAxis().getLabel()).isEqualTo("Flow (l/s)");
    assertThat(distribution(rows, "demand", "10").notes()).contains("probability 1.");
  }

  @Test
  void aTargetGetsRoomOnTheAxis() {
    String rows = HEADER + "a,availability,0,1,1,,\na,availability,5,1,0.99,,";
    Drawing band = Drawing.of(BandPlot.NODE, BandPlot::chart, Trial.csv(rows), "target", "0.9");
    assertThat(band.yAxis().getLowerBound()).isLessThan(0.9);
    assertThat(band.legend()).contains("target: 0.9");
    String designs = "cost,availability\n1,0.5\n2,0.999";
    Drawing front =
        Drawing.of(
            FrontPlot.NODE,
            FrontPlot::chart,
            Trial.csv(designs),
            "target",
            "0.9999",
            "scale",
            "log");
    assertThat(line(front.chart().getXYPlot().getRangeMarkers(Layer.FOREGROUND)))
        .isCloseTo(1e-4, within(1e-12));
  }
}
