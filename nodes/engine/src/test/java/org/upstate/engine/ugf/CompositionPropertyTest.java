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
}
