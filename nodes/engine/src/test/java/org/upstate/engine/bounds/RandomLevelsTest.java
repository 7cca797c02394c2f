package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Side;

/**
 * Bounds over fuzzy levels against brute force: a dense grid, and every threshold along its lines
 * with a point on each side. The system properties {@code levels.models} and {@code levels.seed}
 * run more than the quick slice.
 */
class RandomLevelsTest {
  private static final double TOLERANCE = 1e-6;
  private static final double[] ALPHAS = {0, 0.5};

  @Test
  void boundsAreAttainedAndNoPointLiesOutsideWithoutAWarning() {
    int models = Integer.getInteger("levels.models", 50);
    long first = Long.getLong("levels.seed", 0);
    List<String> faults = new ArrayList<>();
    int warned = 0;
    int missed = 0;
    for (long seed = first; seed < first + models; seed++) {
      RandomLevels model = new RandomLevels(seed);
      Warnings warnings = new Warnings();
      Analysis analysis = model.analysis().withMonitor(Monitor.SILENT);
      List<List<Extremes>> found =
          ExactBounds.of(
              analysis.response(model.measure, model.when()),
              analysis.parameters(),
              ALPHAS,
              warnings);
      List<String> outside = new ArrayList<>();
      for (int cut = 0; cut < ALPHAS.length; cut++) {
        List<Interval> box = analysis.parameters().box(ALPHAS[cut]);
        Extremes extremes = found.get(cut).get(0);
        String place = "Seed " + seed + ", alpha " + ALPHAS[cut] + ", " + model + ": ";
        unattained(model, box, extremes).ifPresent(fault -> faults.add(place + fault));
        outside(model, box, extremes.estimate()).ifPresent(fault -> outside.add(place + fault));
      }
      missed += outside.isEmpty() ? 0 : 1;
      warned += warnings.all().isEmpty() ? 0 : 1;
      if (warnings.all().isEmpty()) {
        faults.addAll(outside);
      }
    }
    System.out.printf(
        "%d models with fuzzy levels: %d warned, %d missed%n", models, warned, missed);
    assertThat(faults).isEmpty();
    assertThat(warned).isLessThanOrEqualTo(models / 25);
  }

  @Property(tries = 15, seed = "12")
  void outerAndIntervalBoundsHoldEveryPoint(@ForAll long seed) {
    RandomLevels model = new RandomLevels(seed);
    if (model.measure.countsFailures()) {
      return;
    }
    Analysis analysis = model.analysis().withMonitor(Monitor.SILENT).withAlphas(0.5);
    List<Interval> box = analysis.parameters().box(0.5);
    Interval outer = analysis.proven(model.measure, model.when()).get(0).outer().orElseThrow();
    assertThat(outside(model, box, new Estimate(outer.low(), outer.low(), outer.high()))).isEmpty();
    if (model.timed || !model.measure.isTimed()) {
      Estimate interval =
          analysis
              .withBounds(Bounds.INTERVAL)
              .results(model.measure, model.when())
              .get(0)
              .estimate();
      assertThat(outside(model, box, interval)).isEmpty();
    }
  }

  private static Optional<String> unattained(
      RandomLevels model, List<Interval> box, Extremes extremes) {
    for (Side side : Side.values()) {
      double[] point = extremes.on(side).point();
      double claimed = extremes.on(side).reading().value();
      double actual = model.value(point);
      if (!box.get(0).contains(point[0])
          || !box.get(1).contains(point[1])
          || !(Double.compare(claimed, actual) == 0
              || Math.abs(claimed - actual) <= 1e-8 * actual + 1e-12)) {
        return Optional.of(
            side + " " + claimed + " is " + actual + " at " + Arrays.toString(point));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> outside(RandomLevels model, List<Interval> box, Estimate range) {
    for (double[] point : points(model, box)) {
      double value = model.value(point);
      if (!Double.isNaN(value)
          && !(value >= range.low() * (1 - TOLERANCE) - 1e-11
              && value <= range.high() * (1 + TOLERANCE) + 1e-11)) {
        return Optional.of(value + " at " + Arrays.toString(point) + " is outside " + range);
      }
    }
    return Optional.empty();
  }

  private static List<double[]> points(RandomLevels model, List<Interval> box) {
    List<double[]> points = new ArrayList<>();
    int lines = model.hasY ? 12 : 0;
    for (int line = 0; line <= lines; line++) {
      double share = (double) line / Math.max(1, lines);
      int steps = model.hasY ? 60 : 1_200;
      scan(model, t -> new double[] {box.get(0).at(t), box.get(1).at(share)}, steps, points);
      if (model.hasY) {
        scan(model, t -> new double[] {box.get(0).at(share), box.get(1).at(t)}, steps, points);
      }
    }
    return points;
  }

  private static void scan(
      RandomLevels model, DoubleFunction<double[]> line, int steps, List<double[]> points) {
    Set<Double> shares = new TreeSet<>(List.of(0.0));
    double[] before = model.surpluses(line.apply(0));
    for (int step = 1; step <= steps; step++) {
      double[] after = model.surpluses(line.apply((double) step / steps));
      shares.add((double) step / steps);
      Set<List<Double>> seen = new HashSet<>();
      for (int state = 0; state < after.length; state++) {
        if (before[state] < 0 != after[state] < 0
            && seen.add(List.of(before[state], after[state]))) {
          double root = root(model, line, state, (step - 1.0) / steps, (double) step / steps);
          shares.addAll(List.of(root - 1e-9, root, root + 1e-9));
        }
      }
      before = after;
    }
    shares.forEach(share -> points.add(line.apply(share)));
  }

  private static double root(
      RandomLevels model, DoubleFunction<double[]> line, int state, double from, double to) {
    double low = from;
    double high = to;
    boolean missesAtLow = model.surpluses(line.apply(low))[state] < 0;
    for (int i = 0; i < 44; i++) {
      double middle = (low + high) / 2;
      if (model.surpluses(line.apply(middle))[state] < 0 == missesAtLow) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return missesAtLow ? high : low;
  }
}
