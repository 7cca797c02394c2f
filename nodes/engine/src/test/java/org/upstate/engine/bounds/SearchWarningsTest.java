package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.When;

class SearchWarningsTest {
  private final Warnings warnings = new Warnings();

  /** The first state of a cycle of 60 is likeliest after one round, as a Poisson count of 60 is. */
  @Test
  void aResultThatOscillatesDrawsAWarning() {
    ModelBuilder cycle = new ModelBuilder().parameter("x", FuzzyNumber.interval(30, 480));
    double poisson = Math.exp(-60);
    for (int i = 0; i < 60; i++) {
      cycle.state("ring", "s" + i, i == 0 ? 1 : 0);
      poisson *= 60.0 / (i + 1);
    }
    for (int i = 0; i < 60; i++) {
      cycle.transition("ring", "s" + i, "s" + (i + 1) % 60, "x");
    }
    Estimate range =
        cycle
            .analyse()
            .withAlphas(0)
            .withMonitor(warnings)
            .results(Measure.AVAILABILITY, When.at(1))
            .get(0)
            .estimate();
    assertThat(range.high() / poisson).isBetween(1.0, 1 + 1e-8);
    assertThat(warnings.all()).singleElement().asString().contains("'ring'", "several peaks");
  }

  /** A winding valley that is too narrow to follow in 1,000 steps. */
  private record Valley(double x, double y) implements Evaluation {
    private static final double STEEP = 1e7;

    @Override
    public Reading reading(int time, int quantity) {
      return Reading.of(1 + (x - 0.9) * (x - 0.9) + STEEP * off() * off());
    }

    private double off() {
      return y - StrictMath.sin(6 * x) / 2;
    }

    @Override
    public double[] gradient(int time, int quantity) {
      return new double[] {
        2 * (x - 0.9) - 6 * STEEP * off() * StrictMath.cos(6 * x), 2 * STEEP * off()
      };
    }
  }

  @Test
  void aSearchThatDoesNotConvergeGivesWhatItAttained() {
    Evaluator valley =
        (assignment, near, monitor) -> {
          double[] point = ((PointAssignment) assignment).point();
          return new Valley(point[0], point[1]);
        };
    Response response =
        new Response(
            1,
            new int[] {0, 1},
            1_000_000,
            Double.POSITIVE_INFINITY,
            new double[0],
            times -> valley,
            List.of());
    FuzzyNumber side = FuzzyNumber.interval(-1, 1);
    Parameters parameters = new Parameters(List.of("x", "y"), List.of(side, side));
    Optimum lowest =
        ExactBounds.of(response, parameters, new double[] {0}, warnings).get(0).get(0).lowest();
    assertThat(lowest.reading().value())
        .isEqualTo(new Valley(lowest.point()[0], lowest.point()[1]).reading(0, 0).value())
        .isLessThan(1.81);
    assertThat(warnings.all()).anyMatch(warning -> warning.contains("did not converge"));
  }
}
