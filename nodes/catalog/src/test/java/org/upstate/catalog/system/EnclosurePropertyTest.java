package org.upstate.catalog.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.numbers;
import static org.upstate.catalog.Trial.where;
import static org.upstate.catalog.system.SystemCasesTest.line;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/**
 * Whatever probabilities lie within the components' bounds, the results lie within the system's.
 */
class EnclosurePropertyTest {
  private static final String[] TYPES = {"series", "parallel", "max", "k-of-n"};
  private static final int SAMPLES = 6;
  private static final String CURVE = "demand,duration\n1,5\n2.5,2\n4,1";

  @Property(seed = "3", tries = 150)
  void admissibleProbabilitiesStayWithinTheBounds(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder bounded = new StringBuilder("component,performance,probability,low,high\n");
    StringBuilder sampled = new StringBuilder("component,time,performance,probability\n");
    for (String component : List.of("a", "b", "c", "d")) {
      int[] levels = random.ints(2 + random.nextInt(3), 0, 4).toArray();
      double[] scales =
          random.ints(levels.length, 0, 3).mapToDouble(i -> i == 0 ? 1e-18 : 1).toArray();
      double[][] samples = new double[SAMPLES][];
      Arrays.setAll(samples, s -> sample(random, scales));
      for (int i = 0; i < levels.length; i++) {
        int state = i;
        double[] seen = Arrays.stream(samples).mapToDouble(p -> p[state]).sorted().toArray();
        bounded.append(line(component, levels[i], samples[0][i], seen[0], seen[SAMPLES - 1]));
        for (int s = 0; s < SAMPLES; s++) {
          sampled.append(line(component, s, levels[i], samples[s][i]));
        }
      }
    }
    String structure =
        "block,type,member,count,k\n"
            + block(random, "x", "a,1", "b,2")
            + block(random, "y", "a,1", "c,1")
            + block(random, "s", "x,2", "y,1", "d,1");
    Table truth = compose(sampled, structure, "tight");
    Table tight = compose(bounded, structure, "tight");
    Table interval = compose(bounded, structure, "interval");
    assertWithin(truth, "probability", tight, "performance", "low", "high");
    assertWithin(truth, "at_least_low", tight, "performance", "at_least_low", "at_least_high");
    assertWithin(truth, "below_low", tight, "performance", "below_low", "below_high");
    assertWithin(measures(truth), "value", measures(tight), "measure", "low", "high");
    assertWithin(measures(tight), "low", measures(interval), "measure", "low", "high");
    assertWithin(measures(tight), "high", measures(interval), "measure", "low", "high");
  }

  private static double[] sample(Random random, double[] scales) {
    double[] p = Arrays.stream(scales).map(scale -> scale * (1 + random.nextDouble())).toArray();
    double sum = Arrays.stream(p).sum();
    return Arrays.stream(p).map(each -> each / sum).toArray();
  }

  private static String block(Random random, String name, String... members) {
    int type = random.nextInt(TYPES.length);
    return Arrays.stream(members)
        .map(member -> line(name, TYPES[type], member, type == 3 ? "2" : ""))
        .collect(Collectors.joining());
  }

  private static Table compose(StringBuilder distribution, String structure, String bounds) {
    return Trial.of("compose-ugf")
        .in("distribution", distribution.toString())
        .in("structure", structure)
        .set("bounds", bounds)
        .table();
  }

  /** Also checks that the reader trusts the tails that Compose UGF wrote. */
  private static Table measures(Table system) {
    Trial trial = Trial.of("evaluate-demand").in("distribution", system).in("demand", CURVE);
    assertThat(trial.warnings())
        .allMatch(
            warning ->
                warning.contains("clipped") || warning.contains("above the best performance"));
    return trial.table();
  }

  private static void assertWithin(
      Table truth, String column, Table bounds, String key, String low, String high) {
    for (int row = 0; row < truth.rows(); row++) {
      Table match = where(bounds, key, truth.column(key).get(row));
      assertThat(truth.column(column).number(row))
          .as("%s at %s", column, truth.column(key).get(row))
          .isBetween(numbers(match, low)[0] * (1 - 1e-12), numbers(match, high)[0] * (1 + 1e-12));
    }
  }
}
