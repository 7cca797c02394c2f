package org.upstate.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.model.Model;
import org.upstate.engine.unit.When;

/**
 * Networks, gates and sums within each other, which share units, against all joint states. Unit i
 * delivers a capacity while it is up, fails at the rate (i + 1) * lambda, and is repaired at 1.
 */
class NestedNetworksTest {
  private static final int UNITS = 5;
  private static final int STATES = 1 << UNITS;
  private static final double LAMBDA = 0.1;

  @Property(tries = 60, seed = "13")
  void measuresAndTheirBoundsMatchAllJointStates(@ForAll long seed) {
    Random random = new Random(seed);
    SystemStructure structure = draw(random);
    int[] capacities = random.ints(UNITS, 1, 4).toArray();
    double[] levels = levels(structure, Arrays.stream(capacities).asDoubleStream().toArray());
    double demand = 1 + random.nextInt((int) levels[STATES - 1]);
    Analysis analysis =
        analyse(structure, Arrays.stream(capacities).mapToObj(Integer::toString).toList())
            .withDemand(demand);

    assertRange(
        analysis, Measure.UNAVAILABILITY, rate -> mean(rate, s -> levels[s] < demand ? 1 : 0));
    assertRange(analysis, Measure.EXPECTED_PERFORMANCE, rate -> mean(rate, s -> levels[s]));
    assertRange(
        analysis,
        Measure.EXPECTED_SHORTFALL,
        rate -> mean(rate, s -> Math.max(0, demand - levels[s])));
    assertRange(analysis, Measure.MTTF, rate -> mttf(rate, levels, demand));
    assertClose(
        analysis.value(Measure.FAILURE_FREQUENCY),
        mean(
            LAMBDA,
            s ->
                IntStream.range(0, UNITS)
                    .filter(i -> levels[s] >= demand && levels[s & ~(1 << i)] < demand)
                    .mapToDouble(i -> (i + 1) * LAMBDA)
                    .sum()));
  }

  /** All kinks and jumps lie at multiples of 1/24, so a grid of 1/48 meets every piece. */
  @Property(tries = 12, seed = "13")
  void capacitiesThatPullBothWaysGiveTheExtremesOfAGrid(@ForAll long seed) {
    Random random = new Random(seed);
    SystemStructure structure = draw(random);
    Analysis analysis =
        analyse(structure, List.of("x", "3 - x", "1", "3 - x", "x"), FuzzyNumber.crisp(LAMBDA))
            .withDemand(1.5);
    List<double[]> grid =
        IntStream.rangeClosed(48, 96)
            .mapToDouble(i -> i / 48.0)
            .mapToObj(x -> levels(structure, new double[] {x, 3 - x, 1, 3 - x, x}))
            .toList();
    for (Measure measure : List.of(Measure.AVAILABILITY, Measure.EXPECTED_PERFORMANCE)) {
      double[] values =
          grid.stream()
              .mapToDouble(
                  levels ->
                      mean(
                          LAMBDA,
                          s ->
                              measure == Measure.AVAILABILITY
                                  ? (levels[s] > 1.5 - 1e-9 ? 1 : 0)
                                  : levels[s]))
              .sorted()
              .toArray();
      Estimate found = analysis.results(measure, When.longRun()).get(0).estimate();
      assertClose(found.low(), values[0]);
      assertClose(found.high(), values[values.length - 1]);
    }
  }

  private static SystemStructure draw(Random random) {
    List<Item> items = new ArrayList<>();
    IntStream.range(0, UNITS).forEach(i -> items.add(new Leaf("" + i)));
    Item last = items.get(0);
    for (int b = random.nextInt(3); b >= 0; b--) {
      Collections.shuffle(items, random);
      items.remove(last);
      items.add(0, last);
      List<Item> members = items.subList(0, 2 + random.nextInt(4));
      List<Slot> slots = members.stream().map(item -> new Slot(item, 1)).toList();
      int kind = random.nextInt(9);
      last =
          kind < 3
              ? Assembly.gate("b" + b, Gate.values()[kind], 1 + random.nextInt(slots.size()), slots)
              : kind == 3
                  ? Assembly.of("b" + b, Rule.PARALLEL, 0, slots)
                  : Assembly.network("b" + b, RandomNetworks.draw(random, slots.size()), members);
      items.add(last);
    }
    return SystemStructure.of(last);
  }

  private static Analysis analyse(SystemStructure structure, List<String> capacities) {
    return analyse(structure, capacities, FuzzyNumber.triangle(LAMBDA / 2, LAMBDA, 2 * LAMBDA));
  }

  private static Analysis analyse(
      SystemStructure structure, List<String> capacities, FuzzyNumber lambda) {
    ModelBuilder builder =
        new ModelBuilder().parameter("lambda", lambda).parameter("x", FuzzyNumber.interval(1, 2));
    for (int i = 0; i < UNITS; i++) {
      builder.twoState("" + i, (i + 1) + " * lambda", "1", capacities.get(i));
    }
    Model model = builder.build();
    return Analysis.of(
            model.parameters(), MarkovSystem.of(structure, model, Monitor.SILENT), Method.AUTO)
        .withAlphas(0)
        .withMonitor(Monitor.SILENT);
  }

  /** The system's level in each state, whose bits are the units that are up. */
  private static double[] levels(SystemStructure structure, double[] capacities) {
    return IntStream.range(0, STATES)
        .mapToDouble(state -> level(structure.root(), state, capacities))
        .toArray();
  }

  private static double level(Item item, int state, double[] capacities) {
    if (!(item instanceof Assembly block)) {
      int unit = Integer.parseInt(item.name());
      return (state >> unit & 1) * capacities[unit];
    }
    double[] own =
        block.members().stream().mapToDouble(m -> level(m.item(), state, capacities)).toArray();
    if (block.network().isPresent()) {
      return RandomNetworks.smallestCut(block.network().get(), own);
    }
    if (block.gate().isEmpty()) {
      return Arrays.stream(own).sum();
    }
    int failures =
        switch (block.gate().get()) {
          case OR -> 1;
          case AND -> own.length;
          case VOTE -> block.votes();
        };
    // A gate misses a level when so many members do.
    return Arrays.stream(own)
        .filter(level -> Arrays.stream(own).filter(other -> other < level).count() < failures)
        .max()
        .orElseThrow();
  }

  private static double mean(double lambda, ToDoubleFunction<Integer> ofState) {
    double sum = 0;
    for (int state = 0; state < STATES; state++) {
      double probability = 1;
      for (int i = 0; i < UNITS; i++) {
        probability *= ((state >> i & 1) == 1 ? 1 : (i + 1) * lambda) / (1 + (i + 1) * lambda);
      }
      sum += probability * ofState.applyAsDouble(state);
    }
    return sum;
  }

  private static double mttf(double lambda, double[] levels, double demand) {
    double[][] matrix = new double[STATES][STATES];
    double[] times = new double[STATES];
    for (int state = 0; state < STATES; state++) {
      boolean works = levels[state] >= demand;
      times[state] = works ? 1 : 0;
      matrix[state][state] = works ? 0 : 1;
      for (int i = 0; works && i < UNITS; i++) {
        double rate = (state >> i & 1) == 1 ? (i + 1) * lambda : 1;
        matrix[state][state] += rate;
        matrix[state][state ^ (1 << i)] -= rate;
      }
    }
    return new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
        .getSolver()
        .solve(new ArrayRealVector(times))
        .getEntry(STATES - 1);
  }

  /** These measures are monotone in lambda. */
  private static void assertRange(
      Analysis analysis, Measure measure, ToDoubleFunction<Double> atRate) {
    double[] ends = {atRate.applyAsDouble(LAMBDA / 2), atRate.applyAsDouble(2 * LAMBDA)};
    Arrays.sort(ends);
    Analysis.Proven proven = analysis.proven(measure, When.longRun()).get(0);
    Estimate found = proven.result().estimate();
    assertClose(found.value(), atRate.applyAsDouble(LAMBDA));
    assertClose(found.low(), ends[0]);
    assertClose(found.high(), ends[1]);
    assertThat(proven.outer().orElseThrow().low()).isLessThanOrEqualTo(ends[0] * (1 + 1e-9));
    assertThat(proven.outer().orElseThrow().high()).isGreaterThanOrEqualTo(ends[1] * (1 - 1e-9));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-8 * expected));
  }
}
