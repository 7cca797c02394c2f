package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.longrun.SubchainMethod;
import org.upstate.engine.internal.relaxation.Flows;

/** Random chains, reducible or not, against {@link DiscountedTime} and its difference quotients. */
class RandomChainsTest {
  private static final BigDecimal STEP = new BigDecimal("1e-50");

  @Property(seed = "1", tries = 120)
  void eliminationKeepsEveryDigit(@ForAll long seed) {
    new Draw(seed, 10, 0).check(List.of(SubchainMethod.QUICK_ELIMINATION), 1e-13, 1e-13);
  }

  @Property(seed = "2", tries = 120)
  void zerosHaveOneSidedDerivatives(@ForAll long seed) {
    new Draw(seed, 3, 0.25).check(List.of(SubchainMethod.values()), 1e-13, 1e-9);
  }

  @Property(seed = "3", tries = 80)
  void sweepsAreRightOrGiveWay(@ForAll long seed) {
    new Draw(seed, 10, 0)
        .check(List.of(SubchainMethod.SWEEPS, SubchainMethod.FULL_ELIMINATION), 1e-10, 1e-8);
  }

  @Property(seed = "4", tries = 80)
  void multilevelIsRightOrGivesWay(@ForAll long seed) {
    new Draw(seed, 10, 0)
        .check(List.of(SubchainMethod.MULTILEVEL, SubchainMethod.FULL_ELIMINATION), 1e-10, 1e-8);
  }

  @Property(seed = "5", tries = 60)
  void iterationAloneSolvesMilderChains(@ForAll long seed) {
    new Draw(seed, 4, 0.1)
        .check(List.of(SubchainMethod.SWEEPS, SubchainMethod.MULTILEVEL), 1e-10, 1e-7);
  }

  @Property(seed = "6", tries = 60)
  void eliminationKeepsItsDigitsPastTheRangeOfADouble(@ForAll long seed) {
    // Slowing every jump out of some states multiplies the time in them, and changes nothing else.
    SplittableRandom random = new SplittableRandom(seed);
    int states = random.nextInt(3, 30);
    double[] pace = random.ints(states, -900, 900).mapToDouble(k -> Math.scalb(1.0, k)).toArray();
    EdgeList plain = new EdgeList();
    EdgeList paced = new EdgeList();
    for (int edge = 0; edge < 3 * states; edge++) {
      int from = edge % states;
      int to = edge < states ? from + 1 : (from + random.nextInt(1, states)) % states;
      double rate = random.nextDouble(0.1, 1);
      plain.add(from, to, rate);
      paced.add(from, to, rate * pace[from]);
    }
    Grouping each = Grouping.eachState(states + 1);
    Solution expected = plain.solve(new TotalTimeSolver(plain.chain(), each));
    Solution found = paced.solve(new TotalTimeSolver(paced.chain(), each));

    for (int state = 0; state < states; state++) {
      assertThat(found.values(0)[state] * pace[state] / expected.values(0)[state])
          .isCloseTo(1, within(1e-13));
    }
  }

  /** A chain with each state in its own group, and one direction for each number. */
  private static final class Draw {
    private final SplittableRandom random;
    private final EdgeList model = new EdgeList();
    private final ChainValues values;
    private final BigDecimal[] numbers;
    private final List<ChainValues> directions;
    private final BigDecimal[] exact;
    private final List<BigDecimal[]> moved = new ArrayList<>();

    Draw(long seed, double decades, double zeros) {
      random = new SplittableRandom(seed);
      int states = random.nextInt(2, 10);
      boolean ring = random.nextInt(3) == 0;
      int edges = random.nextInt(states, 2 * states + 2);
      for (int edge = 0; edge < edges; edge++) {
        boolean onRing = ring && edge < states;
        int from = onRing ? edge : random.nextInt(states);
        int to = (from + (onRing ? 1 : random.nextInt(1, states))) % states;
        double rate = Math.pow(10, decades * (random.nextDouble() - 0.5));
        model.add(from, to, random.nextDouble() < zeros ? 0 : rate);
      }
      double[] initial = new double[model.states()];
      Arrays.setAll(
          initial, i -> i > 0 && random.nextDouble() < 3 * zeros ? 0 : random.nextDouble());
      Flows.normalize(initial);
      values = ChainValues.of(model.rates(), initial);
      numbers =
          DoubleStream.concat(Arrays.stream(model.rates()), Arrays.stream(initial))
              .mapToObj(BigDecimal::new)
              .toArray(BigDecimal[]::new);
      exact = DiscountedTime.of(model, numbers);
      directions = Models.directions(edges, initial.length);
      for (int state = 1; state < initial.length; state++) {
        double[] shift = new double[initial.length];
        shift[0] = -1;
        shift[state] = 1;
        directions.add(ChainValues.of(new double[edges], shift));
      }
      directions.forEach(direction -> moved.add(DiscountedTime.of(model, along(direction))));
    }

    private BigDecimal[] along(ChainValues direction) {
      int edges = direction.inflow().length;
      BigDecimal[] shifted = numbers.clone();
      for (int k = 0; k < shifted.length; k++) {
        double step = k < edges ? direction.inflow()[k] : direction.initial()[k - edges];
        shifted[k] = shifted[k].add(STEP.multiply(new BigDecimal(step)));
      }
      return shifted;
    }

    void check(List<SubchainMethod> methods, double accuracy, double slopeAccuracy) {
      Chain chain = model.chain(IntStream.range(0, model.states()).toArray());
      Grouping each = Grouping.eachState(model.states());
      check(new LongRunSolver(chain, each, methods), DiscountedTime.RATE, accuracy, slopeAccuracy);
      check(new TotalTimeSolver(chain, each, methods), BigDecimal.ONE, accuracy, slopeAccuracy);
    }

    private void check(Solver solver, BigDecimal factor, double accuracy, double slopeAccuracy) {
      Solution solution = solver.solve(values, () -> directions, null, Monitor.SILENT);
      double[] weights = new double[exact.length];
      for (int state = 0; state < exact.length; state++) {
        double expected = exact[state].multiply(factor).doubleValue();
        if (expected > 1e100) {
          assertThat(solution.values(0)[state]).isInfinite();
        } else {
          assertThat(solution.values(0)[state])
              .isCloseTo(expected, within(accuracy * expected + 1e-110));
          weights[state] = random.nextInt(3) == 0 ? random.nextDouble() : 0;
        }
      }
      BigDecimal sum = weighted(exact, weights).multiply(factor);
      double[] derivatives = solution.derivatives(0, weights);
      for (int k = 0; k < derivatives.length; k++) {
        BigDecimal rise = weighted(moved.get(k), weights).multiply(factor).subtract(sum);
        double expected = rise.divide(STEP).doubleValue();
        assertThat(derivatives[k]).isFinite();
        if (Math.abs(rise.doubleValue()) < 1e-20 * (1 + sum.doubleValue())) {
          assertThat(derivatives[k])
              .as("direction %d of %s", k, model.edges())
              .isCloseTo(expected, within(slopeAccuracy * scale(k, sum, expected) + 1e-40));
        }
      }
    }

    /** The derivative that has an elasticity of 1; at a zero, one of the usual size. */
    private double scale(int direction, BigDecimal sum, double expected) {
      int edges = values.inflow().length;
      double number =
          direction < edges
              ? values.inflow()[direction]
              : Math.min(values.initial()[0], values.initial()[direction - edges + 1]);
      return number > 0 ? sum.doubleValue() / number : 1 + sum.doubleValue() + Math.abs(expected);
    }

    private static BigDecimal weighted(BigDecimal[] times, double[] weights) {
      return IntStream.range(0, times.length)
          .mapToObj(state -> times[state].multiply(new BigDecimal(weights[state])))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }
}
