package org.upstate.engine.ugf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.ugf.DemandDiagram;

class SharedUnitsPropertyTest {
  private static final Monitor SILENT = Monitor.SILENT;

  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void diagramsAgreeWithBruteForce(@ForAll long seed) {
    compare(SharedSystem.draw(seed, false), Double.POSITIVE_INFINITY);
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void staysRightWhileTheLevelsAndWhatIsEnoughChange(@ForAll long seed) {
    SharedSystem system = SharedSystem.draw(seed, false);
    StructureFunction function = StructureFunction.of(system.structure.general());
    for (int step = 0; step < 4; step++) {
      compare(system, function, system.random.nextInt(12) / 2.0);
      double[] one = system.levels.get(system.random.nextInt(system.levels.size()));
      switch (system.random.nextInt(3)) {
        case 0 -> system.levels.forEach(own -> Arrays.setAll(own, i -> 2 * own[i]));
        case 1 -> one[one.length - 1] += 1.5;
        default -> {}
      }
    }
  }

  @Property(seed = "3", tries = 12, shrinking = ShrinkingMode.OFF)
  void wideSumsAgreeWithBruteForce(@ForAll long seed) {
    SharedSystem system = SharedSystem.draw(seed, true);
    compare(system, Double.POSITIVE_INFINITY);
    Composition sum = Composition.of(system.structure, system.levels, SILENT);
    double[][] p = system.weights();
    double[][] direction = system.weights();
    double[] weights = system.random.doubles(sum.levels().length).toArray();
    double[][] slope = sum.gradientSlope(p, weights, direction, SILENT);
    double[][] above = sum.gradient(moved(p, direction, 1e-6), weights, SILENT);
    double[][] below = sum.gradient(moved(p, direction, -1e-6), weights, SILENT);
    for (int c = 0; c < p.length; c++) {
      for (int i = 0; i < p[c].length; i++) {
        double expected = (above[c][i] - below[c][i]) / 2e-6;
        assertThat(slope[c][i]).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
      }
    }
  }

  private static double[][] moved(double[][] p, double[][] direction, double step) {
    double[][] moved = Arrays.stream(p).map(double[]::clone).toArray(double[][]::new);
    IntStream.range(0, p.length).forEach(c -> Sums.add(moved[c], step, direction[c]));
    return moved;
  }

  /** Probabilities and the gradient, each to 12 digits however small it is. */
  private static void compare(SharedSystem system, double enough) {
    compare(system, StructureFunction.of(system.structure.general()), enough);
  }

  private static void compare(SharedSystem system, StructureFunction function, double enough) {
    LevelPolynomial composition = function.compile(system.levels, enough, SILENT);
    double[] capped = Arrays.stream(composition.levels()).map(x -> Math.min(x, enough)).toArray();
    double[] classes = Arrays.stream(capped).distinct().toArray();
    double[] byClass = system.random.doubles(classes.length).map(Math::rint).toArray();
    double[][] p = system.weights();
    double[] expected = new double[classes.length];
    double[][] slopes =
        Arrays.stream(p).map(own -> new double[own.length]).toArray(double[][]::new);
    system.forEachState(
        (state, performance) -> {
          int level = Arrays.binarySearch(classes, Math.min(performance + 0.0, enough));
          expected[level] += system.weight(p, state, -1);
          for (int unit = 0; unit < state.length; unit++) {
            slopes[system.units.component(unit)][state[unit]] +=
                byClass[level] * system.weight(p, state, unit);
          }
        });
    double[] actual = new double[classes.length];
    double[] weights = new double[capped.length];
    double[] probabilities = composition.probabilities(p, SILENT);
    for (int i = 0; i < capped.length; i++) {
      actual[Arrays.binarySearch(classes, capped[i])] += probabilities[i];
      weights[i] = byClass[Arrays.binarySearch(classes, capped[i])];
    }
    assertClose(actual, expected);
    double[][] gradient = composition.gradient(p, weights, SILENT);
    IntStream.range(0, p.length).forEach(c -> assertClose(gradient[c], slopes[c]));
  }

  @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
  void oneDiagramCountsTheDemandsMet(@ForAll long seed) {
    SharedSystem system = SharedSystem.draw(seed, false);
    double[] demands =
        system
            .random
            .ints(1 + system.random.nextInt(3), 0, 10)
            .distinct()
            .sorted()
            .mapToDouble(i -> i / 2.0)
            .toArray();
    double[][] p = system.weights();
    double[] expected = new double[demands.length + 1];
    system.forEachState(
        (state, performance) ->
            expected[(int) Arrays.stream(demands).filter(d -> performance >= d).count()] +=
                system.weight(p, state, -1));
    DemandDiagram whole =
        DemandDiagram.of(system.structure.general(), system.levels, demands, SILENT);
    double[][] byVariable = new double[whole.diagram().variables()][];
    Arrays.setAll(byVariable, v -> p[whole.unit(v)]);
    assertThat(byVariable.length).isEqualTo(system.units.size());
    assertClose(whole.diagram().probabilities(byVariable, SILENT), expected);
  }

  @Property(seed = "5", tries = 200, shrinking = ShrinkingMode.OFF)
  void theOrderOfTheRowsDoesNotChangeTheDiagram(@ForAll long seed) {
    SharedSystem system = SharedSystem.draw(seed, false);
    assertThat(describe(system.shuffled())).isEqualTo(describe(system));
  }

  /** The variables by name, and the number of nodes. */
  private static List<Object> describe(SharedSystem system) {
    DemandDiagram whole =
        DemandDiagram.of(system.structure.general(), system.levels, new double[] {1, 2}, SILENT);
    DecisionDiagram diagram = whole.diagram();
    List<Object> words = new ArrayList<>(List.of(diagram.size()));
    for (int v = 0; v < diagram.variables(); v++) {
      words.add(system.structure.components().get(whole.unit(v)));
    }
    return words;
  }

  private static void assertClose(double[] actual, double[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-12 * expected[i]));
    }
  }
}
