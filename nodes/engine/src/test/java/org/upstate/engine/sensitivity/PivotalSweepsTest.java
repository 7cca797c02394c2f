package org.upstate.engine.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Pivots;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

class PivotalSweepsTest {
  private static final List<Measure> MEASURES =
      List.of(
          Measure.AVAILABILITY,
          Measure.UNAVAILABILITY,
          Measure.EXPECTED_SHORTFALL,
          Measure.UNRELIABILITY,
          Measure.MTTF);

  /**
   * Parameters 0 and 1 belong to one unit, 2 to a shared one, 3 to copies and 4 to several units.
   * Past 1, parameter 5 turns round how parameter 6 acts.
   */
  private static Analysis plant(Random random) {
    ModelBuilder model = new ModelBuilder();
    for (int i = 0; i < 7; i++) {
      double value = 0.1 + 0.4 * random.nextDouble();
      model.parameter(
          "p" + i,
          random.nextInt(3) == 0
              ? FuzzyNumber.crisp(value)
              : FuzzyNumber.triangle(0.8 * value, value, 1.2 * value));
    }
    model.twoState("a", "p0 / 100", "p1", 1).twoState("spare", "p2", "1", 1);
    model.twoState("b", "p3", "2", 1).twoState("c", "2 + p6 * (1 - p5)", "9", 1);
    model.copies("bs", BlockType.PARALLEL, "b", 2);
    model.block("one", BlockType.MAX, "a", "spare").block("two", BlockType.MAX, "c", "spare");
    List<String> stages = new ArrayList<>(List.of("one", "two", "bs"));
    for (int i = 0; i < 15; i++) {
      model.twoState("u" + i, "p4 / 1000", "1", 1);
      stages.add("u" + i);
    }
    model.block("plant", BlockType.SERIES, stages.toArray(String[]::new));
    return model.analyse().withMonitor(Monitor.SILENT);
  }

  private static void assertSame(Estimate actual, Estimate expected) {
    assertThat(actual.value()).isCloseTo(expected.value(), within(1e-11 * expected.value()));
    assertThat(actual.low()).isCloseTo(expected.low(), within(1e-11 * expected.low()));
    assertThat(actual.high()).isCloseTo(expected.high(), within(1e-11 * expected.high()));
  }

  @Property(seed = "9", tries = 40)
  void agreesWithASearchAtEachPoint(@ForAll long seed) {
    Random random = new Random(seed);
    Analysis plant = plant(random);
    Measure measure = MEASURES.get(random.nextInt(MEASURES.size()));
    When when = random.nextBoolean() ? When.at(0.5, 4) : When.longRun();
    Sweeps sweeps =
        new Sweeps(plant.response(measure, when), plant.parameters(), 0.25, Bounds.EXACT, 2);
    int place = random.nextInt(7);
    List<Span> spans = new ArrayList<>();
    spans.add(
        switch (random.nextInt(4)) {
          case 0 -> new Span("x", place, Side.LOW, new Interval(0, 0.05));
          case 1 -> new Span("x", place, Side.HIGH, new Interval(0.7, 1.5));
          default -> new Span("x", place, null, new Interval(0.01, 1.5));
        });
    if (place == 0) {
      spans.add(new Span("y", 1 + random.nextInt(2), null, new Interval(0.2, 3)));
    }
    PivotalSweeps pivotal = new PivotalSweeps(sweeps);
    List<Sweeps.Point> actual = pivotal.grid(spans, Monitor.SILENT);
    List<Sweeps.Point> expected = sweeps.grid(spans, Monitor.SILENT);
    List<Extremes> found = pivotal.extremes(spans, Monitor.SILENT);
    List<Extremes> searched = sweeps.extremes(spans, Monitor.SILENT);
    assertThat(actual).hasSameSizeAs(expected);
    for (int time = 0; time < sweeps.response().slots(); time++) {
      for (int point = 0; point < actual.size(); point++) {
        assertSame(
            actual.get(point).estimates().get(time), expected.get(point).estimates().get(time));
      }
      assertSame(found.get(time).estimate(), searched.get(time).estimate());
    }
  }

  @Test
  void onlyOnePhysicalUnitIsAPivot() {
    Analysis plant = plant(new Random(1));
    Pivots pivots =
        plant
            .response(Measure.AVAILABILITY, When.longRun())
            .evaluator()
            .at(
                new PointAssignment(plant.parameters().nominal(), new int[] {0, 1, 2, 3, 4}),
                null,
                Monitor.SILENT)
            .pivots(1)
            .orElseThrow();
    assertThat(pivots.along(new int[] {0, 1})).isPresent();
    assertThat(pivots.along(new int[] {2})).isPresent();
    assertThat(pivots.along(new int[] {0, 2})).isEmpty();
    assertThat(pivots.along(new int[] {3})).isEmpty();
    assertThat(pivots.along(new int[] {4})).isEmpty();
  }
}
