package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/**
 * Three birth-and-death units whose levels, demand and rates depend on x and y. Small whole
 * coefficients make levels tie and meet the demand exactly. Its measures come from the list of all
 * joint states, by none of the engine's code.
 */
final class RandomLevels {
  static final double WIDTH = 6;
  static final double TIME = 0.7;
  private static final List<Measure> MEASURES =
      List.of(
          Measure.AVAILABILITY,
          Measure.UNAVAILABILITY,
          Measure.EXPECTED_PERFORMANCE,
          Measure.EXPECTED_SHORTFALL,
          Measure.FAILURE_FREQUENCY,
          Measure.MEAN_UP_TIME,
          Measure.MTTF);

  private record Term(String text, DoubleBinaryOperator value) {
    double at(double[] p) {
      return value.applyAsDouble(p[0], p[1]);
    }
  }

  private final Random random;
  final boolean hasY;
  final boolean curved;
  final boolean inRates;
  final Measure measure;
  final boolean timed;
  private final Term[][] levels = new Term[3][];
  private final Term[][] failures = new Term[3][];
  private final double[][] repairs = new double[3][];
  private final BlockType inner;
  private final BlockType outer;
  private final boolean sharesFirst;
  private final Term demand;
  private final List<int[]> states = new ArrayList<>();

  RandomLevels(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    hasY = random.nextBoolean();
    curved = random.nextInt(4) == 0;
    inRates = random.nextInt(3) == 0;
    measure = MEASURES.get(random.nextInt(MEASURES.size()));
    timed = measure.isTimed() && random.nextInt(4) == 0;
    for (int u = 0; u < 3; u++) {
      int size = 2 + random.nextInt(2);
      levels[u] = new Term[size];
      Arrays.setAll(levels[u], s -> s == size - 1 ? new Term("0", (x, y) -> 0) : level(0));
      failures[u] = new Term[size - 1];
      Arrays.setAll(failures[u], s -> rate());
      repairs[u] = random.ints(size - 1, 2, 9).asDoubleStream().toArray();
    }
    inner = BlockType.values()[random.nextInt(4)];
    outer = BlockType.values()[random.nextInt(4)];
    sharesFirst = random.nextInt(4) == 0;
    demand = level(outer == BlockType.PARALLEL || inner == BlockType.PARALLEL ? 4 : 0);
    for (int a = 0; a < levels[0].length; a++) {
      for (int b = 0; b < levels[1].length; b++) {
        for (int c = 0; c < levels[2].length; c++) {
          states.add(new int[] {a, b, c});
        }
      }
    }
  }

  private Term level(int extra) {
    int a = random.nextInt(4) - 1;
    int b = hasY ? random.nextInt(3) - 1 : 0;
    double q = curved && random.nextBoolean() ? 0.25 : 0;
    int c = 1 + extra + random.nextInt(4) + (a < 0 ? 6 : 0) + (b < 0 ? 6 : 0);
    String text =
        c
            + (a == 0 ? "" : " + (" + a + ") * x")
            + (b == 0 ? "" : " + (" + b + ") * y")
            + (q == 0 ? "" : hasY ? " + 0.25 * x * (6 - y)" : " + 0.25 * x * (6 - x)");
    return new Term(text, (x, y) -> c + a * x + b * y + q * x * (6 - (hasY ? y : x)));
  }

  private Term rate() {
    int base = 1 + random.nextInt(3);
    int best = random.nextInt(7);
    return inRates && random.nextBoolean()
        ? new Term(
            base + " + (x - " + best + ")^2 / 8", (x, y) -> base + (x - best) * (x - best) / 8)
        : new Term(String.valueOf(base), (x, y) -> base);
  }

  Analysis analysis() {
    ModelBuilder builder =
        new ModelBuilder()
            .parameter("x", FuzzyNumber.triangle(0, 2, WIDTH))
            .parameter("y", hasY ? FuzzyNumber.triangle(0, 4, WIDTH) : FuzzyNumber.crisp(0));
    for (int u = 0; u < 3; u++) {
      for (int s = 0; s < levels[u].length; s++) {
        builder.state("u" + u, "s" + s, levels[u][s].text());
      }
      builder.start("u" + u, "s0", "1");
      for (int s = 0; s < failures[u].length; s++) {
        builder.transition("u" + u, "s" + s, "s" + (s + 1), failures[u][s].text());
        builder.transition("u" + u, "s" + (s + 1), "s" + s, String.valueOf(repairs[u][s]));
      }
    }
    block(builder, "inner", inner, "u0", "u1");
    block(
        builder,
        "outer",
        outer,
        sharesFirst ? new String[] {"inner", "u2", "u0"} : new String[] {"inner", "u2"});
    return builder.analyse().withDemand(demand.text());
  }

  private static void block(ModelBuilder builder, String name, BlockType type, String... members) {
    if (type == BlockType.K_OF_N) {
      builder.kOutOfN(name, 2, members);
    } else {
      builder.block(name, type, members);
    }
  }

  When when() {
    return timed ? When.at(TIME) : When.longRun();
  }

  /** What each joint state delivers, less the demand. */
  double[] surpluses(double[] p) {
    double need = demand.at(p);
    return states.stream().mapToDouble(state -> performance(state, p) - need).toArray();
  }

  private double performance(int[] state, double[] p) {
    double first = levels[0][state[0]].at(p);
    double pair = join(inner, first, levels[1][state[1]].at(p));
    double third = levels[2][state[2]].at(p);
    return sharesFirst ? join(outer, pair, third, first) : join(outer, pair, third);
  }

  private static double join(BlockType type, double... members) {
    Arrays.sort(members);
    return switch (type) {
      case SERIES -> members[0];
      case MAX -> members[members.length - 1];
      case K_OF_N -> members[members.length - 2];
      case PARALLEL -> members[0] + members[1] + (members.length > 2 ? members[2] : 0);
    };
  }

  double value(double[] p) {
    double need = demand.at(p);
    double[] surplus = surpluses(p);
    boolean[] up = new boolean[surplus.length];
    for (int i = 0; i < up.length; i++) {
      up[i] = surplus[i] >= -1e-12 * need;
    }
    if (measure == Measure.MTTF) {
      return mttf(up, p);
    }
    double[][] own = {unit(0, p), unit(1, p), unit(2, p)};
    double[] sums = new double[5];
    for (int i = 0; i < up.length; i++) {
      int[] state = states.get(i);
      double chance = own[0][state[0]] * own[1][state[1]] * own[2][state[2]];
      sums[up[i] ? 0 : 1] += chance;
      sums[2] += chance * (surplus[i] + need);
      sums[3] += up[i] ? 0 : -chance * surplus[i];
      if (up[i] && measure.countsFailures()) {
        moves(i, p, (to, rate) -> sums[4] += up[to] ? 0 : chance * rate);
      }
    }
    return switch (measure) {
      case AVAILABILITY -> sums[0];
      case UNAVAILABILITY -> sums[1];
      case EXPECTED_PERFORMANCE -> sums[2];
      case EXPECTED_SHORTFALL -> sums[3];
      case FAILURE_FREQUENCY -> sums[4];
      default -> sums[0] / sums[4];
    };
  }

  private void moves(int from, double[] p, BiConsumer<Integer, Double> move) {
    int[] strides = {levels[1].length * levels[2].length, levels[2].length, 1};
    for (int u = 0; u < 3; u++) {
      int s = states.get(from)[u];
      if (s < failures[u].length) {
        move.accept(from + strides[u], failures[u][s].at(p));
      }
      if (s > 0) {
        move.accept(from - strides[u], repairs[u][s - 1]);
      }
    }
  }

  /** By detailed balance in the long run, and by Taylor steps at a time. */
  private double[] unit(int u, double[] p) {
    double[] down = Arrays.stream(failures[u]).mapToDouble(rate -> rate.at(p)).toArray();
    double[] chance = new double[levels[u].length];
    chance[0] = 1;
    for (int s = 0; !timed && s < down.length; s++) {
      chance[s + 1] = chance[s] * down[s] / repairs[u][s];
    }
    for (int step = 0; timed && step < 8; step++) {
      double[] term = chance.clone();
      for (int k = 1; k < 25; k++) {
        double[] next = new double[term.length];
        for (int s = 0; s < down.length; s++) {
          double flow = (term[s] * down[s] - term[s + 1] * repairs[u][s]) * TIME / 8 / k;
          next[s] -= flow;
          next[s + 1] += flow;
        }
        term = next;
        Arrays.setAll(chance, s -> chance[s] + next[s]);
      }
    }
    double total = Arrays.stream(chance).sum();
    return Arrays.stream(chance).map(each -> each / total).toArray();
  }

  /** Gaussian elimination from the last state to the start. */
  private double mttf(boolean[] up, double[] p) {
    int n = up.length;
    if (!up[0] || IntStream.range(0, n).allMatch(i -> up[i])) {
      return up[0] ? Double.POSITIVE_INFINITY : 0;
    }
    double[][] a = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      double[] row = a[i];
      int from = i;
      if (up[i]) {
        row[n] = 1;
        moves(
            i,
            p,
            (to, rate) -> {
              row[to] -= rate;
              row[from] += rate;
            });
      } else {
        row[i] = 1;
      }
    }
    for (int k = n - 1; k > 0; k--) {
      for (int i = 0; i < k; i++) {
        double factor = a[i][k] / a[k][k];
        for (int j = 0; factor != 0 && j <= n; j++) {
          a[i][j] -= factor * a[k][j];
        }
      }
    }
    return a[0][n] / a[0][0];
  }

  @Override
  public String toString() {
    return "%s timed=%s y=%s curved=%s rates=%s %s(%s) shares=%s levels=%s demand=%s"
        .formatted(
            measure,
            timed,
            hasY,
            curved,
            inRates,
            outer,
            inner,
            sharesFirst,
            Arrays.stream(levels).map(own -> Arrays.stream(own).map(Term::text).toList()).toList(),
            demand.text());
  }
}
