package org.upstate.engine.internal.estimation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.Inspections.Gap;

/**
 * The likelihood of inspections over the coordinates x = ln(1 + rate * total time). They reach a
 * rate of 0 exactly and are logarithmic above it, and a slope is about a number of events.
 */
final class LikelihoodSurface {
  /** A rate of this many events in the longest gap stands for infinity. */
  private static final double MOST_EVENTS = 1e7;

  /** The log-likelihood and its slopes, with each parameter's expected events and exposure. */
  record Point(double[] x, double value, double[] slope, double[] events, double[] exposure) {
    boolean isPossible() {
      return Double.isFinite(value);
    }
  }

  private final Inspections data;
  private final List<Transition> transitions;
  private final Monitor monitor;
  private final double longestGap;
  private final double totalTime;
  private final double count;
  private final double[] scale;

  LikelihoodSurface(
      Inspections data, List<Transition> transitions, int parameters, Monitor monitor) {
    this.data = data;
    this.transitions = transitions;
    this.monitor = monitor;
    longestGap = data.gaps().stream().mapToDouble(Gap::length).max().orElseThrow();
    totalTime = data.gaps().stream().mapToDouble(gap -> gap.length() * gap.count()).sum();
    count = data.gaps().stream().mapToDouble(Gap::count).sum();
    scale = new double[parameters];
    for (Transition transition : transitions) {
      if (!transition.isKnown()) {
        int i = transition.parameter();
        scale[i] = Math.max(scale[i], transition.factor() * totalTime);
      } else if (transition.factor() * longestGap > 100 * MOST_EVENTS) {
        throw new UpstateException(
            "A rate that is given as a number makes over a billion events between two inspections."
                + " Check its time unit, or merge its two states.");
      }
    }
  }

  int size() {
    return scale.length;
  }

  /** The number of gaps. */
  double count() {
    return count;
  }

  /** The highest coordinate. */
  double top() {
    return Math.log1p(MOST_EVENTS * totalTime / longestGap);
  }

  /** How far rounding may move a log-likelihood of this size. */
  double noise(double value) {
    return 1e-13 * (Math.abs(value) + count);
  }

  double rate(int parameter, double x) {
    return Math.expm1(x) / scale[parameter];
  }

  /** Coordinates as if each change between two inspections were one direct transition. */
  double[] crude() {
    double[][] seen = new double[data.states()][data.states()];
    double[] time = new double[data.states()];
    for (Gap gap : data.gaps()) {
      seen[gap.from()][gap.to()] += gap.count();
      time[gap.from()] += gap.count() * gap.length();
    }
    double[] events = new double[size()];
    double[] exposure = new double[size()];
    for (Transition transition : transitions) {
      if (!transition.isKnown()) {
        Move move = transition.move();
        events[transition.parameter()] += seen[move.from()][move.to()] + 0.5;
        exposure[transition.parameter()] +=
            transition.factor() * (time[move.from()] + totalTime / count);
      }
    }
    return IntStream.range(0, size())
        .mapToDouble(i -> Math.log1p(scale[i] * events[i] / exposure[i]))
        .toArray();
  }

  /** The crude coordinates, but states in which no gap ends are left almost at once. */
  double[] passingThrough() {
    BitSet found = new BitSet();
    data.gaps().forEach(gap -> found.set(gap.to()));
    double[] crude = crude();
    double[] x = crude.clone();
    for (Transition transition : transitions) {
      if (!transition.isKnown() && !found.get(transition.move().from())) {
        x[transition.parameter()] = crude[transition.parameter()] + 5;
      }
    }
    return x;
  }

  /** The point at the coordinates, each first moved into its range. */
  Point at(double[] coordinates) {
    monitor.checkCancelled();
    double top = top();
    double[] x = Arrays.stream(coordinates).map(c -> Math.min(top, Math.max(0, c))).toArray();
    double[] rates = IntStream.range(0, size()).mapToDouble(i -> rate(i, x[i])).toArray();
    PanelLikelihood likelihood = new PanelLikelihood(data, longestGap, transitions, rates);
    double[] perRate = new double[size()];
    double[] exposure = new double[size()];
    for (int e = 0; e < transitions.size(); e++) {
      Transition transition = transitions.get(e);
      if (!transition.isKnown()) {
        int i = transition.parameter();
        perRate[i] += transition.factor() * likelihood.eventsPerRate(e);
        exposure[i] += transition.factor() * likelihood.exposure(transition.move().from());
      }
    }
    double[] slope = new double[size()];
    double[] events = new double[size()];
    Arrays.setAll(slope, i -> (perRate[i] - exposure[i]) * (rates[i] + 1 / scale[i]));
    Arrays.setAll(events, i -> perRate[i] * rates[i]);
    return new Point(x, likelihood.value(), slope, events, exposure);
  }
}
