package org.upstate.engine.internal.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.model.Law;

/** Fits are held against a likelihood from Commons Math's laws, searched by golden sections. */
class LifeFitTest {
  private static final double CHI_SQUARE_95 = 3.841458820694124;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Property(seed = "15", tries = 25)
  void eachBoundIsWhereTheProfileDevianceIsChiSquare(@ForAll long seed, @ForAll boolean weibull) {
    Law law = weibull ? Law.WEIBULL : Law.LOGNORMAL;
    List<Lifetime> rows = sample(new Random(seed));
    LifeFit fit = LifeFit.of(law, rows, 0.95, Monitor.SILENT);
    double shape = fit.shape().value();
    double scale = fit.scale().value();
    double top = logLikelihood(law, rows, shape, scale);
    assertThat(fit.logLikelihood()).isCloseTo(top, within(1e-7));
    assertThat(highest(s -> logLikelihood(law, rows, s, scale), shape))
        .isCloseTo(top, within(1e-7));
    assertThat(highest(s -> logLikelihood(law, rows, shape, s), scale))
        .isCloseTo(top, within(1e-7));

    double tenth = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.1);
    Map<Estimate, DoubleBinaryOperator> scaleGiven =
        Map.of(
            fit.scale(), (bound, s) -> bound,
            fit.quantile(0.1),
                (bound, s) ->
                    bound / (weibull ? Math.pow(-Math.log(0.9), 1 / s) : Math.exp(tenth * s)),
            fit.mean(),
                (bound, s) -> bound / (weibull ? Gamma.gamma(1 + 1 / s) : Math.exp(s * s / 2)));
    scaleGiven.forEach(
        (range, given) -> {
          for (double bound : new double[] {range.low(), range.high()}) {
            double profile =
                highest(s -> logLikelihood(law, rows, s, given.applyAsDouble(bound, s)), shape);
            assertThat(2 * (top - profile)).isCloseTo(CHI_SQUARE_95, within(1e-5));
          }
        });
    for (double bound : new double[] {fit.shape().low(), fit.shape().high()}) {
      double profile = highest(s -> logLikelihood(law, rows, bound, s), scale);
      assertThat(2 * (top - profile)).isCloseTo(CHI_SQUARE_95, within(1e-5));
    }
  }

  @Test
  void livesThatBarelyDifferStillHaveTheirClosedForm() {
    List<Lifetime> rows = Stream.of(-1e-6, 0.0, 1e-6).map(y -> exact(1e9 * Math.exp(y))).toList();
    LifeFit fit = LifeFit.of(Law.LOGNORMAL, rows, 0.95, Monitor.SILENT);

    assertThat(fit.shape().value() / (1e-6 * Math.sqrt(2.0 / 3))).isCloseTo(1, within(1e-7));
    assertThat(fit.scale().value() / 1e9).isCloseTo(1, within(1e-12));
  }

  @Test
  void twoFailuresInABillionUnitsGiveTheRateOfTheirExposure() {
    List<Lifetime> rows = List.of(exact(1e-3), exact(5), new Lifetime(1e4, NEVER, 1e9));
    Estimate mean = LifeFit.of(Law.EXPONENTIAL, rows, 0.95, Monitor.SILENT).scale();

    assertThat(mean.value() / ((1e13 + 5.001) / 2)).isCloseTo(1, within(1e-12));
    for (double ratio : new double[] {mean.value() / mean.low(), mean.value() / mean.high()}) {
      assertThat(4 * (ratio - 1 - Math.log(ratio))).isCloseTo(CHI_SQUARE_95, within(1e-9));
    }
  }

  @Test
  void plottingPositionsAreKaplanAndMeiers() {
    List<Lifetime> rows =
        List.of(exact(1), new Lifetime(2, NEVER, 1), exact(3), new Lifetime(3, NEVER, 1));

    assertThat(failed(rows))
        .containsExactly(new double[] {0.125, (0.25 + 0.625) / 2}, within(1e-12));
  }

  @Test
  void singleInspectionsGiveThePooledSharesFailed() {
    List<Lifetime> rows = new ArrayList<>();
    int[] failed = {1, 5, 3, 8};
    for (int age = 1; age <= failed.length; age++) {
      rows.add(new Lifetime(0, age, failed[age - 1]));
      rows.add(new Lifetime(age, NEVER, 10 - failed[age - 1]));
    }

    assertThat(failed(rows)).containsExactly(new double[] {0.1, 0.4, 0.4, 0.8}, within(1e-5));
  }

  private static double[] failed(List<Lifetime> rows) {
    return TurnbullEstimate.positions(rows, Monitor.SILENT).stream()
        .mapToDouble(PlottingPosition::failed)
        .toArray();
  }

  private static Lifetime exact(double age) {
    return new Lifetime(age, age, 1);
  }

  private static List<Lifetime> sample(Random random) {
    double shape = 0.7 + 3 * random.nextDouble();
    double scale = Math.pow(10, 8 * random.nextDouble() - 3);
    List<Lifetime> rows = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      double life = scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape);
      double count = 1 + random.nextInt(3);
      rows.add(
          switch (i % 4) {
            case 0 -> new Lifetime(life, life, count);
            case 1 -> new Lifetime(life * random.nextDouble(), NEVER, count);
            case 2 -> new Lifetime(0, 1.5 * life, count);
            default -> new Lifetime(0.8 * life, 1.3 * life, count);
          });
    }
    return rows;
  }

  private static double logLikelihood(Law law, List<Lifetime> rows, double shape, double scale) {
    RealDistribution life =
        law == Law.WEIBULL
            ? new WeibullDistribution(null, shape, scale)
            : new LogNormalDistribution(null, Math.log(scale), shape);
    double sum = 0;
    for (Lifetime row : rows) {
      double upper = row.failed() ? life.cumulativeProbability(row.to()) : 1;
      sum +=
          row.count()
              * Math.log(
                  row.isExact()
                      ? life.density(row.to())
                      : upper - life.cumulativeProbability(row.from()));
    }
    return sum;
  }

  /** The maximum within a factor of e^1.2 of the guess. */
  private static double highest(DoubleUnaryOperator function, double guess) {
    double low = -1.2;
    double high = 1.2;
    while (high - low > 1e-7) {
      double left = high - 0.618 * (high - low);
      double right = low + 0.618 * (high - low);
      if (function.applyAsDouble(guess * Math.exp(left))
          < function.applyAsDouble(guess * Math.exp(right))) {
        low = left;
      } else {
        high = right;
      }
    }
    return function.applyAsDouble(guess * Math.exp(low));
  }
}
