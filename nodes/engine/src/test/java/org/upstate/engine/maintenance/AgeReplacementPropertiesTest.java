package org.upstate.engine.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.maintenance.AgeReplacement.Cheapest;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.RandomTime;

/** The judge integrates R by Simpson's rule and tries every age of a fine grid. */
class AgeReplacementPropertiesTest {
  private static final double STEP = 0.002;

  private static Law law(RandomGenerator random) {
    return random.nextBoolean() ? Law.WEIBULL : Law.LOGNORMAL;
  }

  private static double logUniform(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static double shape(RandomGenerator random, Law law) {
    return law == Law.WEIBULL ? logUniform(random, 0.7, 8) : logUniform(random, 0.15, 1.3);
  }

  private static AgeReplacement crisp(
      Law law, double shape, double size, boolean mean, double cost) {
    return new AgeReplacement(
        "unit",
        new Clock.Delay(law, Formula.constant(shape), Formula.constant(size), mean),
        Formula.constant(1),
        Formula.constant(cost),
        Parameters.of(Map.of()));
  }

  private static Cheapest only(AgeReplacement unit) {
    return unit.cheapest(new double[] {1}, Monitor.SILENT).get(0);
  }

  /** The integral of R over a step, in the logarithm of the age. */
  private static double simpson(RandomTime life, double from, double to) {
    double middle = Math.sqrt(from * to);
    return Math.log(to / from)
        / 6
        * (from * life.survival(from)
            + 4 * middle * life.survival(middle)
            + to * life.survival(to));
  }

  private static double costRate(RandomTime life, double cost, double age) {
    double service = Math.min(age, life.quantile(1e-12));
    for (double from = service; from < age; from *= 1 + STEP) {
      service += simpson(life, from, Math.min(age, from * (1 + STEP)));
    }
    return (life.survival(age) + cost * life.cumulative(age)) / service;
  }

  @Property(tries = 40, seed = "15", shrinking = ShrinkingMode.OFF)
  void noAgeOfAFineGridIsCheaper(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Law law = law(random);
    double shape = shape(random, law);
    double scale = logUniform(random, 1e-3, 1e6);
    double cost = logUniform(random, 0.7, 500);
    RandomTime life = RandomTime.of(law, shape, scale);
    boolean byMean = random.nextBoolean();
    AgeReplacement unit = crisp(law, shape, byMean ? life.mean() : scale, byMean, cost);

    double lowest = cost / life.mean();
    double service = life.quantile(1e-12);
    for (double age = service; life.survival(age) > 1e-9; age *= 1 + STEP) {
      lowest = Math.min(lowest, (life.survival(age) + cost * life.cumulative(age)) / service);
      service += simpson(life, age, age * (1 + STEP));
    }

    Cheapest found = only(unit);
    double age = found.age().value();
    assertThat(found.costRate().value()).isBetween(lowest * (1 - 1e-5), lowest * (1 + 1e-9));
    assertThat(found.costRate().value())
        .isCloseTo(
            Double.isFinite(age) ? costRate(life, cost, age) : cost / life.mean(),
            withinPercentage(1e-7));
    assertThat(found.runToFailure().value()).isCloseTo(cost / life.mean(), withinPercentage(1e-9));
    AgeReplacement.CurvePoint point = unit.curve(1, Monitor.SILENT).get(random.nextInt(45));
    assertThat(point.costRate().value())
        .isCloseTo(costRate(life, cost, point.age()), withinPercentage(1e-7));
  }

  @Property(tries = 12, seed = "15", shrinking = ShrinkingMode.OFF)
  void boundsAreTheExtremesOfEverFinerGrids(@ForAll long seed) {
    assertBounds(new SplittableRandom(seed));
  }

  /** Here a descent alone stalls at 23.8, where the lowest age is 17.4. */
  @Example
  void findsTheLowestAgeJustBeforeItJumpsToInfinity() {
    assertBounds(new Random(10237549));
  }

  /** The scale goes with the shape, as it does in a fit. */
  private static void assertBounds(RandomGenerator random) {
    Law law = law(random);
    double shape = shape(random, law);
    double cost = logUniform(random, 1.5, 50);
    double hazard = logUniform(random, 0.2, 2);
    Parameters parameters =
        Parameters.of(
            Map.of(
                "k", FuzzyNumber.triangle(0.7 * shape, shape, 1.5 * shape),
                "c", FuzzyNumber.triangle(0.6 * cost, cost, 1.3 * cost)));
    Map<String, Integer> places = parameters.places();
    Formula scale = Formula.parse("100 * " + hazard + "^(-1 / k)", places);
    List<Cheapest> cuts =
        new AgeReplacement(
                "unit",
                new Clock.Delay(law, Formula.parse("k", places), scale, false),
                Formula.constant(1),
                Formula.parse("c", places),
                parameters)
            .cheapest(new double[] {0, 0.5}, Monitor.SILENT);

    List<Function<Cheapest, Estimate>> measures =
        List.of(Cheapest::age, Cheapest::costRate, Cheapest::saving);
    for (Cheapest cut : cuts) {
      Interval shapes = parameters.box(cut.alpha()).get(places.get("k"));
      Interval costs = parameters.box(cut.alpha()).get(places.get("c"));
      for (int i = 0; i < measures.size(); i++) {
        int quantity = i;
        Function<Cheapest, Estimate> measure = measures.get(i);
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        // Each measure is monotone in the cost.
        for (double c : new double[] {costs.low(), costs.high()}) {
          DoubleUnaryOperator at =
              k ->
                  optimum(new AgePolicy(law, k, 100 * Math.pow(hazard, -1 / k), false, 1, c))[
                      quantity];
          low = Math.min(low, least(at, shapes));
          high = Math.max(high, -least(k -> -at.applyAsDouble(k), shapes));
        }
        assertNear(measure.apply(cut).low(), low);
        assertNear(measure.apply(cut).high(), high);
      }
    }
  }

  /** A saving is 1 minus a ratio, so it carries the rounding of 1. */
  private static void assertNear(double found, double expected) {
    assertThat(found).isBetween(expected * (1 - 1e-6) - 1e-15, expected * (1 + 1e-6) + 1e-15);
  }

  private static double[] optimum(AgePolicy policy) {
    double age = policy.cheapestAge();
    return new double[] {age * policy.scale(), policy.costRate(age), policy.saving(age)};
  }

  /** Each grid spans the neighbours of the best point of the one before. */
  private static double least(DoubleUnaryOperator function, Interval whole) {
    double least = function.applyAsDouble(whole.low());
    double best = whole.low();
    Interval span = whole;
    for (int round = 0; round < 9; round++) {
      for (int i = 0; i <= 16; i++) {
        double value = function.applyAsDouble(span.at(i / 16.0));
        if (value < least) {
          least = value;
          best = span.at(i / 16.0);
        }
      }
      double step = span.width() / 16;
      span = new Interval(Math.max(whole.low(), best - step), Math.min(whole.high(), best + step));
    }
    return least;
  }
}
