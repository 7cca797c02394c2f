package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;

/**
 * The integral over time of a quantity that is not negative. Panels double in length, so that every
 * time scale of a stiff model is resolved, and are halved until Gauss rules of 8 and 12 points
 * agree. No panel spans a breakpoint, since both rules can miss a jump alike. It costs 20 times for
 * each panel, and log2(end / shortest) panels where none is halved.
 *
 * <p>P. J. Davis and P. Rabinowitz, <i>Methods of Numerical Integration</i>, 2nd edition, Academic
 * Press, 1984.
 */
final class GaussLegendreQuadrature {
  private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(8);
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(12);
  private static final double TOLERANCE = 1e-10;
  private static final double UNDERFLOW = 1e-280;
  private static final Reading NOTHING = new Reading(0, 0);
  private static final int BATCH = 128;
  private static final int MOST_SPLITS = 20_000;

  /** A panel, with an evaluation at times that include its nodes. */
  private record Panel(Interval span, double[] times, Evaluation evaluation) {
    Reading integral(GaussIntegrator rule) {
      Reading sum = NOTHING;
      for (int node = 0; node < rule.getNumberOfPoints(); node++) {
        sum = sum.plus(evaluation.reading(slot(rule, node), 0).times(rule.getWeight(node)));
      }
      return sum.times(span.width() / 2);
    }

    boolean isRough(Reading scale) {
      Reading error = integral(FINE).plus(integral(COARSE).times(-1));
      return Math.abs(error.value()) > TOLERANCE * scale.value() + Double.MIN_NORMAL
          || Math.abs(error.complement())
              > TOLERANCE * scale.complement() + UNDERFLOW * span.width();
    }

    void addGradient(double[] total) {
      for (int node = 0; node < FINE.getNumberOfPoints(); node++) {
        double[] gradient = evaluation.gradient(slot(FINE, node), 0);
        double weight = FINE.getWeight(node) * span.width() / 2;
        Arrays.setAll(total, k -> total[k] + weight * gradient[k]);
      }
    }

    private int slot(GaussIntegrator rule, int node) {
      return Arrays.binarySearch(times, time(span, rule, node));
    }
  }

  private final double[] ends;
  private final int directions;
  private final Breakpoints breakpoints;
  private final Function<double[], Evaluation> solve;
  private final List<List<Panel>> segments = new ArrayList<>();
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

    Arrays.stream(ends).forEach(end -> segments.add(new ArrayList<>()));
    List<Panel> open = evaluate(firstSpans(shortest), solve);
    Reading[] scale = cumulate(open);
    int splits = 0;
    while (!open.isEmpty()) {
      List<Interval> halves = new ArrayList<>();
      for (Panel panel : open) {
        Interval span = panel.span();
        if (panel.isRough(scale[segment(span)])) {
          halves.add(new Interval(span.low(), span.middle()));
          halves.add(new Interval(span.middle(), span.high()));
        } else {
          segments.get(segment(span)).add(panel);
        }
      }
      splits += halves.size();
      if (splits > MOST_SPLITS) {
        throw new UpstateException(
            "The integral of the availability over time did not converge. Ask for earlier times.");
      }
      open = evaluate(halves, solve);
    }
    integrals = cumulate(segments.stream().flatMap(List::stream).toList());
  }

  /** The integrals of the value and of its complement. */
  Reading integral(int end) {
    return integrals[end];
  }

  synchronized double[] gradient(int end) {
    if (gradients == null) {
      gradients = new double[ends.length][];
      double[] total = new double[directions];
      for (int segment = 0; segment < ends.length; segment++) {
        segments.get(segment).forEach(panel -> panel.addGradient(total));
        breakpoints.addBoundaryTerms(
            segment == 0 ? 0 : ends[segment - 1], ends[segment], solve, total);
        gradients[segment] = total.clone();
      }
    }
    return gradients[end].clone();
  }

  private List<Interval> firstSpans(double shortest) {
    List<Interval> spans = new ArrayList<>();
    double start = 0;
    for (double end : ends) {
      while (start < end) {
        double next =
            Math.min(Math.min(end, breakpoints.after(start)), Math.max(shortest, 2 * start));
        spans.add(new Interval(start, next));
        start = next;
      }
    }
    return spans;
  }

  private Reading[] cumulate(List<Panel> panels) {
    Reading[] sums = new Reading[ends.length];
    Arrays.fill(sums, NOTHING);
    for (Panel panel : panels) {
      int segment = segment(panel.span());
      sums[segment] = sums[segment].plus(panel.integral(FINE));
    }
    for (int segment = 1; segment < sums.length; segment++) {
      sums[segment] = sums[segment].plus(sums[segment - 1]);
    }
    return sums;
  }

  /** The first end that is not before the span's. */
  private int segment(Interval span) {
    int found = Arrays.binarySearch(ends, span.high());
    return found < 0 ? -found - 1 : found;
  }

  private static List<Panel> evaluate(List<Interval> spans, Function<double[], Evaluation> solve) {
    List<Panel> panels = new ArrayList<>();
    for (int first = 0; first < spans.size(); first += BATCH) {
      List<Interval> batch = spans.subList(first, Math.min(spans.size(), first + BATCH));
      double[] times =
          batch.stream()
              .flatMapToDouble(span -> DoubleStream.concat(nodes(span, COARSE), nodes(span, FINE)))
              .sorted()
              .distinct()
              .toArray();
      Evaluation evaluation = solve.apply(times);
      batch.forEach(span -> panels.add(new Panel(span, times, evaluation)));
    }
    return panels;
  }

  private static DoubleStream nodes(Interval span, GaussIntegrator rule) {
    return IntStream.range(0, rule.getNumberOfPoints()).mapToDouble(node -> time(span, rule, node));
  }

  private static double time(Interval span, GaussIntegrator rule, int node) {
    return span.at((1 + rule.getPoint(node)) / 2);
  }
}
