package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.plot.StateGraph.Arrow;
import org.upstate.catalog.plot.StateGraph.Health;
import org.upstate.catalog.plot.StateGraph.State;
import org.upstate.catalog.table.Table;

class StateDiagramPlotTest {
  private static Drawing draw(Table model, Object... settings) {
    return Drawing.of(StateDiagramPlot.NODE, StateDiagramPlot::chart, model, settings);
  }

  private static Diagram diagram(Drawing drawing) {
    return ((DiagramPainter) drawing.chart().getPlot()).diagram();
  }

  private static Table model(String states, String transitions) {
    return Trial.of("build-markov-model")
        .in("states", "state,performance\n" + states)
        .in("transitions", "from,to,rate\n" + transitions)
        .table();
  }

  @Test
  void theButterOilPlantHasRoomForEverything() {
    Table model =
        Trial.of("build-markov-model")
            .in("states", Trial.load("butter-oil/states"))
            .in("transitions", Trial.load("butter-oil/transitions"))
            .in("parameters", Trial.load("butter-oil/parameters"))
            .table();
    Diagram diagram = diagram(draw(model));
    assertThat(diagram.boxes).hasSize(13);
    assertThat(diagram.overlaps()).isZero();
    assertThat(diagram.labels)
        .hasSize(23)
        .extracting(Diagram.Label::text)
        .contains("pasteuriser_repair");
  }

  @Test
  void aPerformanceThatIsAFormulaIsShownAsOne() {
    Table model =
        Trial.of("build-markov-model")
            .in("states", "state,performance\ngood,g\nworn,g / 2")
            .in("transitions", "from,to,rate\ngood,worn,1")
            .in("parameters", "parameter,low,value,high\ng,1,3,4")
            .table();
    assertThat(diagram(draw(model)).graph.states())
        .containsExactly(
            new State("good", "g (3)", Health.UP, "1"),
            new State("worn", "g / 2 (1.5)", Health.DEGRADED, ""));
  }

  @Test
  void statesAreColouredAndRepeatedRatesAdd() {
    Table model = model("failed,0\nworn,1\ngood,2", "good,worn,1\ngood,worn,0.5\nworn,failed,2");
    StateGraph graph = diagram(draw(model, "labels", "value")).graph;
    assertThat(graph.states())
        .containsExactly(
            new State("good", "2", Health.UP, "1"),
            new State("worn", "1", Health.DEGRADED, ""),
            new State("failed", "0", Health.DOWN, ""));
    assertThat(graph.arrows())
        .extracting(Arrow::from, Arrow::to, Arrow::label)
        .containsExactly(tuple(0, 1, "1.5"), tuple(1, 2, "2"));
    assertThat(draw(model, "demand", 2).legend()).containsExactly("up", "down", "start");
  }

  @Test
  void aLargeModelIsCutAndSaysSo() {
    Table model =
        model(
            IntStream.range(0, 2000).mapToObj(i -> i + ",1").collect(Collectors.joining("\n")),
            IntStream.range(1, 2000)
                .mapToObj(i -> (i - 1) + "," + i + ",1")
                .collect(Collectors.joining("\n")));
    Drawing drawing = draw(model);
    assertThat(drawing.title()).endsWith("25 of 2,000 states");
    assertThat(diagram(drawing).overlaps()).isZero();
  }

  @Test
  void statesWithoutTransitionsAreDrawn() {
    assertThat(diagram(draw(model("only,1", ""))).boxes.get(0).bounds().getCenterX()).isPositive();
    Diagram apart = diagram(draw(model("a,1\nb,1\nc,0", "")));
    assertThat(apart.boxes).hasSize(3);
    assertThat(apart.overlaps()).isZero();
  }
}
