package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.overtime.CheapestMethod.Method;

/** Each method against 80-digit arithmetic, on random chains with rates of very different sizes. */
class TransientPropertyTest {
  private static final double SMALLEST = 1e-260;

  @Property(seed = "1", tries = 40)
  void squaring(@ForAll long seed) {
    compare(Method.SQUARING, new SplittableRandom(seed), 10, 18, true);
  }

  @Property(seed = "2", tries = 40)
  void uniformization(@ForAll long seed) {
    compare(Method.UNIFORMIZATION, new SplittableRandom(seed), 10, 4, true);
  }

  @Property(seed = "3", tries = 40)
  void implicitSteps(@ForAll long seed) {
    compare(Method.LAGUERRE_STEPS, new SplittableRandom(seed), 10, 18, false);
  }

  @Property(seed = "4", tries = 40)
  void settling(@ForAll long seed) {
    compare(Method.STEADY_STATE_DETECTION, new SplittableRandom(seed), 10, 18, true);
  }

  private static void compare(
      Method method, SplittableRandom random, double orders, double horizon, boolean mayGain) {
    EdgeList model = model(random, orders, method == Method.STEADY_STATE_DETECTION);
    Chain chain = model.chain(0, 1);
    double[] outflow = model.rates();
    double fastest = Arrays.stream(outflow).sum() + 1e-5;
    double last = Math.pow(10, random.nextDouble(-6, horizon)) / fastest;
    double[] times =
        random.nextBoolean()
            ? new double[] {last / 3, 2 * last / 3, last}
            : new double[] {0, last * Math.pow(10, random.nextDouble(-8, 0)), last};
    boolean conserves = random.nextInt(3) > 0;
    double[] inflow = outflow.clone();
    double[] inSlope = new double[inflow.length];
    double[] outSlope = new double[inflow.length];
    for (int r = 0; r < inflow.length; r++) {
      // No rate moves so far that the solution could overflow, or grow ill-conditioned.
      double room = Math.min(outflow[r] / 2, 3 / last);
      inflow[r] += conserves ? 0 : room * random.nextDouble(-1, mayGain ? 1 : 0);
      double size = outflow[r] == 0 ? Math.min(fastest, 1 / last) : outflow[r];
      inSlope[r] = random.nextBoolean() ? 0 : size * random.nextDouble(outflow[r] == 0 ? 0 : -1, 1);
      outSlope[r] = inSlope[r] + (conserves ? 0 : room * random.nextDouble(-1, 1));
    }
    double second = random.nextBoolean() ? 0 : random.nextDouble(0.1, 0.9);
    ChainValues values = new ChainValues(inflow, outflow, new double[] {1 - second, second});
    double moved = random.nextBoolean() ? 0 : 0.5;
    ChainValues direction = new ChainValues(inSlope, outSlope, new double[] {-moved, moved});

    Solution solution =
        new TransientSolver(chain, Grouping.eachState(chain.states()), times, method)
            .solve(values, () -> List.of(direction), null, Monitor.SILENT);

    for (int time = 0; time < times.length; time++) {
      double[][] exact = ExactExponential.solve(chain, values, direction, times[time]);
      for (int state = 0; state < chain.states(); state++) {
        double[] weights = new double[chain.states()];
        weights[state] = 1;
        double value = exact[0][state];
        double slope = exact[1][state];
        String place = "state " + state + " at " + times[time] + " of " + model.edges();
        assertThat(solution.values(time)[state])
            .as(place)
            .isCloseTo(value, within(1e-10 * (value + SMALLEST)));
        assertThat(solution.derivatives(time, weights)[0])
            .as("derivative of " + place)
            .isCloseTo(slope, within(1e-10 * (value + Math.abs(slope) + SMALLEST)));
      }
    }
  }

  /** With {@code mixes}, every state but perhaps the last has a fast way to state 0. */
  private static EdgeList model(SplittableRandom random, double orders, boolean mixes) {
    int states = random.nextInt(2, 7);
    int living = random.nextBoolean() ? states : states - 1;
    EdgeList model = new EdgeList();
    for (int to = 1; to < states; to++) {
      model.add(random.nextInt(to), to, rate(random, orders));
    }
    for (int extra = random.nextInt(2 * states); extra > 0; extra--) {
      int from = random.nextInt(living);
      model.add(from, (from + random.nextInt(1, states)) % states, rate(random, orders));
    }
    for (int from = 1; mixes && from < living; from++) {
      model.add(from, 0, Math.pow(10, orders / 2) * random.nextDouble(0.2, 1));
    }
    return model;
  }

  private static double rate(SplittableRandom random, double orders) {
    return random.nextInt(10) == 0 ? 0 : Math.pow(10, orders * random.nextDouble(-0.5, 0.5));
  }
}
