package org.upstate.engine.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DiagramBuilder.Root;

class DecisionDiagramTest {
  private static final Monitor SILENT = Monitor.SILENT;

  /** A random function, as a diagram and as plain code. */
  private static final class Drawn {
    final Random random;
    final int[] arity;
    final DecisionDiagram diagram;
    final ToDoubleFunction<int[]> function;

    Drawn(long seed) {
      random = new Random(seed);
      arity = random.ints(1 + random.nextInt(6), 1, 4).toArray();
      DiagramBuilder builder = new DiagramBuilder(arity, 1 << 20, SILENT);
      List<Root> roots = new ArrayList<>();
      List<ToDoubleFunction<int[]>> plain = new ArrayList<>();
      for (int v = 0; v < arity.length; v++) {
        int own = v;
        double[] levels = random.ints(arity[v], -1, 4).asDoubleStream().toArray();
        roots.add(builder.variable(v, levels));
        plain.add(x -> levels[x[own]]);
      }
      for (int step = 0; step < 5; step++) {
        int[] picks = random.ints(1 + random.nextInt(5), 0, roots.size()).toArray();
        List<Root> members = IntStream.of(picks).mapToObj(roots::get).toList();
        var codes = IntStream.of(picks).mapToObj(plain::get).toList();
        int k = random.nextInt(picks.length + 1);
        roots.add(k == 0 ? sum(builder, members) : builder.largest(k, members));
        plain.add(
            x -> {
              double[] all = codes.stream().mapToDouble(f -> f.applyAsDouble(x)).sorted().toArray();
              return k == 0 ? Arrays.stream(all).sum() + 0.0 : all[all.length - k];
            });
      }
      diagram = builder.finish(roots.get(roots.size() - 1));
      function = plain.get(plain.size() - 1);
    }

    /** Through a full decision tree for each pair. */
    private static Root sum(DiagramBuilder builder, List<Root> members) {
      Root sum = members.get(0);
      for (Root member : members.subList(1, members.size())) {
        List<DecisionDiagram> pair = List.of(builder.finish(sum), builder.finish(member));
        double[] a = pair.get(0).levels();
        double[] b = pair.get(1).levels();
        double[] sums = new double[a.length * b.length];
        Arrays.setAll(sums, i -> a[i / b.length] + b[i % b.length]);
        List<int[]> layers =
            List.of(
                IntStream.range(0, a.length).toArray(),
                IntStream.range(0, sums.length).map(i -> ~i).toArray());
        int[] arity = {a.length, b.length};
        sum = builder.substitute(DecisionDiagram.ofLayers(arity, layers, sums, SILENT), pair);
      }
      return sum;
    }

    /** They do not sum to one, and some are zero or tiny. */
    double[][] weights(double tiny) {
      double[] scales = {0, tiny, 1, 1, 1};
      return IntStream.of(arity)
          .mapToObj(n -> random.doubles(n).map(x -> x * scales[random.nextInt(5)]).toArray())
          .toArray(double[][]::new);
    }

    void forEachState(Consumer<int[]> action) {
      int[] x = new int[arity.length];
      for (int n = IntStream.of(arity).reduce(1, (a, b) -> a * b) - 1; n >= 0; n--) {
        int rest = n;
        for (int v = 0; v < x.length; v++) {
          x[v] = rest % arity[v];
          rest /= arity[v];
        }
        action.accept(x);
      }
    }

    int level(int[] x) {
      return Arrays.binarySearch(diagram.levels(), function.applyAsDouble(x));
    }
  }

  private static double product(double[][] p, int[] x, int without, int andWithout) {
    return IntStream.range(0, x.length)
        .filter(v -> v != without && v != andWithout)
        .mapToDouble(v -> p[v][x[v]])
        .reduce(1, (a, b) -> a * b);
  }

  @Property(seed = "1", tries = 300)
  void isReducedAndFollowsTheFunction(@ForAll long seed) {
    Drawn drawn = new Drawn(seed);
    double[] all =
        DoubleStream.concat(DoubleStream.of(-2, 0, 2), Arrays.stream(drawn.diagram.levels()))
            .distinct()
            .sorted()
            .toArray();
    DecisionDiagram diagram = drawn.diagram.withLevels(drawn.diagram.levels(), all);
    drawn.forEachState(
        x -> {
          int node = diagram.root();
          while (!diagram.isTerminal(node)) {
            node = diagram.child(node, x[diagram.variable(node)]);
          }
          assertThat(all[node]).isEqualTo(drawn.function.applyAsDouble(x));
        });
    Set<List<Object>> seen = new HashSet<>();
    for (int node = diagram.terminals(); node < diagram.size(); node++) {
      int n = node;
      int v = diagram.variable(n);
      var children =
          IntStream.range(0, diagram.arity(v)).mapToObj(b -> diagram.child(n, b)).toList();
      assertThat(children).allMatch(child -> child < n && diagram.variable(child) > v);
      assertThat(new HashSet<>(children)).hasSizeGreaterThan(1);
      assertThat(seen.add(List.of(v, children))).isTrue();
    }
  }

  @Property(seed = "2", tries = 300)
  void probabilitiesAndGradientKeepTheirRelativeAccuracy(@ForAll long seed) {
    Drawn drawn = new Drawn(seed);
    double[][] p = drawn.weights(1e-25);
    double[] weights = drawn.random.doubles(drawn.diagram.terminals()).map(Math::rint).toArray();
    double[] expected = new double[weights.length];
    double[][] slopes = IntStream.of(drawn.arity).mapToObj(double[]::new).toArray(double[][]::new);
    drawn.forEachState(
        x -> {
          expected[drawn.level(x)] += product(p, x, -1, -1);
          for (int v = 0; v < x.length; v++) {
            slopes[v][x[v]] += weights[drawn.level(x)] * product(p, x, v, -1);
          }
        });
    assertClose(drawn.diagram.probabilities(p, SILENT), expected, 0);
    double[][] gradient = drawn.diagram.gradient(p, weights, SILENT);
    IntStream.range(0, p.length).forEach(v -> assertClose(gradient[v], slopes[v], 0));
  }

  @Property(seed = "3", tries = 300)
  void slopesAgreeWithTheProductRule(@ForAll long seed) {
    Drawn drawn = new Drawn(seed);
    double[][] p = drawn.weights(0);
    Random random = drawn.random;
    double[][] dp =
        IntStream.of(drawn.arity)
            .mapToObj(n -> random.ints(n, -2, 3).asDoubleStream().toArray())
            .toArray(double[][]::new);
    double[] w = random.doubles(drawn.diagram.terminals()).toArray();
    double[] dw = random.doubles(w.length, -1, 1).toArray();
    double[] expected = new double[w.length];
    double[][] slopes = IntStream.of(drawn.arity).mapToObj(double[]::new).toArray(double[][]::new);
    drawn.forEachState(
        x -> {
          int level = drawn.level(x);
          for (int v = 0; v < x.length; v++) {
            expected[level] += dp[v][x[v]] * product(p, x, v, -1);
            for (int u = 0; u < x.length; u++) {
              double moved = u == v ? dw[level] : w[level] * dp[u][x[u]];
              slopes[v][x[v]] += moved * product(p, x, v, u);
            }
          }
        });
    assertClose(drawn.diagram.probabilitiesSlope(p, dp, SILENT), expected, 1e-11);
    double[][] actual = drawn.diagram.gradientSlope(p, dp, w, dw, SILENT);
    IntStream.range(0, p.length).forEach(v -> assertClose(actual[v], slopes[v], 1e-11));
  }

  private static void assertClose(double[] actual, double[] expected, double floor) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-12 * Math.abs(expected[i]) + floor));
    }
  }

  @Test
  void followsAPathThroughFiftyThousandVariables() {
    int n = 50_000;
    double[] onOff = {0, 1};
    DiagramBuilder builder =
        new DiagramBuilder(IntStream.range(0, n).map(v -> 2).toArray(), 1 << 22, SILENT);
    Root[] halves = {builder.variable(n - 2, onOff), builder.variable(n - 1, onOff)};
    for (int v = n - 3; v >= 0; v--) {
      halves[v % 2] = builder.min(builder.variable(v, onOff), halves[v % 2]);
    }
    double[][] p = new double[n][];
    Arrays.fill(p, new double[] {1e-30, 1});
    assertThat(builder.finish(builder.min(halves[0], halves[1])).probabilities(p, SILENT)[0])
        .isCloseTo(n * 1e-30, within(1e-36));
  }

  @Test
  void stopsAtItsBudget() {
    DiagramBuilder builder =
        new DiagramBuilder(IntStream.range(0, 200).map(v -> 2).toArray(), 1000, SILENT);
    List<Root> units =
        IntStream.range(0, 200).mapToObj(v -> builder.variable(v, new double[] {0, 1})).toList();
    assertThatThrownBy(() -> builder.largest(100, units)).isInstanceOf(OverBudget.class);
  }
}
