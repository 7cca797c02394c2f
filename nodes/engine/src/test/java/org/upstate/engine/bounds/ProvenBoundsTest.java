package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.Threads;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

class ProvenBoundsTest {
  private final Warnings warnings = new Warnings();

  private Analysis.Proven widest(Analysis analysis, Measure measure, When when) {
    return analysis.withAlphas(0).withMonitor(warnings).proven(measure, when).get(0);
  }

  /** The outer bounds hold the true range, and lie within 1e-4 of it. */
  private static void assertEncloses(Analysis.Proven proven, double low, double high) {
    Interval outer = proven.outer().orElseThrow();
    assertThat(outer.low()).isBetween(low * (1 - 1e-4), low);
    assertThat(outer.high()).isBetween(high, high * (1 + 1e-4));
  }

  /**
   * Chains of ten states and six parameters. The system properties {@code proof.chains}, {@code
   * proof.factor} and {@code proof.seed} run more, and only then may a budget run out.
   */
  @Test
  void smallChainsAreEnclosedClosely() {
    int chains = Integer.getInteger("proof.chains", 8);
    int factor = Integer.getInteger("proof.factor", 3);
    SplittableRandom seeds = new SplittableRandom(Long.getLong("proof.seed", 1));
    List<String> open = new ArrayList<>();
    int undefined = 0;
    for (int chain = 0; chain < chains; chain++) {
      RandomModel model = RandomModel.of(new SplittableRandom(seeds.nextLong()), 10, 6, factor);
      Warnings own = new Warnings();
      ProvenRange range =
          ProvenBounds.of(
                  model.gauge(),
                  model.measure(),
                  model.times(),
                  model.parameters(),
                  new double[] {0},
                  own)
              .get(0)
              .get(0);
      DenseSearch dense = new DenseSearch(model::judge, model.low(), model.high(), 500);
      range
          .outer()
          .ifPresent(
              outer -> {
                assertThat(outer.low()).isLessThanOrEqualTo(dense.extreme(1).value() * (1 + 1e-11));
                assertThat(outer.high())
                    .isGreaterThanOrEqualTo(dense.extreme(-1).value() * (1 - 1e-11));
              });
      if (range.proof() == Proof.BUDGET_SPENT) {
        assertThat(own.all()).anyMatch(warning -> warning.contains("budget"));
        open.add(chain + " " + model.measure() + " " + model.time() + " " + range);
      } else if (range.proof() != Proof.NONE) {
        Interval outer = range.outer().orElseThrow();
        assertThat(outer.low())
            .isGreaterThanOrEqualTo(range.attained().low() * (1 - 1e-4) - 1e-230);
        assertThat(outer.high()).isLessThanOrEqualTo(range.attained().high() * (1 + 1e-4) + 1e-230);
      } else {
        assertThat(model.measure().countsFailures()).isTrue();
        undefined++;
      }
    }
    System.out.printf(
        "%d chains, %d without a method, %d out of budget: %s%n",
        chains, undefined, open.size(), open);
    if (System.getProperty("proof.chains") == null) {
      assertThat(open).isEmpty();
    }
  }

  /** The middle state of three has probability x t exp(-x t), which peaks at 1 / e. */
  @Test
  void aPeakInsideTheCutIsEnclosed() {
    Analysis stages =
        new ModelBuilder()
            .parameter("x", FuzzyNumber.triangle(0.01, 2, 100))
            .state("u", "a", 0)
            .state("u", "b", 1)
            .state("u", "c", 0)
            .transition("u", "a", "b", "x")
            .transition("u", "b", "c", "x")
            .start("u", "a", "1")
            .analyse();
    Analysis.Proven proven = widest(stages, Measure.AVAILABILITY, When.at(1));
    assertEncloses(proven, 100 * Math.exp(-100), Math.exp(-1));
    assertThat(proven.proof()).isEqualTo(Proof.BRANCH_AND_BOUND);
    assertThat(warnings.all()).isEmpty();
    assertThat(Threads.upTo(1).call(() -> widest(stages, Measure.AVAILABILITY, When.at(1))))
        .isEqualTo(Threads.upTo(3).call(() -> widest(stages, Measure.AVAILABILITY, When.at(1))));
  }

  private static Analysis series(int others) {
    ModelBuilder builder =
        new ModelBuilder()
            .parameter("x", FuzzyNumber.triangle(0.1, 0.3, 0.8))
            .parameter("f", FuzzyNumber.triangle(1e-3, 1e-2, 0.1))
            .twoState("a", "x", "1", 2)
            .twoState("b", "1-x", "1", 2);
    List<String> units = new ArrayList<>(List.of("a", "b"));
    for (int i = 1; i <= others; i++) {
      builder.twoState("u" + i, i + "*f", "" + i, 2);
      units.add("u" + i);
    }
    return builder.block("all", BlockType.SERIES, units.toArray(String[]::new)).analyse();
  }

  /** The availability is 1 / ((1 + x) (2 - x) (1 + f)^n), which is lowest at x = 1/2. */
  @Test
  void structuresThatShareAParameterAreEnclosedAtAnySize() {
    for (int others : new int[] {1, 20}) {
      double low = 1 / 2.25 / Math.pow(1.1, others);
      double high = 1 / (1.1 * 1.9) / Math.pow(1.001, others);
      Analysis analysis = series(others).withDemand(2);
      assertEncloses(widest(analysis, Measure.AVAILABILITY, When.longRun()), low, high);
      assertEncloses(
          widest(analysis, Measure.EXPECTED_PERFORMANCE, When.longRun()), 2 * low, 2 * high);
      assertEncloses(
          widest(analysis, Measure.EXPECTED_SHORTFALL, When.longRun()), 2 - 2 * high, 2 - 2 * low);
      int sum = others * (others + 1) / 2;
      assertEncloses(
          widest(analysis, Measure.MTTF, When.longRun()),
          1 / (1 + 0.1 * sum),
          1 / (1 + 1e-3 * sum));
    }
    assertThat(warnings.all()).isEmpty();
  }

  @Test
  void meanTimesOfAStructureNeedASmallJointChain() {
    assertEncloses(widest(series(1), Measure.MEAN_UP_TIME, When.longRun()), 1 / 1.1, 1 / 1.001);
    Analysis.Proven large = widest(series(20), Measure.MEAN_UP_TIME, When.longRun());
    assertThat(large.outer()).isEmpty();
    assertThat(large.proof()).isEqualTo(Proof.NONE);
  }

  /** Without repair, the last of n units fails after the sum of 1 / (i f). */
  @Test
  void theMeanTimeToFailureOfALargeChainIsEnclosed() {
    Analysis analysis =
        new ModelBuilder()
            .parameter("f", FuzzyNumber.interval(0.5, 4))
            .twoState("u", "f", "0", 1)
            .copies("all", BlockType.MAX, "u", 200)
            .analyse();
    double harmonic = 0;
    for (int i = 1; i <= 200; i++) {
      harmonic += 1.0 / i;
    }
    Analysis.Proven proven = widest(analysis, Measure.MTTF, When.longRun());
    assertEncloses(proven, harmonic / 4, harmonic / 0.5);
    assertThat(proven.proof()).isEqualTo(Proof.MONOTONE);
  }

  /** It starts sound with probability c, and then ends in a class that is up for 1 / (1 + c). */
  @Test
  void anUncertainStartAndSeveralClosedClassesAreEnclosed() {
    Analysis analysis =
        new ModelBuilder()
            .parameter("c", FuzzyNumber.interval(0.1, 0.9))
            .state("u", "new", 1)
            .state("u", "up", 1)
            .state("u", "down", 0)
            .state("u", "wreck", 0)
            .transition("u", "new", "up", "1-c")
            .transition("u", "new", "wreck", "c")
            .transition("u", "up", "down", "c")
            .transition("u", "down", "up", "1")
            .start("u", "new", "c")
            .start("u", "wreck", "1-c")
            .analyse();
    // c (1 - c) / (1 + c) peaks at the root of 2, less 1.
    assertEncloses(
        widest(analysis, Measure.AVAILABILITY, When.longRun()), 0.09 / 1.9, 3 - 2 * Math.sqrt(2));
  }

  @Test
  void aMeanThatIsAlwaysInfiniteIsProvenSo() {
    Analysis.Proven proven = widest(series(1), Measure.AVAILABILITY_INTEGRAL, When.longRun());
    assertThat(proven.outer()).contains(Interval.point(Double.POSITIVE_INFINITY));
    assertThat(warnings.all()).isEmpty();
  }

  @Test
  void cutsAreNestedAndOtherBoundsStandBesideTheProof() {
    Analysis analysis = series(1).withAlphas(0, 0.5, 1).withBounds(Bounds.ENDPOINTS);
    List<Analysis.Proven> proven = analysis.proven(Measure.AVAILABILITY, When.at(1, 2));
    assertThat(proven.stream().map(Analysis.Proven::result))
        .isEqualTo(analysis.results(Measure.AVAILABILITY, When.at(1, 2)));
    List<Interval> outer =
        proven.stream().limit(3).map(each -> each.outer().orElseThrow()).toList();
    assertThat(outer.stream().map(Interval::low)).isSorted();
    assertThat(outer.stream().map(each -> -each.high())).isSorted();
    assertThat(outer.get(2).width()).isLessThan(1e-8);
  }

  /** Rates of 1e50 are beyond what the checks of a large chain can take. */
  @Test
  void aProofThatFailsSaysSo() {
    Analysis analysis =
        new ModelBuilder()
            .parameter("f", FuzzyNumber.interval(1e50, 2e50))
            .twoState("u", "f", "1e50", 1)
            .copies("all", BlockType.PARALLEL, "u", 200)
            .analyse();
    Analysis.Proven proven = widest(analysis, Measure.EXPECTED_PERFORMANCE, When.longRun());
    assertThat(proven.result().estimate().high()).isBetween(100 - 1e-9, 100 + 1e-9);
    assertThat(proven.outer()).isEmpty();
    assertThat(proven.proof()).isEqualTo(Proof.BUDGET_SPENT);
    assertThat(warnings.all()).singleElement().asString().contains("'all'", "budget", "missing");
  }

  @Test
  void badArgumentsAreRefused() {
    Analysis analysis = series(1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ProvenBounds.of(
                    analysis.gauge(),
                    Measure.MTTF,
                    new double[0],
                    analysis.parameters(),
                    new double[] {1, 0},
                    Monitor.SILENT));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new ProvenRange(
                    new Estimate(2, 1, 3), Optional.of(new Interval(2, 3)), Proof.NONE));
  }
}
