package org.upstate.engine.ugf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;

class CompositionTest {
  private static final double[] ON_OFF = {0, 1};

  private static Block block(String name, BlockType type, List<? extends Part> parts) {
    return new Block(name, type, 0, parts.stream().map(part -> new Member(part, 1)).toList());
  }

  private static List<Unit> units(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Unit(prefix + i)).toList();
  }

  private static Composition compile(Part root, IntFunction<double[]> levels) {
    Structure structure = Structure.of(root);
    return Composition.of(
        structure,
        IntStream.range(0, structure.components().size()).mapToObj(levels).toList(),
        Monitor.SILENT);
  }

  /** The distribution when every component is alike. */
  private static double[] solve(Part root, double[] levels, double... p) {
    double[][] each = new double[Structure.of(root).components().size()][];
    Arrays.fill(each, p);
    return compile(root, i -> levels).probabilities(each, Monitor.SILENT);
  }

  private static Block copies(BlockType type, int k, int count) {
    return new Block("s", type, k, List.of(new Member(new Unit("u"), count)));
  }

  /** The minimal cuts of a bridge. */
  private static List<Block> cuts(String name) {
    List<Unit> u = units(name, 5);
    return Stream.of("01", "34", "024", "123")
        .map(
            cut ->
                block(
                    name + "/" + cut,
                    BlockType.MAX,
                    cut.chars().mapToObj(c -> u.get(c - '0')).toList()))
        .toList();
  }

  @Test
  void solvesThirtyBridgesNestedOrFlat() {
    List<Block> nested = new ArrayList<>();
    List<Block> flat = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      nested.add(block("bridge" + i, BlockType.SERIES, cuts(i + ":")));
      flat.addAll(cuts(i + ":"));
    }
    // 2p^2 + 2p^3 - 5p^4 + 2p^5 at p = 0.9.
    double expected = Math.pow(0.97848, 30);
    for (List<Block> members : List.of(nested, flat)) {
      assertThat(solve(block("s", BlockType.SERIES, members), ON_OFF, 0.1, 0.9)[1])
          .isCloseTo(expected, withinPercentage(1e-10));
    }
  }

  @Test
  void eachCopyOfABridgeHasItsOwnUnits() {
    Block bridge = block("bridge", BlockType.SERIES, cuts(""));
    Block three = new Block("s", BlockType.PARALLEL, 0, List.of(new Member(bridge, 3)));
    double[] sum = solve(three, ON_OFF, 0.1, 0.9);
    for (int up = 0; up <= 3; up++) {
      assertThat(sum[up])
          .isCloseTo(
              new BinomialDistribution(null, 3, 0.97848).probability(up), withinPercentage(1e-10));
    }
  }

  @Test
  void manyCopiesAreBinomialIntoTheFarTail() {
    BinomialDistribution binomial = new BinomialDistribution(null, 10_000, 0.75);
    double[] sum = solve(copies(BlockType.PARALLEL, 0, 10_000), new double[] {0, 0.4}, .25, .75);
    for (int up : new int[] {6100, 7500, 8700}) {
      assertThat(sum[up]).isCloseTo(binomial.probability(up), withinPercentage(1e-8));
    }
    double fewer = IntStream.range(0, 7000).mapToDouble(binomial::probability).sum();
    assertThat(solve(copies(BlockType.K_OF_N, 7000, 10_000), ON_OFF, .25, .75)[0])
        .isCloseTo(fewer, withinPercentage(1e-8));
    assertThat(solve(copies(BlockType.SERIES, 0, 10_001), ON_OFF, 1e-30, 1)[0])
        .isCloseTo(10_001e-30, withinPercentage(1e-10));
  }

  @Test
  void listsOnlySumsThatCanOccurAndKeepsDecimalsExact() {
    Block pair = block("s", BlockType.PARALLEL, units("u", 3));
    double[] sizes = {0.1, 0.2, 0.7};
    assertThat(compile(pair, i -> new double[] {0, sizes[i]}).levels())
        .containsExactly(0, 0.1, 0.2, 0.3, 0.7, 0.8, 0.9, 1);
    sizes[2] = 5e6;
    assertThat(compile(pair, i -> new double[] {0, sizes[i]}).levels())
        .startsWith(0, 0.1, 0.2, 0.3, 5e6, 5000000.1);
  }

  @Test
  void findsTheLatticeBehindACommonFactorOrAnOddUnit() {
    Block fleet = block("s", BlockType.PARALLEL, units("u", 400));
    // Sizes 2 to 401 reach every sum but 1 and the total less 1.
    assertThat(compile(fleet, i -> new double[] {0, (i + 2) * Math.exp(-0.3)}).levels())
        .hasSize(401 * 402 / 2 - 2);
    assertThat(compile(fleet, i -> new double[] {0, i == 0 ? Math.PI : i}).levels())
        .hasSize(2 * (399 * 400 / 2 + 1));
  }

  @Test
  void refusesTooManyLevels() {
    Random random = new Random(1);
    Block odd = block("odd", BlockType.PARALLEL, units("u", 40));
    assertThatThrownBy(() -> compile(odd, i -> new double[] {0, random.nextDouble()}))
        .hasMessageContainingAll("Block 'odd'", "Too many performance levels", "Round");
  }

  @Test
  void refusesADeepStructure() {
    Map<String, Structure.Outline> chain = new LinkedHashMap<>();
    for (int i = 0; i < 5000; i++) {
      chain.put("b" + (i + 1), new Structure.Outline(BlockType.MAX, 0, Map.of("b" + i, 1)));
    }
    assertThatThrownBy(() -> Structure.of(chain)).hasMessageContaining("nested blocks");
  }

  @Test
  void stopsOnACancel() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {}

          @Override
          public void checkCancelled() {
            throw new CancellationException();
          }
        };
    Composition vote = compile(copies(BlockType.K_OF_N, 50_000, 100_000), i -> ON_OFF);
    assertThatThrownBy(() -> vote.probabilities(new double[][] {{0.5, 0.5}}, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void givesABlocksPerformance() {
    double[] levels = {5, 0, 2, 9};
    int[] counts = {2, 1, 3, 0};
    assertThat(copies(BlockType.SERIES, 0, 6).performance(levels, counts)).isZero();
    assertThat(copies(BlockType.PARALLEL, 0, 6).performance(levels, counts)).isEqualTo(16);
    assertThat(copies(BlockType.MAX, 0, 6).performance(levels, counts)).isEqualTo(5);
    assertThat(copies(BlockType.K_OF_N, 3, 6).performance(levels, counts)).isEqualTo(2);
    assertThat(copies(BlockType.K_OF_N, 2, 4).performance(levels)).isEqualTo(5);
  }
}
