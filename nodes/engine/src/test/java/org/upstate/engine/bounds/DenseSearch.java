package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The range of a function over a box of positive numbers, without derivatives: every corner, many
 * random points, and a compass search from the best of them that lie apart.
 */
final class DenseSearch {
  private static final int POLISHED = 4;

  /** A point, in logarithmic unit coordinates. */
  record Sample(double[] unit, double value) {}

  private final ToDoubleFunction<double[]> function;
  private final double[] low;
  private final double[] high;
  private final List<Sample> samples = new ArrayList<>();

  DenseSearch(ToDoubleFunction<double[]> function, double[] low, double[] high, int points) {
    this.function = function;
    this.low = low;
    this.high = high;
    SplittableRandom random = new SplittableRandom(points);
    for (int i = 0; i < (1 << low.length) + points; i++) {
      double[] unit = new double[low.length];
      for (int axis = 0; axis < unit.length; axis++) {
        unit[axis] = i < 1 << low.length ? i >> axis & 1 : coordinate(random);
      }
      samples.add(sample(unit));
    }
    samples.removeIf(sample -> Double.isNaN(sample.value()));
  }

  /** Extremes favour the faces, and a coverage matters most close to 1. */
  private static double coordinate(SplittableRandom random) {
    return switch (random.nextInt(10)) {
      case 0, 1 -> 0;
      case 2, 3 -> 1;
      case 4 -> 1 - Math.pow(1e-4, random.nextDouble());
      default -> random.nextDouble();
    };
  }

  double[] point(double[] unit) {
    return IntStream.range(0, unit.length)
        .mapToDouble(i -> Math.min(high[i], low[i] * Math.pow(high[i] / low[i], unit[i])))
        .toArray();
  }

  private Sample sample(double[] unit) {
    double[] point = point(unit);
    for (int i = 0; i < unit.length; i++) {
      point[i] = unit[i] == 1 ? high[i] : point[i];
    }
    return new Sample(unit, function.applyAsDouble(point));
  }

  /** The lowest sample for a sign of 1, and the highest for -1. Its value is NaN if all are. */
  Sample extreme(int sign) {
    Comparator<Sample> order = Comparator.comparingDouble(sample -> sign * sample.value());
    List<Sample> starts = new ArrayList<>();
    for (Sample sample : samples.stream().sorted(order).toList()) {
      if (starts.size() < POLISHED && starts.stream().allMatch(each -> apart(each, sample))) {
        starts.add(sample);
      }
    }
    return starts.stream()
        .map(start -> polish(start, sign))
        .min(order)
        .orElse(new Sample(new double[low.length], Double.NaN));
  }

  private static boolean apart(Sample a, Sample b) {
    return IntStream.range(0, a.unit().length)
        .anyMatch(i -> Math.abs(a.unit()[i] - b.unit()[i]) > 0.3);
  }

  private Sample polish(Sample start, int sign) {
    Sample best = start;
    double step = 0.25;
    for (int round = 0; round < 60 && step > 3e-5; round++) {
      Sample before = best;
      for (int move = 0; move < 2 * low.length; move++) {
        double[] unit = best.unit().clone();
        unit[move / 2] = Math.max(0, Math.min(1, unit[move / 2] + (move % 2 == 0 ? step : -step)));
        Sample next = unit[move / 2] == best.unit()[move / 2] ? best : sample(unit);
        best = sign * (best.value() - next.value()) > 1e-11 * Math.abs(next.value()) ? next : best;
      }
      step /= best == before ? 3 : 1;
    }
    return best;
  }
}
