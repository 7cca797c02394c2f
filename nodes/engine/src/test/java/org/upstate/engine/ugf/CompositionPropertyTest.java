package org.upstate.engine.ugf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;

class CompositionPropertyTest {
  @Property(seed = "1", tries = 600)
  void agreesWithBruteForce(@ForAll long seed) {
    RandomSystem system = new RandomSystem(seed);
    Composition composition = system.compile();
    double[][] p = system.weights();
    double[] expected = system.bruteForce(composition.levels(), p);
    double[] actual = composition.probabilities(p, Monitor.SILENT);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-12 * expected[i]));
    }
  }

  @Property(seed = "2", tries = 600)
  void gradientAgreesWithFiniteDifferences(@ForAll long seed) {
    RandomSystem system = new RandomSystem(seed);
    Composition composition = system.compile();
    double[][] p = system.weights();
    double[] weights = new Random(seed).doubles(composition.levels().length, -1, 1).toArray();
    double[][] gradient = composition.gradient(p, weights, Monitor.SILENT);
    double h = 1e-6;
    for (int c = 0; c < p.length; c++) {
      for (int i = 0; i < p[c].length; i++) {
        double middle = p[c][i];
        p[c][i] = middle + h;
        double above = Sums.dot(weights, composition.probabilities(p, Monitor.SILENT));
        p[c][i] = middle - h;
        double below = Sums.dot(weights, composition.probabilities(p, Monitor.SILENT));
        p[c][i] = middle;
        double expected = (above - below) / (2 * h);
        assertThat(gradient[c][i]).isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
      }
    }
  }

  @Property(seed = "3", tries = 200)
  void gradientSlopeAgreesWithFiniteDifferences(@ForAll long seed) {
    RandomSystem system = new RandomSystem(seed);
    assertGradientSlope(system.compile(), system.weights(), new Random(seed));
  }

  @Property(seed = "4", tries = 100)
  void gradientSlopeAgreesOnSharedUnits(@ForAll long seed) {
    SharedSystem system = SharedSystem.draw(seed, Math.floorMod(seed, 16) == 5);
    assertGradientSlope(
        Composition.of(system.structure.general(), system.levels, Monitor.SILENT),
        system.weights(),
        new Random(seed));
  }

  /** Some probabilities are zero, as at time 0, though they are about to change. */
  private static void assertGradientSlope(Composition composition, double[][] p, Random random) {
    double[] weights = random.doubles(composition.levels().length, -1, 1).toArray();
    double h = 1e-6;
    double[][] direction = new double[p.length][];
    double[][] above = new double[p.length][];
    double[][] below = new double[p.length][];
    for (int c = 0; c < p.length; c++) {
      p[c][0] = random.nextInt(3) == 0 ? 0 : p[c][0];
      direction[c] = random.doubles(p[c].length, -1, 1).toArray();
      above[c] = p[c].clone();
      below[c] = p[c].clone();
      Sums.add(above[c], h, direction[c]);
      Sums.add(below[c], -h, direction[c]);
    }
    double[][] slope = composition.gradientSlope(p, weights, direction, Monitor.SILENT);
    double[][] higher = composition.gradient(above, weights, Monitor.SILENT);
    double[][] lower = composition.gradient(below, weights, Monitor.SILENT);
    for (int c = 0; c < p.length; c++) {
      for (int i = 0; i < p[c].length; i++) {
        double expected = (higher[c][i] - lower[c][i]) / (2 * h);
        assertThat(slope[c][i]).isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
      }
    }
  }
}
