package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.xy.XYZDataset;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class StudyPlotsTest {
  private static final Table SWEEPS =
      Trial.csv(
          """
          measure,varied,x_parameter,x,y_parameter,y,value,low,high
          mttf,a + b + c,,,,,5,5,5
          mttf,a,a,4,,,6,5,7
          mttf,a,a,2,,,8,7,9
          mttf,b,b,10,,,3,3,3
          mttf,b,b,15,,,4,4,4
          mttf,b,b,30,,,5,5,5
          mttf,a + b,a,2,b,10,10,9,11
          mttf,a + b,a,4,b,10,20,19,21
          mttf,a + b,a,2,b,30,50,49,51
          mttf,a + b,a,4,b,30,Infinity,89,Infinity
          """);

  private static Drawing distribution(String csv, Object... settings) {
    return Drawing.of(DistributionPlot.NODE, DistributionPlot::chart, Trial.csv(csv), settings);
  }

  @Test
  void fewLevelsAreBarsWithWhiskers() {
    Drawing drawing =
        distribution(
            "performance,probability,low,high\n5,0.25,0.2,0.3\n0,0.25,0.2,0.3\n5,0.5,0.4,0.6");
    assertThat(drawing.title()).isEqualTo("Performance distribution of system");
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("0", "5");
    assertThat(drawing.highs(1, 0)).containsExactly(0.25, 0.75);
    assertThat(drawing.yAxis().getLowerBound()).isZero();
    // The states of level 5 add up to 0.6 at least, but level 0 leaves them 0.7.
    assertThat(drawing.lows(0, 0)).containsExactly(new double[] {0.2, 0.7}, within(1e-12));
  }

  @Test
  void componentsWithTheSameLevelsStandSideBySide() {
    Drawing drawing =
        distribution("component,performance,probability\na,0,0.5\na,7,0.5\nb,7,1", "alpha", 0);
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("0", "7");
    assertThat(drawing.x(0)).containsExactly(new double[] {-0.2, 0.8}, within(1e-12));
    assertThat(drawing.x(1)).containsExactly(new double[] {1.2}, within(1e-12));
  }

  @Test
  void meaninglessCellsAreNamed() {
    Trial.of("plot-convergence")
        .in("convergence", "bound,iteration,best\nlow,1e300,1")
        .refuses("row 1", "'iteration'");
    Trial.of("plot-convergence")
        .in("convergence", "bound,iteration,best\nmid,1,1")
        .refuses("row 1", "'mid'");
    Trial.of("plot-tornado")
        .in("ranking", "group,value,low,high\na,1,2,1")
        .refuses("row 1", "'low'");
    Trial.of("plot-front").in("front", "cost,availability\n1,99").refuses("row 1", "above 1");
  }

  @Test
  void aStairEndsAtItsLevel() {
    Drawing drawing =
        distribution("performance,probability\n0,0.25\n5,0.25\n9,0.5", "show", "at_least");
    assertThat(drawing.x(0)).containsExactly(0, 0, 5, 5, 9);
    assertThat(drawing.y(0)).containsExactly(1, 0.75, 0.75, 0.5, 0.5);
  }

  @Test
  void thousandsOfLevelsArePointsOnALogAxis() {
    Drawing drawing =
        distribution(
            IntStream.range(0, 3000)
                .mapToObj(i -> i + "," + 0.02 * Math.pow(0.98, i))
                .collect(Collectors.joining("\n", "performance,probability\n", "")),
            "decades",
            30);
    assertThat(drawing.yAxis().scale().log()).isTrue();
    assertThat(drawing.y(0)).hasSize(3000);
    Trial.assertClose(drawing.y(0)[2999], 0.02 * Math.pow(0.98, 2999), 1e-9);
  }

  @Test
  void theTornadoPutsTheLargestEffectOnTop() {
    Table ranking = Trial.csv("group,value,low,high\nsmall,5,4,6\nlarge,5,1,7\naside,5,6,9");
    Drawing drawing = Drawing.of(TornadoPlot.NODE, TornadoPlot::chart, ranking, "max_bars", 2);
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("large", "aside");
    assertThat(drawing.xAxis().isInverted()).isTrue();
    assertThat(drawing.lows(2, 0)).containsExactly(1, 6);
    assertThat(drawing.lows(2, 1)).containsExactly(5, 6);
    assertThat(drawing.highs(2, 1)).containsExactly(7, 9);
    assertThat(drawing.notes()).contains("1 other group");
  }

  @Test
  void sweepsOverDifferentRangesShareAPercentAxis() {
    Drawing drawing = Drawing.of(SweepsPlot.NODE, SweepsPlot::chart, SWEEPS);
    assertThat(drawing.legend()).containsExactly("a (2 to 4)", "b (10 to 30)");
    assertThat(drawing.x(1)).containsExactly(0, 25, 100);
    assertThat(drawing.y(0)).containsExactly(8, 6);
    assertThat(drawing.lows(1, 0)).containsExactly(7, 5);
    assertThat(drawing.notes()).contains("2 other sweeps");
    Drawing upper = Drawing.of(SweepsPlot.NODE, SweepsPlot::chart, SWEEPS, "show", "high");
    assertThat(upper.y(0)).containsExactly(9, 7);
    assertThat(upper.yAxis().getLabel()).isEqualTo("MTTF, upper bound");
  }

  @Test
  void onePickedSweepHasItsOwnAxis() {
    Drawing pair = Drawing.of(SweepsPlot.NODE, SweepsPlot::chart, SWEEPS, "varied", "a + b");
    assertThat(pair.legend()).containsExactly("b = 10", "b = 30");
    assertThat(pair.xAxis().getLabel()).isEqualTo("a");
    assertThat(pair.x(0)).containsExactly(2, 4);
    assertThat(
            Drawing.of(SweepsPlot.NODE, SweepsPlot::chart, SWEEPS, "varied", "a + b + c").message())
        .contains("Plot Tornado");
  }

  @Test
  void theHeatMapShadesThePairsGrid() {
    Drawing drawing = Drawing.of(HeatMapPlot.NODE, HeatMapPlot::chart, SWEEPS);
    XYZDataset cells = (XYZDataset) drawing.data(0);
    assertThat(drawing.x(0)).containsExactly(0, 1, 0, 1);
    assertThat(drawing.y(0)).containsExactly(0, 0, 1, 1);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> cells.getZValue(0, i)).toArray())
        .containsExactly(0, 0.25, 1, Double.NaN);
    assertThat(drawing.labels(drawing.yAxis())).containsExactly("10", "30");
    assertThat(drawing.labels(((PaintScaleLegend) drawing.chart().getSubtitle(1)).getAxis()))
        .startsWith("10")
        .endsWith("50");
    assertThat(
            Drawing.of(HeatMapPlot.NODE, HeatMapPlot::chart, Trial.where(SWEEPS, "varied", "a"))
                .message())
        .contains("No pair");
  }

  @Test
  void theFrontCountsNinesAndMarksTheChoice() {
    Table front =
        Trial.csv(
            "cost,availability,unavailability,chosen\n"
                + "3,1,1e-20,false\n"
                + "1,0.9,0.1,false\n"
                + "2,0.999,0.001,true");
    Drawing nines = Drawing.of(FrontPlot.NODE, FrontPlot::chart, front);
    assertThat(nines.y(1)).containsExactly(0.1, 0.001, 1e-20);
    assertThat(nines.labels(nines.yAxis())).contains("0.99", "0.9999", "1 - 1e-20");
    assertThat(nines.legend()).contains("chosen: cost 2, availability 0.999");
    Drawing linear = Drawing.of(FrontPlot.NODE, FrontPlot::chart, front, "scale", "linear");
    assertThat(linear.x(0)).containsExactly(1, 2, 2, 3, 3);
    assertThat(linear.y(0)).containsExactly(0.9, 0.9, 0.999, 0.999, 1);
  }

  @Test
  void convergenceHasALinePerRunAtTheLowestAlpha() {
    Table history =
        Trial.csv(
            """
            alpha,bound,run,iteration,best
            0.5,low,1,0,7
            0,low,1,1,2
            0,low,1,0,5
            0,low,2,0,3
            0,high,1,0,8
            0,high,1,1,9
            """);
    Drawing drawing = Drawing.of(ConvergencePlot.NODE, ConvergencePlot::chart, history);
    assertThat(drawing.title()).endsWith("alpha 0");
    assertThat(drawing.y(0)).containsExactly(5, 2);
    assertThat(drawing.labels(drawing.xAxis())).containsExactly("0", "1");
    assertThat(drawing.legend())
        .containsExactly("lower bound: 2, best of 2 runs", "upper bound: 9, best of 1 run");
    assertThat(
            Drawing.of(ConvergencePlot.NODE, ConvergencePlot::chart, history, "show", "gap").y(0))
        .containsExactly(3, Double.NaN);
  }
}
