package org.upstate.engine.internal.renewal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.upstate.engine.Numbers;
import org.upstate.engine.model.Law;

/**
 * A clock with a density, in the form that an inner loop needs. A constant rate is a Weibull law of
 * shape 1.
 */
record Hazard(boolean isLognormal, double shape, double scale) {
  /** Cumulative hazards between which a Weibull density is smooth. Past the last, 2e-35 is left. */
  private static final double[] WEIBULL_MARKS = {
    1e-30, 1e-25, 1e-20, 1e-15, 1e-10, 1e-6, 1e-3, 0.05, 1, 5, 16, 40, 80
  };

  private static final int DEVIATIONS = 12;

  static Hazard ofRate(double rate) {
    return new Hazard(false, 1, 1 / rate);
  }

  static Hazard of(Law law, double shape, double scale) {
    if (law == Law.WEIBULL ? shape < 0.1 : law == Law.LOGNORMAL && shape > 5) {
      throw RenewalLimit.refusal(
          "A "
              + law
              + " shape of "
              + Numbers.brief(shape)
              + " spreads the times over too many decades for the exact method.");
    }
    return new Hazard(law == Law.LOGNORMAL, law.hasShape() ? shape : 1, scale);
  }

  /** Returns the survival probability, and puts the hazard rate into one place of an array. */
  double survival(double age, double[] rates, int place) {
    if (isLognormal) {
      double z = Math.log(age / scale) / shape;
      double survival = Erfc.value(z / Math.sqrt(2)) / 2;
      double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      rates[place] = density == 0 || survival == 0 ? 0 : density / (shape * age * survival);
      return survival;
    }
    double cumulative = shape == 1 ? age / scale : Math.pow(age / scale, shape);
    double survival = Math.exp(-cumulative);
    rates[place] =
        survival == 0
            ? 0
            : shape == 1 || age == 0 ? Math.pow(0, shape - 1) / scale : shape * cumulative / age;
    return survival;
  }

  double cumulative(double age) {
    if (!isLognormal) {
      return Math.pow(age / scale, shape);
    }
    double z = Math.log(age / scale) / shape;
    return z < 0
        ? -Math.log1p(-Erfc.value(-z / Math.sqrt(2)) / 2)
        : -Math.log(Erfc.value(z / Math.sqrt(2)) / 2);
  }

  /** Whether the density is a power of the age near 0 that no polynomial follows. */
  boolean isSingular() {
    return !isLognormal && shape != Math.rint(shape);
  }

  /** Rising ages that cut the density into smooth pieces. The last is where it ends. */
  DoubleStream knots() {
    if (isLognormal) {
      return IntStream.rangeClosed(-DEVIATIONS / 2, DEVIATIONS / 2)
          .mapToDouble(z -> scale * Math.exp(2 * z * shape));
    }
    double least = isSingular() || shape > 4 ? 0 : shape == 1 ? 5 : 0.05;
    return Arrays.stream(WEIBULL_MARKS)
        .filter(mark -> mark >= least)
        .map(mark -> scale * Math.pow(mark, 1 / shape));
  }

  /** The knots, where the law is so narrow that its rise could lie between the nodes of a rule. */
  DoubleStream landmarks() {
    return (isLognormal ? shape < 0.1 : shape > 10) ? knots() : DoubleStream.empty();
  }
}
