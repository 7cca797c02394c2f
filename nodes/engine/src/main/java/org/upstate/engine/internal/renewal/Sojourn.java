package org.upstate.engine.internal.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Clock;

/**
 * The race of one state's clocks, as a function of the age, which is the time since the state was
 * entered. Its outputs are the survival probability, and then the density of leaving by each clock
 * that has one. The earliest fixed time ends the race. One thread at a time may use it.
 *
 * <p>Integrals take a Gauss rule on each piece between two knots. The knots close in on age 0
 * geometrically, so that a density which is infinite there loses no accuracy.
 */
final class Sojourn {
  private static final double KNOT_RATIO = 8;

  /** Up to this cumulative hazard, the clocks ring in proportion to their own. */
  private static final double SLIGHT = 1e-6;

  private final Hazard[] hazards;
  private final int[] exits;
  private final int fixedExit;
  private final double cutoff;
  private final double support;
  private final double[] knots;

  /** The oldest age that may be lumped into one point, and its greatest share of a panel. */
  private final double lumpedAge;

  private final double lumpedShare;

  /** By the knot at which a piece ends, the outputs at its nodes. */
  private final Map<Integer, double[][]> pieces = new HashMap<>();

  private final double[] basis = new double[Panel.SIZE];
  private final double[] outputs;

  Sojourn(Kernel kernel, int state, double[] figures) {
    List<Hazard> clocks = new ArrayList<>();
    IntStream.Builder places = IntStream.builder();
    double earliest = Double.POSITIVE_INFINITY;
    int fixed = -1;
    for (int exit : kernel.exits(state)) {
      double figure = figures[kernel.offset(exit)];
      if (Kernel.isFixed(kernel.clock(exit))) {
        double time = kernel.time(exit, figures).scale();
        fixed = time < earliest ? exit : fixed;
        earliest = Math.min(earliest, time);
      } else if (kernel.clock(exit) instanceof Clock.Delay delay) {
        clocks.add(Hazard.of(delay.law(), figure, kernel.time(exit, figures).scale()));
        places.add(exit);
      } else if (figure > 1e-290) {
        clocks.add(Hazard.ofRate(figure));
        places.add(exit);
      }
    }
    hazards = clocks.toArray(Hazard[]::new);
    exits = places.build().toArray();
    fixedExit = fixed;
    cutoff = earliest;
    outputs = new double[1 + exits.length];
    support =
        clocks.stream()
            .mapToDouble(each -> each.knots().max().orElseThrow())
            .reduce(cutoff, Math::min);
    double power =
        clocks.stream().filter(Hazard::isSingular).mapToDouble(Hazard::shape).min().orElse(0);
    // A lump of that share errs by share^(power + 1).
    lumpedShare = power == 0 ? 0 : Math.min(1e-3, Math.pow(1e-10, 1 / (power + 1)));
    double age = support;
    while (power > 0 && cumulative(age) > SLIGHT) {
      age /= KNOT_RATIO;
    }
    lumpedAge = age;
    knots = knots();
  }

  private double[] knots() {
    double[] marks =
        DoubleStream.concat(
                Arrays.stream(hazards).flatMapToDouble(Hazard::knots),
                DoubleStream.of(support, lumpedAge))
            .filter(age -> age > 1e-290 && age <= support && Double.isFinite(age))
            .sorted()
            .distinct()
            .toArray();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 0; i < marks.length; i++) {
      double gap = i == 0 ? 0 : Math.log(marks[i] / marks[i - 1]);
      int parts = (int) Math.ceil(gap / Math.log(KNOT_RATIO));
      for (int part = 1; part < parts; part++) {
        all.add(marks[i - 1] * Math.exp(gap * part / parts));
      }
      all.add(marks[i]);
    }
    return all.build().toArray();
  }

  private double cumulative(double age) {
    double sum = 0;
    for (Hazard hazard : hazards) {
      sum += hazard.cumulative(age);
    }
    return sum;
  }

  /** The transition of each output after the first. */
  int[] exits() {
    return exits;
  }

  /** The transition after the fixed time, or -1. */
  int fixedExit() {
    return fixedExit;
  }

  /** The fixed time, or infinity. */
  double cutoff() {
    return cutoff;
  }

  /** The probability that no other clock rings before the fixed time. */
  double fixedShare() {
    return fixedExit < 0 ? 0 : Math.exp(-cumulative(cutoff));
  }

  /** The age after which nothing is left to count. It is infinite in a state without exits. */
  double support() {
    return support;
  }

  DoubleStream landmarks() {
    return Arrays.stream(hazards).flatMapToDouble(Hazard::landmarks).filter(age -> age < support);
  }

  /** The outputs as if there were no fixed time. The next call overwrites them. */
  double[] at(double age) {
    double survival = 1;
    for (int i = 0; i < hazards.length; i++) {
      survival *= hazards[i].survival(age, outputs, 1 + i);
    }
    outputs[0] = survival;
    for (int i = 1; i < outputs.length; i++) {
      outputs[i] *= survival;
    }
    return outputs;
  }

  /** The mean sojourn, and then the probability of leaving by each of the {@link #exits}. */
  double[] totals() {
    if (Double.isInfinite(support)) {
      return new double[] {support};
    }
    return Arrays.stream(weights(support, new Panel(0, support)))
        .mapToDouble(each -> Arrays.stream(each).sum())
        .toArray();
  }

  /**
   * For each output k, the weights of a function m's values at the panel's nodes in the integral of
   * m(u) k(time - u) over that part of the panel which lies before the time.
   */
  double[][] weights(double time, Panel panel) {
    double[][] weights = new double[outputs.length][Panel.SIZE];
    double width = panel.width();
    double oldest = time - panel.start();
    double youngest = Math.max(0, time - panel.end());
    if (oldest <= 0 || youngest > support) {
      return weights;
    }
    double age = youngest == 0 ? lump(oldest, width, weights) : youngest;
    int knot = knotAfter(age);
    double last = Math.min(oldest, support);
    if (youngest > 0 && last == oldest && (knot == knots.length || knots[knot] >= oldest)) {
      setByOwnNodes(oldest, width, weights);
      return weights;
    }
    // A panel far in the past can be shorter than the rounding of its age.
    boolean far = youngest > width;
    double place = youngest > 0 ? 1 : (oldest - age) / width;
    for (boolean more = true; more; knot++) {
      more = knot < knots.length && knots[knot] < last;
      double next = more ? knots[knot] : last;
      double since = next == oldest ? 0 : far ? time - next - panel.start() : oldest - next;
      double nextPlace = Math.max(0, Math.min(place, since / width));
      double length = far ? (place - nextPlace) * width : next - age;
      addPiece(piece(age, next, knot), place, nextPlace, length, weights);
      age = next;
      place = nextPlace;
    }
    return weights;
  }

  /** Where no knot falls within a panel, its own nodes serve. */
  private void setByOwnNodes(double oldest, double width, double[][] weights) {
    for (int node = 0; node < Panel.SIZE; node++) {
      double[] values = at(oldest - Panel.NODES[node] * width);
      for (int k = 0; k < values.length; k++) {
        weights[k][node] = values[k] * Panel.WEIGHTS[node] * width;
      }
    }
  }

  private int knotAfter(double age) {
    int found = Arrays.binarySearch(knots, age);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Takes the youngest ages as one point with their exact mass, and returns where they end. */
  private double lump(double oldest, double width, double[][] weights) {
    if (lumpedShare == 0) {
      return 0;
    }
    double most = Math.min(lumpedAge, lumpedShare * oldest);
    int knot = knotAfter(most);
    double age = knot == 0 ? most : knots[knot - 1];
    double total = cumulative(age);
    double[] masses = new double[outputs.length];
    masses[0] = age * Math.exp(-cumulative(age / 2));
    for (int i = 0; i < hazards.length && total > 0; i++) {
      masses[1 + i] = -Math.expm1(-total) * (hazards[i].cumulative(age) / total);
    }
    add(masses, (oldest - age / 2) / width, 1, weights);
    return age;
  }

  private double[][] piece(double from, double to, int knot) {
    boolean whole =
        knot < knots.length && to == knots[knot] && from == (knot == 0 ? 0 : knots[knot - 1]);
    return whole ? pieces.computeIfAbsent(knot, any -> tabulate(from, to)) : tabulate(from, to);
  }

  private double[][] tabulate(double from, double to) {
    double[][] values = new double[Panel.SIZE][];
    Arrays.setAll(values, node -> at(from + Panel.NODES[node] * (to - from)).clone());
    return values;
  }

  private void addPiece(
      double[][] values, double from, double to, double length, double[][] weights) {
    for (int node = 0; node < Panel.SIZE; node++) {
      add(
          values[node],
          from + Panel.NODES[node] * (to - from),
          Panel.WEIGHTS[node] * length,
          weights);
    }
  }

  private void add(double[] values, double place, double weight, double[][] weights) {
    Panel.basis(place, basis);
    for (int k = 0; k < values.length; k++) {
      Sums.add(weights[k], weight * values[k], basis);
    }
  }
}
