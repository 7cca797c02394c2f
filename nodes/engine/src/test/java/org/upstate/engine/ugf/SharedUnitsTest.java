package org.upstate.engine.ugf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/** Large structures with shared units, against closed forms. */
class SharedUnitsTest {
  private static final double[] ON_OFF = {0, 1};

  private static Assembly block(String name, Rule rule, List<? extends Item> items) {
    return Assembly.of(name, rule, 0, items.stream().map(item -> new Slot(item, 1)).toList());
  }

  private static List<Leaf> units(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Leaf(prefix + i)).toList();
  }

  private static Composition compile(Item root, double[] levels, Monitor monitor) {
    SystemStructure structure = SystemStructure.of(root);
    return Composition.of(
        structure, Collections.nCopies(structure.units().size(), levels), monitor);
  }

  /** The distribution when every unit is alike. */
  private static double[] solve(Item root, double[] levels, double... p) {
    double[][] each = new double[SystemStructure.of(root).units().size()][];
    Arrays.fill(each, p);
    return compile(root, levels, Monitor.SILENT).probabilities(each, Monitor.SILENT);
  }

  /** It fails when two neighbours have failed. The names do not tell which those are. */
  private static Assembly line(int count) {
    List<Leaf> u = new ArrayList<>(units("u", count));
    Collections.shuffle(u, new Random(1));
    return block(
        "line",
        Rule.SERIES,
        IntStream.range(1, count)
            .mapToObj(i -> block("at " + u.get(i).name(), Rule.MAX, u.subList(i - 1, i + 1)))
            .toList());
  }

  /** The recurrence for a consecutive-2-out-of-n:F line. */
  private static double lineFails(int count, double q) {
    double lastUp = 1;
    double lastDown = 0;
    double failed = 0;
    for (int i = 0; i < count; i++) {
      failed += lastDown * q;
      double up = (lastUp + lastDown) * (1 - q);
      lastDown = lastUp * q;
      lastUp = up;
    }
    return failed;
  }

  @Test
  void solvesALineOfThreeThousandSharedUnitsIntoTheFarTail() {
    for (double q : new double[] {0.01, 1e-40}) {
      assertThat(solve(line(3000), ON_OFF, q, 1 - q)[0])
          .isCloseTo(lineFails(3000, q), withinPercentage(1e-8));
    }
  }

  @Test
  void solvesTheDeepestStructureOnASmallStack() throws InterruptedException {
    List<Leaf> u = units("u", 200);
    Item chain = block("b0", Rule.MAX, u.subList(0, 2));
    for (int i = 2; i < u.size(); i++) {
      Item pair = block("pair" + i, Rule.MAX, u.subList(i - 1, i + 1));
      chain = Assembly.of("b" + i, Rule.K_OF_N, 2, List.of(new Slot(chain, 1), new Slot(pair, 1)));
    }
    SystemStructure structure = SystemStructure.of(chain);
    double[][] p = new double[u.size()][];
    Arrays.fill(p, new double[] {0.01, 0.99});
    double[] failed = new double[1];
    Runnable solve =
        () ->
            failed[0] =
                Composition.of(structure, Collections.nCopies(p.length, ON_OFF), Monitor.SILENT)
                    .probabilities(p, Monitor.SILENT)[0];
    Thread thread = new Thread(null, solve, "small stack", 256 << 10);
    thread.start();
    thread.join();
    assertThat(failed[0]).isCloseTo(lineFails(200, 0.01), withinPercentage(1e-10));
  }

  @Test
  void addsUpTwoThousandUnitsOnOneBus() {
    Leaf bus = new Leaf("bus");
    List<Assembly> feeds =
        units("u", 2000).stream()
            .map(unit -> block("feed " + unit.name(), Rule.SERIES, List.of(unit, bus)))
            .toList();
    double[] sum = solve(block("s", Rule.PARALLEL, feeds), ON_OFF, 0.25, 0.75);
    assertThat(sum[0]).isCloseTo(0.25, withinPercentage(1e-10));
    assertThat(sum[1200])
        .isCloseTo(
            0.75 * new BinomialDistribution(null, 2000, 0.75).probability(1200),
            withinPercentage(1e-8));
  }

  /** Every two of 10 buses feed a unit. No diagram of that sum is small. */
  @Test
  void addsUpUnitsOnManyBusesCaseByCase() {
    List<Leaf> buses = units("bus", 10);
    List<Assembly> feeds = new ArrayList<>();
    for (int a = 0; a < buses.size(); a++) {
      for (int b = 0; b < a; b++) {
        Leaf unit = new Leaf("u" + feeds.size());
        feeds.add(
            block("feed" + feeds.size(), Rule.SERIES, List.of(unit, buses.get(a), buses.get(b))));
      }
    }
    SystemStructure structure = SystemStructure.of(block("s", Rule.PARALLEL, feeds));
    List<String> names = structure.units();
    Composition sum =
        Composition.of(
            structure,
            names.stream()
                .map(name -> new double[] {0, name.startsWith("bus") ? 9 : name.length()})
                .toList(),
            Monitor.SILENT);
    double[][] p = new double[names.size()][];
    Arrays.fill(p, new double[] {0.1, 0.9});
    // The mean is the capacity times three factors of 0.9.
    double capacity = 10 * 2 + 35 * 3;
    assertThat(Sums.dot(sum.levels(), sum.probabilities(p, Monitor.SILENT)))
        .isCloseTo(capacity * 0.729, withinPercentage(1e-10));
    double[][] direction = new double[p.length][];
    Arrays.fill(direction, new double[] {-1, 1});
    double[] first =
        sum.gradientSlope(p, sum.levels(), direction, Monitor.SILENT)[names.indexOf("u0")];
    assertThat(first[0]).isCloseTo((capacity - 2) * 3 * 0.81, withinPercentage(1e-9));
    assertThat(first[1] - first[0]).isCloseTo(2 * 2 * 0.9, withinPercentage(1e-8));
  }

  @Test
  void countsTenThousandTrainsOnOneSupply() {
    Leaf supply = new Leaf("supply");
    Assembly train = block("train", Rule.SERIES, List.of(new Leaf("pump"), supply));
    Assembly vote = Assembly.of("vote", Rule.K_OF_N, 7500, List.of(new Slot(train, 10_000)));
    double enough = 1 - new BinomialDistribution(null, 10_000, 0.75).cumulativeProbability(7499);
    assertThat(solve(block("s", Rule.SERIES, List.of(vote, supply)), ON_OFF, 0.25, 0.75)[1])
        .isCloseTo(0.75 * enough, withinPercentage(1e-8));
  }

  @Test
  void keepsSumsOfDecimalsExact() {
    Leaf bus = new Leaf("bus");
    List<Assembly> feeds =
        units("u", 3).stream()
            .map(unit -> block("feed " + unit.name(), Rule.SERIES, List.of(unit, bus)))
            .toList();
    assertThat(
            compile(block("s", Rule.PARALLEL, feeds), new double[] {0, 0.1}, Monitor.SILENT)
                .levels())
        .containsExactly(0, 0.1, 0.2, 0.3);
  }

  @Test
  void buildsNoNewDiagramWhileTheLevelsKeepTheirRanks() {
    SystemStructure line = SystemStructure.of(line(200));
    StructureFunction function = StructureFunction.of(line);
    function.compile(Collections.nCopies(200, ON_OFF), Monitor.SILENT);
    List<double[]> degraded = Collections.nCopies(200, new double[] {0, 0.8});
    CancelAfter fresh = new CancelAfter(Integer.MAX_VALUE);
    StructureFunction.of(line).compile(degraded, fresh);
    // Building asks for a cancel many times, so a build would not get by on fewer.
    assertThat(function.compile(degraded, new CancelAfter(fresh.checks - 1)).levels())
        .containsExactly(0, 0.8);
  }

  @Test
  void unitsThatNeverFailCostNothing() {
    assertThat(solve(line(1000), new double[] {1}, 1)).containsExactly(1);
  }

  /** Random triples have no good order. */
  private static Assembly tangle() {
    Random random = new Random(1);
    List<Leaf> u = units("u", 300);
    List<Assembly> cuts = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      cuts.add(
          block(
              "cut" + i,
              Rule.MAX,
              random.ints(0, 300).distinct().limit(3).mapToObj(u::get).toList()));
    }
    return block("tangle", Rule.SERIES, cuts);
  }

  @Test
  void refusesADiagramPastItsLimits() {
    List<Leaf> u = units("u", 40);
    List<Assembly> feeds =
        IntStream.range(1, u.size())
            .mapToObj(i -> block("feed" + i, Rule.MAX, u.subList(i - 1, i + 1)))
            .toList();
    double[] many = IntStream.range(0, 200).asDoubleStream().toArray();
    assertThatThrownBy(() -> compile(block("s", Rule.PARALLEL, feeds), many, Monitor.SILENT))
        .hasMessageContainingAll("Block 's'", "Too many branches", "16,000,000");
    Assembly train =
        block(
            "train",
            Rule.SERIES,
            List.of(
                new Leaf("pump"),
                block("a", Rule.MAX, feeds.subList(0, 30)),
                block("b", Rule.MAX, List.of(u.get(39), new Leaf("valve")))));
    Assembly trains = Assembly.of("trains", Rule.MAX, 0, List.of(new Slot(train, 100_000)));
    assertThatThrownBy(
            () ->
                compile(block("s", Rule.SERIES, List.of(trains, line(40))), ON_OFF, Monitor.SILENT))
        .hasMessageContainingAll("Block 's'", "Too many units in one decision diagram");
  }

  @Test
  void stopsBuildingOnACancel() {
    // Each of the 300 units asks once before the diagram is begun.
    assertThatThrownBy(() -> compile(tangle(), ON_OFF, new CancelAfter(330)))
        .isInstanceOf(CancellationException.class);
  }

  private static final class CancelAfter implements Monitor {
    private final int most;
    private int checks;

    CancelAfter(int most) {
      this.most = most;
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {}

    @Override
    public void checkCancelled() {
      if (++checks > most) {
        throw new CancellationException();
      }
    }
  }
}
