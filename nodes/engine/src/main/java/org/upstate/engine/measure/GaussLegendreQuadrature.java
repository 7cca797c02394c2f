package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.overtime.LegendreRule;

/**
 * The integral over time of a quantity that is not negative. Panels double in length, so that every
 * time scale of a stiff model is resolved, and are split until a polynomial through their Gauss
 * nodes fits. An end within a panel takes the integral of that polynomial. No panel spans a
 * breakpoint, since all nodes can miss a jump. It costs 16 times for each panel, and log2(last end
 * / shortest) panels where none is split.
 *
 * <p>P. J. Davis and P. Rabinowitz, <i>Methods of Numerical Integration</i>, 2nd edition, Academic
 * Press, 1984.
 */
final class GaussLegendreQuadrature {
  private static final double TOLERANCE = 1e-10;
  private static final double UNDERFLOW = 1e-280;
  private static final Reading NOTHING = new Reading(0, 0);
  private static final int BATCH = 128;
  private static final int MOST_SPLITS = 20_000;

  /** A panel with the readings at its nodes, and where those stand in an evaluation. */
  private record Panel(
      Interval span, Evaluation evaluation, int[] slots, double[] values, double[] complements) {
    static Panel of(Interval span, double[] times, Evaluation evaluation) {
      int[] slots =
          Arrays.stream(nodes(span)).mapToInt(t -> Arrays.binarySearch(times, t)).toArray();
      List<Reading> readings =
          Arrays.stream(slots).mapToObj(slot -> evaluation.reading(slot, 0)).toList();
      return new Panel(
          span,
          evaluation,
          slots,
          readings.stream().mapToDouble(Reading::value).toArray(),
          readings.stream().mapToDouble(Reading::complement).toArray());
    }

    /** The weights of the nodes in the integral from the panel's start to a time within it. */
    double[] weights(double until) {
      double[] weights =
          LegendreRule.weights(until == span.high() ? 1 : (until - span.low()) / span.width());
      Arrays.setAll(weights, node -> weights[node] * span.width());
      return weights;
    }

    Reading integral(double until) {
      double[] weights = weights(until);
      return new Reading(Sums.dot(weights, values), Sums.dot(weights, complements));
    }

    boolean isRough(Reading scale, double tolerance) {
      return LegendreRule.misfit(values) * span.width()
              > tolerance * scale.value() + Double.MIN_NORMAL
          || LegendreRule.misfit(complements) * span.width()
              > tolerance * scale.complement() + UNDERFLOW * span.width();
    }
  }

  private final double[] ends;
  private final int directions;
  private final Breakpoints breakpoints;
  private final Function<double[], Evaluation> solve;

  /** In the order of time. */
  private final List<Panel> panels;

  private final Reading[] integrals;
  private double @Nullable [][] gradients;

  /**
   * Integrates from 0 to each of the rising ends.
   *
   * @param shortest a time within which the quantity changes little
   * @param solve evaluates the quantity at rising times
   */
  GaussLegendreQuadrature(
      double[] ends,
      double shortest,
      Breakpoints breakpoints,
      int directions,
      Function<double[], Evaluation> solve) {
    this.ends = ends;
    this.directions = directions;
    this.breakpoints = breakpoints;
    this.solve = solve;
    panels = evaluate(firstSpans(shortest), solve);
    int splits = 0;
    for (List<Interval> halves = split(); !halves.isEmpty(); halves = split()) {
      splits += halves.size();
      if (splits > MOST_SPLITS + 2 * ends.length) {
        throw new UpstateException(
            "The integral of the availability over time did not converge. Ask for earlier times.");
      }
      panels.addAll(evaluate(halves, solve));
      panels.sort(Comparator.comparingDouble(panel -> panel.span().low()));
    }
    integrals = new Reading[ends.length];
    Arrays.fill(integrals, NOTHING);
    Reading before = NOTHING;
    for (Panel panel : panels) {
      for (int end : endsIn(panel.span())) {
        integrals[end] = before.plus(panel.integral(ends[end]));
      }
      before = before.plus(panel.integral(panel.span().high()));
    }
  }

  /** The integrals of the value and of its complement. */
  Reading integral(int end) {
    return integrals[end];
  }

  synchronized double[] gradient(int end) {
    if (gradients == null) {
      gradients = gradients();
    }
    return gradients[end].clone();
  }

  private double[][] gradients() {
    double[][] all = new double[ends.length][directions];
    double[] before = new double[directions];
    for (Panel panel : panels) {
      List<double[]> atNodes =
          Arrays.stream(panel.slots()).mapToObj(at -> panel.evaluation().gradient(at, 0)).toList();
      for (int end : endsIn(panel.span())) {
        all[end] = plus(before, panel.weights(ends[end]), atNodes);
      }
      before = plus(before, panel.weights(panel.span().high()), atNodes);
    }
    double[] jumps = new double[directions];
    for (int end = 0; end < ends.length; end++) {
      breakpoints.addBoundaryTerms(end == 0 ? 0 : ends[end - 1], ends[end], solve, jumps);
      Sums.add(all[end], 1, jumps);
    }
    return all;
  }

  private static double[] plus(double[] start, double[] weights, List<double[]> terms) {
    double[] sum = start.clone();
    for (int node = 0; node < weights.length; node++) {
      Sums.add(sum, weights[node], terms.get(node));
    }
    return sum;
  }

  /** A panel that more than doubles the time has no end within it. */
  private List<Interval> firstSpans(double shortest) {
    List<Interval> spans = new ArrayList<>();
    double last = ends[ends.length - 1];
    for (double start = 0; start < last; start = spans.get(spans.size() - 1).high()) {
      double reach = Math.max(2 * start, Math.min(shortest, ends[endAfter(start)]));
      spans.add(new Interval(start, Math.min(Math.min(last, breakpoints.after(start)), reach)));
    }
    return spans;
  }

  /**
   * Takes out the rough panels, and returns their halves. A panel is held to the smallest integral
   * that it is part of, of which only whole panels are trusted.
   */
  private List<Interval> split() {
    List<Interval> halves = new ArrayList<>();
    List<Panel> smooth = new ArrayList<>();
    Reading scale = NOTHING;
    int summed = 0;
    for (Panel panel : panels) {
      Interval span = panel.span();
      double end = ends[endAfter(span.low())];
      for (; summed < panels.size() && panels.get(summed).span().high() <= end; summed++) {
        scale = scale.plus(panels.get(summed).integral(panels.get(summed).span().high()));
      }
      if (panel.isRough(scale, TOLERANCE + breakpoints.noise())) {
        double[] within =
            Arrays.stream(endsIn(span))
                .mapToDouble(i -> ends[i])
                .filter(t -> t < span.high())
                .toArray();
        double cut = within.length == 0 ? span.middle() : within[within.length / 2];
        halves.add(new Interval(span.low(), cut));
        halves.add(new Interval(cut, span.high()));
      } else {
        smooth.add(panel);
      }
    }
    panels.clear();
    panels.addAll(smooth);
    return halves;
  }

  /** The positions of the ends after the span's start, up to its own end. */
  private int[] endsIn(Interval span) {
    return IntStream.range(endAfter(span.low()), endAfter(span.high())).toArray();
  }

  /** The position of the first end that is later, or the number of ends. */
  private int endAfter(double time) {
    int found = Arrays.binarySearch(ends, time);
    int end = found < 0 ? -found - 1 : found;
    while (end < ends.length && ends[end] <= time) {
      end++;
    }
    return end;
  }

  private static List<Panel> evaluate(List<Interval> spans, Function<double[], Evaluation> solve) {
    List<Panel> panels = new ArrayList<>();
    for (int first = 0; first < spans.size(); first += BATCH) {
      List<Interval> batch = spans.subList(first, Math.min(spans.size(), first + BATCH));
      double[] times =
          batch.stream()
              .flatMapToDouble(span -> Arrays.stream(nodes(span)))
              .sorted()
              .distinct()
              .toArray();
      Evaluation evaluation = solve.apply(times);
      batch.forEach(span -> panels.add(Panel.of(span, times, evaluation)));
    }
    return panels;
  }

  private static double[] nodes(Interval span) {
    return Arrays.stream(LegendreRule.nodes()).map(span::at).toArray();
  }
}
