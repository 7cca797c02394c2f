package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.engine.model.Side;

/**
 * Exact bounds of random chains against an independent solver and an independent dense search. The
 * system properties {@code study.chains} and {@code study.seed} run more than the quick slice.
 */
class RandomChainStudyTest {
  private static final double TOLERANCE = 1e-6;

  @Test
  void noPointLiesOutsideWithoutAWarning() {
    int chains = Integer.getInteger("study.chains", 60);
    SplittableRandom seeds = new SplittableRandom(Long.getLong("study.seed", 1));
    List<String> silent = new ArrayList<>();
    int warned = 0;
    int missed = 0;
    for (int chain = 0; chain < chains; chain++) {
      long seed = seeds.nextLong();
      Warnings warnings = new Warnings();
      List<String> faults = faults(RandomModel.of(seed), warnings);
      missed += faults.isEmpty() ? 0 : 1;
      if (warnings.all().isEmpty()) {
        faults.forEach(fault -> silent.add("Seed " + seed + ": " + fault));
      } else {
        warned++;
      }
    }
    System.out.printf(
        "%d chains: %d warned, %d missed, %d bounds missed without a warning%n",
        chains, warned, missed, silent.size());
    assertThat(silent).isEmpty();
    assertThat(warned).isLessThan((int) Math.ceil(0.02 * chains));
  }

  /**
   * In the first two, a parameter acts the other way only near the extreme. In the others, the
   * extreme is the limit beside a face on which a rate is zero.
   */
  @ParameterizedTest
  @ValueSource(
      longs = {
        -3323653657298164490L,
        6084615746693132202L,
        -6920996154495989511L,
        -1104969182815907304L
      })
  void hiddenExtremesAreFound(long seed) {
    assertThat(faults(RandomModel.of(seed), new Warnings())).isEmpty();
  }

  static List<String> faults(RandomModel model, Warnings warnings) {
    Extremes found =
        ExactBounds.of(
                model.gauge().response(model.measure(), model.times()),
                model.parameters(),
                new double[] {0},
                warnings)
            .get(0)
            .get(0);
    DenseSearch dense =
        new DenseSearch(
            model::judge, model.low(), model.high(), Double.isNaN(model.time()) ? 10_000 : 2_000);
    List<String> faults = new ArrayList<>();
    for (Side side : Side.values()) {
      Optimum optimum = found.on(side);
      double bound = optimum.reading().value();
      double attained = model.judge(optimum.point());
      assertThat(passes(attained, bound, 1) || passes(attained, bound, -1))
          .as("%s is not attained, but %s, for %s", bound, attained, model)
          .isFalse();
      DenseSearch.Sample extreme = dense.extreme(side.sign());
      if (passes(extreme.value(), bound, side.sign())) {
        faults.add(
            "%s is %s at %s, but %s at %s, for %s"
                .formatted(
                    side,
                    bound,
                    Arrays.toString(optimum.point()),
                    extreme.value(),
                    Arrays.toString(dense.point(extreme.unit())),
                    model));
      }
    }
    return faults;
  }

  /** Whether the value lies beyond the bound: below it for a sign of 1. */
  private static boolean passes(double value, double bound, int sign) {
    return Double.isNaN(bound)
        ? !Double.isNaN(value)
        : sign * (bound - value) > TOLERANCE * Math.min(value, bound) + 1e-250;
  }
}
