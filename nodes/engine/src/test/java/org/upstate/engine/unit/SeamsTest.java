package org.upstate.engine.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.MeasureBounds;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.SystemModel;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.StructureFunction;
import org.upstate.engine.ugf.Unit;

/** Measures work on units and structures that they have never seen, or refuse them by name. */
class SeamsTest {
  private static final Parameters PARAMETERS =
      new Parameters(
          List.of("life", "lambda"),
          List.of(FuzzyNumber.triangle(4000, 5000, 6000), FuzzyNumber.crisp(1e-4)));
  private static final Behaviour BATTERY = new FixedLife("battery", formula("life"));
  private static final PointAssignment NOMINAL =
      new PointAssignment(PARAMETERS.nominal(), new int[] {0, 1});

  private static Formula formula(String text) {
    return Formula.parse(text, PARAMETERS.places());
  }

  private static Behaviour chain(String name, Formula failure, Formula repair) {
    Chain edges = Chain.of(2, new int[] {0, 1}, new int[] {1, 0}, new int[] {0, 1}, new int[] {0});
    return Method.AUTO.behaviour(
        new Component(
            name,
            List.of("up", "down"),
            new double[] {1, 0},
            edges,
            List.of(failure, repair),
            List.of(Formula.constant(1))));
  }

  private static Gauge gauge(SystemModel system) {
    return new Gauge(system, LoadCurve.constant(1), Method.AUTO, Monitor.SILENT);
  }

  private static Gauge batteryAndPump() {
    Structure series = Structure.joining("plant", BlockType.SERIES, 0, List.of("battery", "pump"));
    return gauge(
        new SystemModel(
            StructureFunction.of(series.general()),
            List.of(BATTERY, chain("pump", formula("lambda"), formula("0")))));
  }

  private static Evaluation nominal(Gauge gauge, Measure measure, When when) {
    return gauge.response(measure, when).evaluator().at(NOMINAL, null, Monitor.SILENT);
  }

  @Test
  void anIntegralEndsAtAJump() {
    Evaluation uptime =
        nominal(gauge(SystemModel.of(BATTERY)), Measure.AVAILABILITY_INTEGRAL, When.longRun());

    assertThat(uptime.reading(0, 0).value()).isCloseTo(5000, within(1e-9));
    assertThat(uptime.gradient(0, 0)).containsExactly(1, 0);
  }

  /** The uptime is (1 - exp(-lambda life)) / lambda. */
  @Test
  void aMeanOverTimeMovesWithTheJumpAndWithTheRates() {
    Evaluation mean = nominal(batteryAndPump(), Measure.MEAN_AVAILABILITY, When.at(1000, 8000));
    double uptime = -Math.expm1(-0.5) / 1e-4;

    assertThat(mean.reading(1, 0).value()).isCloseTo(uptime / 8000, within(1e-12));
    assertThat(mean.gradient(0, 0)[0]).isZero();
    assertThat(mean.gradient(1, 0)[0]).isCloseTo(Math.exp(-0.5) / 8000, within(1e-15));
    assertThat(mean.gradient(1, 0)[1])
        .isCloseTo((5000 * Math.exp(-0.5) - uptime) / 1e-4 / 8000, within(1e-6));
  }

  @Test
  void whatNeedsAChainRefusesAnotherUnit() {
    assertThatThrownBy(() -> batteryAndPump().response(Measure.MTTF, When.longRun()))
        .isInstanceOf(UpstateException.class)
        .hasMessageContainingAll("constant rates", "'battery'");
    Response availability = batteryAndPump().response(Measure.AVAILABILITY, When.at(10));
    assertThatThrownBy(availability::components).hasMessageContaining("'battery'");
    assertThatThrownBy(
            () ->
                MeasureBounds.of(
                    availability, PARAMETERS, new double[] {0}, Bounds.INTERVAL, Monitor.SILENT))
        .hasMessageContaining("Interval bounds need constant rates");
    assertThat(gauge(SystemModel.of(BATTERY)).event(Measure.AVAILABILITY)).isEmpty();
  }

  @Test
  void aSearchWarnsOfAJumpThatItCannotFollow() {
    List<String> warnings = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void checkCancelled() {}
        };
    for (double time : new double[] {3000, 4500}) {
      assertThat(warnings).isEmpty();
      MeasureBounds.of(
          batteryAndPump().response(Measure.AVAILABILITY, When.at(time)),
          PARAMETERS,
          new double[] {0},
          Bounds.EXACT,
          monitor);
    }
    assertThat(warnings).anyMatch(warning -> warning.contains("'battery' changes abruptly"));
  }

  /** Availability is mu / (lambda + mu). */
  @Test
  void aUnitHasDerivativesOnlyByItsOwnParameters() {
    Map<String, Integer> places = Map.of("lambda", 17, "mu", 900);
    double[] point = new double[1000];
    point[17] = 1;
    point[900] = 3;
    LevelSolution solution =
        chain("pump", Formula.parse("lambda", places), Formula.parse("mu", places))
            .solver(When.longRun())
            .solve(
                new PointAssignment(point, IntStream.range(0, 1000).toArray()),
                null,
                Monitor.SILENT);

    assertThat(solution.directions()).containsExactly(17, 900);
    assertThat(solution.derivatives(0, new double[] {0, 1}))
        .containsExactly(new double[] {-3 / 16.0, 1 / 16.0}, within(1e-15));
  }

  /** Two units that are each down a quarter of the time, and then repaired at a rate of 3. */
  @Test
  void aStructureNeedNotBeBlocks() {
    Behaviour a = chain("a", formula("1"), formula("3"));
    Behaviour b = chain("b", formula("1"), formula("3"));
    Gauge gauge = gauge(new SystemModel(new EitherOfTwo(), List.of(a, b)));

    assertThat(gauge.canMeetDemand()).isTrue();
    assertThat(nominal(gauge, Measure.UNAVAILABILITY, When.longRun()).reading(0, 0).value())
        .isCloseTo(1 / 16.0, within(1e-15));
    assertThat(nominal(gauge, Measure.FAILURE_FREQUENCY, When.longRun()).reading(0, 0).value())
        .isCloseTo(6 / 16.0, within(1e-15));
    assertThatThrownBy(() -> gauge.response(Measure.MTTF, When.longRun()))
        .hasMessageContainingAll("blocks", "'pair'");
  }

  @Test
  void blocksGiveTheirPerformanceWithCopiesAndSharedUnits() {
    Block pumps =
        new Block(
            "pumps",
            BlockType.PARALLEL,
            0,
            List.of(new Member(new Unit("pump"), 3), new Member(new Unit("main"), 1)));
    Block supply =
        new Block(
            "supply",
            BlockType.MAX,
            0,
            List.of(new Member(new Unit("main"), 1), new Member(new Unit("tank"), 1)));
    StructureFunction plant =
        StructureFunction.of(
            Structure.of(
                    new Block(
                        "plant",
                        BlockType.SERIES,
                        0,
                        List.of(new Member(pumps, 1), new Member(supply, 1))))
                .general());

    assertThat(plant.units()).containsExactly("pump", "main", "tank");
    assertThat(plant.performance(new double[] {10, 5, 100})).isEqualTo(35);
    assertThat(plant.performance(new double[] {10, 5, 2})).isEqualTo(5);
  }

  private record EitherOfTwo() implements StructureFunction, LevelPolynomial {
    @Override
    public String name() {
      return "pair";
    }

    @Override
    public List<String> units() {
      return List.of("a", "b");
    }

    @Override
    public double performance(double[] levels) {
      return Math.max(levels[0], levels[1]);
    }

    @Override
    public LevelPolynomial compile(List<double[]> levels, Monitor monitor) {
      return this;
    }

    @Override
    public Optional<SystemStructure> asBlocks() {
      return Optional.empty();
    }

    @Override
    public double[] levels() {
      return new double[] {0, 1};
    }

    @Override
    public double[] probabilities(double[][] p, Monitor monitor) {
      return new double[] {p[0][0] * p[1][0], p[0][1] * (p[1][0] + p[1][1]) + p[0][0] * p[1][1]};
    }

    @Override
    public double[][] gradient(double[][] p, double[] w, Monitor monitor) {
      return Stream.of(p[1], p[0])
          .map(
              other ->
                  new double[] {w[0] * other[0] + w[1] * other[1], w[1] * (other[0] + other[1])})
          .toArray(double[][]::new);
    }

    /** The gradient is linear in p. */
    @Override
    public double[][] gradientSlope(double[][] p, double[] w, double[][] by, Monitor monitor) {
      return gradient(by, w, monitor);
    }
  }
}
