package org.upstate.engine.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.allocation.Allocator.Method;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.search.SwarmSettings;
import org.upstate.engine.ugf.LoadCurve;

/** Compares allocation under fuzzy data with a dense search of every design. */
class FuzzyAllocatorTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final SwarmSettings SWARM = new SwarmSettings(3, 2, 2, 0.9, 0.4, 10, 1e-6, 1, 1);
  private static final Parameters X = Parameters.of(Map.of("x", FuzzyNumber.interval(0, 1)));

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-15));
  }

  @Property(seed = "12", tries = 25, shrinking = ShrinkingMode.OFF)
  void findsWhatBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    RandomCatalogue catalogue = new RandomCatalogue(random, random.nextBoolean());
    double alpha = random.nextInt(3) / 2.0;
    double price = 1.5 - alpha / 2;
    List<List<int[]>> all = catalogue.everyDesign();
    List<int[]> sample = all.get(random.nextInt(all.size()));
    double allowed = random.nextInt(3) > 0 ? Math.pow(10, -1 - 2 * random.nextDouble()) : -1;
    Goal goal =
        new Goal(
            allowed < 0 ? OptionalDouble.empty() : OptionalDouble.of(1 - allowed),
            random.nextBoolean() ? catalogue.cost(sample, price) : NONE,
            random.nextInt(3) == 0 ? catalogue.weight(sample) : NONE);
    Map<String, Double> known = new HashMap<>();
    ToDoubleFunction<List<int[]>> worst =
        design ->
            known.computeIfAbsent(
                Arrays.deepToString(design.toArray()), key -> catalogue.extreme(design, alpha, 1));

    FuzzyAllocation found =
        FuzzyAllocator.allocate(
            catalogue.problem, alpha, goal, Method.EXACT, SWARM, 6, Monitor.SILENT);

    assertBest(found.assured(), catalogue, goal, worst, price);
    double[] nominal = RandomCatalogue.PARAMETERS.nominal();
    assertBest(
        found.nominal(), catalogue, goal, each -> catalogue.unavailability(each, nominal), 1);
    Allocation swarm =
        FuzzyAllocator.allocate(
                catalogue.problem, alpha, goal, Method.PSO, SWARM, 3, Monitor.SILENT)
            .assured();
    assertThat(swarm.proven()).isFalse();
    assertSound(swarm, catalogue, goal, worst, price);
  }

  private static void assertBest(
      Allocation found,
      RandomCatalogue catalogue,
      Goal goal,
      ToDoubleFunction<List<int[]>> unavailability,
      double price) {
    List<List<int[]>> fitting =
        catalogue.everyDesign().stream()
            .filter(each -> catalogue.weight(each) <= goal.maxWeight())
            .filter(each -> catalogue.cost(each, price) <= goal.budget())
            .toList();
    double least = fitting.stream().mapToDouble(unavailability).min().orElseThrow();
    double needed = Math.max(1 - goal.target().orElse(2), least * (1 + 1e-9));
    double cost =
        fitting.stream()
            .filter(each -> unavailability.applyAsDouble(each) <= needed)
            .mapToDouble(each -> catalogue.cost(each, price))
            .min()
            .orElseThrow();

    assertThat(found.proven()).isTrue();
    assertThat(found.chosen().cost()).isEqualTo(cost);
    assertClose(
        found.chosen().unavailability(),
        fitting.stream()
            .filter(each -> catalogue.cost(each, price) <= cost)
            .mapToDouble(unavailability)
            .min()
            .orElseThrow());
    assertSound(found, catalogue, goal, unavailability, price);
  }

  private static void assertSound(
      Allocation found,
      RandomCatalogue catalogue,
      Goal goal,
      ToDoubleFunction<List<int[]>> unavailability,
      double price) {
    assertThat(found.targetMet())
        .isEqualTo(
            unavailability.applyAsDouble(found.chosen().counts()) <= 1 - goal.target().orElse(2));
    assertThat(found.chosen().cost()).isLessThanOrEqualTo(goal.budget());
    assertThat(found.front().stream().map(Design::cost)).isSorted().doesNotHaveDuplicates();
    assertThat(found.front().stream().map(each -> -each.unavailability())).isSorted();
    for (Design design : found.front()) {
      assertClose(design.unavailability(), unavailability.applyAsDouble(design.counts()));
      assertThat(design.cost()).isEqualTo(catalogue.cost(design.counts(), price));
      assertThat(design.weight()).isLessThanOrEqualTo(goal.maxWeight());
    }
  }

  @Property(seed = "13", tries = 60, shrinking = ShrinkingMode.OFF)
  void boundsADesignAsADenseSearchDoes(@ForAll long seed) {
    Random random = new Random(seed);
    RandomCatalogue catalogue = new RandomCatalogue(random, random.nextBoolean());
    List<List<int[]>> all = catalogue.everyDesign();
    List<int[]> counts = all.get(random.nextInt(all.size()));
    Design design = new Design(counts, 0, 0, 1, 0);
    DesignBounds bounds = new DesignBounds(catalogue.problem, 0);

    Estimate down = bounds.uptime(design, Monitor.SILENT).unavailability();

    assertClose(down.value(), catalogue.unavailability(counts, 1, 1.05));
    assertClose(down.low(), catalogue.extreme(counts, 0, -1));
    assertClose(down.high(), catalogue.extreme(counts, 0, 1));
    assertThat(bounds.cost(design))
        .isEqualTo(
            new Estimate(
                catalogue.cost(counts, 1),
                catalogue.cost(counts, 0.5),
                catalogue.cost(counts, 1.5)));
  }

  private static Formula formula(String text) {
    return Formula.parse(text, X.places());
  }

  /** Each version is "availability;cost;performance". */
  private static FuzzyProblem oneSubsystem(String demand, String... versions) {
    return new FuzzyProblem(
        X,
        List.of(
            Arrays.stream(versions)
                .map(each -> each.split(";", -1))
                .map(
                    parts ->
                        FuzzyVersion.of(
                            formula(parts[0]), formula(parts[1]), formula(parts[2]), formula("0")))
                .toList()),
        List.of(formula(demand)),
        new double[] {1},
        1,
        4,
        true);
  }

  private static Goal target(double target) {
    return new Goal(OptionalDouble.of(target), NONE, NONE);
  }

  private static Allocation assured(FuzzyProblem problem, double target) {
    return FuzzyAllocator.allocate(
            problem, 0, target(target), Method.AUTO, SWARM, 1, Monitor.SILENT)
        .assured();
  }

  @Test
  void findsAWorstCaseInsideTheCut() {
    // One of each is down with (0.01 + 0.2 x)(0.21 - 0.2 x): 0.0021 at the ends, 0.0121 between.
    FuzzyProblem hedged = oneSubsystem("1", "0.99-0.2*x;1;1", "0.79+0.2*x;1;1");

    Allocation loose = assured(hedged, 0.987);
    assertThat(loose.chosen().counts().get(0)).containsExactly(1, 1);
    assertClose(loose.chosen().unavailability(), 0.0121);
    assertThat(loose.proven()).isTrue();
    assertThat(assured(hedged, 0.99).chosen().cost()).isEqualTo(3);
  }

  @Test
  void findsAWorstCaseBetweenTwoJumps() {
    // Only for x between 0.3 and 0.301 does neither unit meet the demand alone.
    FuzzyProblem problem = oneSubsystem("1", "0.9;1;1.3-x", "0.9;1;0.699+x");
    Design pair = new Design(List.of(new int[] {1, 1}), 2, 0, 1, 0);

    assertClose(
        new DesignBounds(problem, 0).uptime(pair, Monitor.SILENT).availability().low(), 0.81);
  }

  @Test
  void isSafeButNotProvenWhenTheScenariosRunOut() {
    FuzzyProblem hedged = oneSubsystem("1", "0.99-0.2*x;1;1", "0.79+0.2*x;1;1");

    Allocation found =
        new FuzzyAllocator(hedged, 0, target(0.987), Method.AUTO, SWARM, Monitor.SILENT)
            .search(1, 1, Monitor.SILENT);

    assertThat(found.proven()).isFalse();
    assertThat(found.targetMet()).isTrue();
    assertThat(found.chosen().cost()).isEqualTo(3);
    assertThatThrownBy(
            () ->
                new FuzzyAllocator(hedged, 0, target(0.987), Method.EXACT, SWARM, Monitor.SILENT)
                    .search(1, 1, Monitor.SILENT))
        .hasMessageContaining("too many worst cases of the parameter 'x'");
  }

  @Test
  void refusesByNameWhatItCannotSettle() {
    assertThatThrownBy(() -> assured(oneSubsystem("1", "0.9;1+x;1", "0.9;2-x;1"), 0.99))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("highest cost at different values of the parameter 'x'");
    assertThatThrownBy(() -> assured(oneSubsystem("1+x", "0.9;1;1+x"), 0.99))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("cannot be found, because the parameter 'x'");
  }

  @Test
  void keepsTheDigitsOfATinyUnavailability() {
    Formula one = formula("1");
    FuzzyVersion unit = FuzzyVersion.repairable(formula("1e-15*(1+x)"), one, one, one, one);
    FuzzyProblem problem =
        new FuzzyProblem(X, List.of(List.of(unit)), List.of(one), new double[] {1}, 1, 1, true);

    assertThat(assured(problem, 0.9).chosen().unavailability()).isCloseTo(2e-15, within(1e-28));
  }

  @Test
  void refusesBadArguments() {
    List<Runnable> wrong =
        List.of(
            () -> target(99),
            () -> new Goal(OptionalDouble.empty(), Double.NaN, NONE),
            () -> new Version(Double.NaN, 1, 1, 1),
            () -> new Version(0.9, 1, 1, 1, 0.2),
            () -> new Design(List.of(new int[] {-1}), 1, 1, 1, 0),
            () -> new Allocation(List.of(), 0, true, true),
            () -> new Problem(List.of(), LoadCurve.constant(1), 1, 1, true),
            () -> new DesignBounds(oneSubsystem("1", "0.9;1;1"), 2),
            () ->
                new DesignBounds(oneSubsystem("1", "0.9;1;1"), 0)
                    .cost(new Design(List.of(), 0, 0, 1, 0)));
    wrong.forEach(
        each -> assertThatThrownBy(each::run).isInstanceOf(IllegalArgumentException.class));
    assertThatThrownBy(() -> oneSubsystem("1", "0.9+x;1;1")).hasMessageContaining("above 1");
    assertThatThrownBy(() -> oneSubsystem("1", "0.9;0.5-x;1")).hasMessageContaining("negative");
    assertThatThrownBy(() -> oneSubsystem("1/x", "0.9;1;1")).hasMessageContaining("undefined");
  }
}
