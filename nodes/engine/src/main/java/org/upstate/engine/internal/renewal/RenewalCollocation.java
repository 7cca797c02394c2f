package org.upstate.engine.internal.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.overtime.LegendreRule;

/**
 * Solves the Markov renewal equation for m, the density of entering each state: m_j(t) is the sum
 * over i of the integral of m_i(u) q_ij(t - u), and p_i(t) the integral of m_i(u) S_i(t - u). What
 * enters at one instant, as at the start or after a fixed time, is carried exactly.
 *
 * <p>On each panel m is a polynomial that meets the equation at the Gauss nodes. A panel is halved
 * until the polynomial's last terms are small beside the state's probability, and the probabilities
 * keep their sum. The panels depend on no question, so an answer does not depend on earlier ones.
 * The cost is O(panels^2 states) values of a law for each of 256 pairs of nodes. The steps end
 * where the long run has been reached.
 *
 * <p>H. Brunner, <i>Collocation Methods for Volterra Integral and Related Functional Differential
 * Equations</i>, Cambridge University Press, 2004, chapter 2.
 */
final class RenewalCollocation {
  private static final double TOLERANCE = 1e-8;
  private static final double LOSS_PER_PANEL = 1e-9;
  private static final double LOSS = 1e-7;

  /** As a share of the time. Rounding blurs the nodes of a shorter panel. */
  private static final double SHORTEST = 1e-12;

  private static final int SIZE = Panel.SIZE;

  /**
   * A solved panel.
   *
   * @param entries by state, m at the nodes
   */
  private record Step(Panel panel, double[][] entries) {}

  private final Kernel kernel;
  private final int states;
  private final List<Sojourn> sojourns;
  private final FixedTimes fixed;
  private final double[] longRun;
  private final double floor;
  private final List<Step> steps = new ArrayList<>();
  private final double total;
  private final double briefest;
  private double reached;
  private double width;
  private double[] probabilities;
  private double nearLongRunSince = Double.POSITIVE_INFINITY;
  private boolean settled;

  /**
   * Starts at time 0.
   *
   * @param floor an error in a probability that never matters
   */
  RenewalCollocation(Kernel kernel, double[] figures, double[] longRun, double floor) {
    this.kernel = kernel;
    this.longRun = longRun;
    this.floor = floor;
    states = kernel.states();
    sojourns =
        IntStream.range(0, states).mapToObj(state -> new Sojourn(kernel, state, figures)).toList();
    probabilities = kernel.initial(figures);
    total = Arrays.stream(probabilities).sum();
    fixed = new FixedTimes(kernel, sojourns, probabilities);
    briefest = kernel.timeScales(figures).min().orElse(1);
    width = briefest / 4;
  }

  /** The probability of each state, and then the frequency of each transition. */
  double[] at(double time, Monitor monitor) {
    reach(time, monitor);
    if (settled && time > reached) {
      return longRun.clone();
    }
    double[] result = evaluate(time);
    Arrays.setAll(result, i -> Math.max(0, result[i]));
    return result;
  }

  /** The jumps up to the time. None is left once the long run has been reached. */
  List<FixedTimes.Atom> jumps(double until) {
    return fixed.jumps((settled ? Math.min(until, reached) : until) * (1 + Trajectory.ROUNDING));
  }

  List<Formula> breakpoints(double until) {
    reach(until, Monitor.SILENT);
    List<FixedTimes.Atom> jumps = jumps(until);
    Set<Double> taken = jumps.stream().map(FixedTimes.Atom::time).collect(Collectors.toSet());
    return Stream.concat(
            jumps.stream().map(fixed::formula),
            steps.stream()
                .map(step -> step.panel().end())
                .filter(end -> end < until && !taken.contains(end))
                .map(Formula::constant))
        .toList();
  }

  private void reach(double time, Monitor monitor) {
    while (reached < time && !settled) {
      RenewalLimit.PANELS.check(steps.size() + 1.0);
      step(monitor);
    }
  }

  private void step(Monitor monitor) {
    double shortest = Math.max(SHORTEST * reached, 1e-280);
    double boundary = fixed.after(reached * (1 + SHORTEST));
    double trial = Math.max(width, shortest);
    for (int failures = 0; ; failures++) {
      monitor.checkCancelled();
      Panel panel =
          new Panel(reached, reached + 1.1 * trial < boundary ? reached + trial : boundary);
      Step step = new Step(panel, solve(panel));
      steps.add(step);
      double[] after;
      try {
        after = Arrays.copyOf(evaluate(panel.end()), states);
      } finally {
        steps.remove(steps.size() - 1);
      }
      double error = error(step, after);
      if (error <= 1 || trial <= shortest) {
        accept(step, after);
        double grown = panel.width() * (error < 1e-4 ? 3 : error < 0.03 ? 1.7 : 1);
        width = failures == 0 ? Math.max(trial, grown) : grown;
        return;
      }
      trial = Math.max(shortest, panel.width() / (failures < 2 ? 2 : 16));
    }
  }

  /** The estimated error over the one that is allowed. It is NaN where the solve broke down. */
  private double error(Step step, double[] after) {
    double worst =
        Math.abs(Arrays.stream(after).sum() - Arrays.stream(probabilities).sum()) / LOSS_PER_PANEL;
    double handedOn = handedOn(step.panel());
    for (int state = 0; state < states; state++) {
      Sojourn sojourn = sojourns.get(state);
      double scale = Math.min(probabilities[state], after[state]);
      double[] entries = step.entries()[state];
      double span = Math.min(step.panel().width(), sojourn.support());
      if (sojourn.fixedExit() >= 0 || sojourn.landmarks().findAny().isPresent()) {
        // A time that hardly varies hands m on as it is, perhaps to a far rarer state.
        double least = Arrays.stream(entries).map(Math::abs).min().orElse(0);
        scale = Math.min(scale, least * Math.max(span, briefest));
      }
      double rounding = span * (1e-12 * largest(entries) + 1e-14 * handedOn);
      worst =
          Math.max(
              worst,
              LegendreRule.misfit(entries)
                  * span
                  / (TOLERANCE * Math.max(0, scale) + rounding + floor));
    }
    return worst;
  }

  /** The largest value on the panels that fixed times hand on to this one, with their rounding. */
  private double handedOn(Panel panel) {
    double largest = 0;
    for (int state = 0; state < states; state++) {
      double time = panel.end() - sojourns.get(state).cutoff();
      if (time > 0 && time < reached) {
        largest =
            Math.max(
                largest,
                sojourns.get(state).fixedShare()
                    * largest(steps.get(stepAt(time)).entries()[state]));
      }
    }
    return largest;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private void accept(Step step, double[] after) {
    if (!(Math.abs(Arrays.stream(after).sum() - total) <= LOSS)) {
      throw RenewalLimit.refusal(
          "The renewal equation cannot reach its accuracy after the time "
              + Numbers.brief(reached)
              + ".");
    }
    steps.add(step);
    probabilities = after;
    reached = step.panel().end();
    boolean near =
        IntStream.range(0, states)
            .allMatch(
                state ->
                    Math.abs(after[state] - longRun[state])
                        <= 2 * TOLERANCE * longRun[state] + 100 * floor);
    nearLongRunSince = near ? Math.min(nearLongRunSince, reached) : Double.POSITIVE_INFINITY;
    settled =
        near
            && steps.size() > 2
            && steps.get(steps.size() - 3).panel().end() >= nearLongRunSince
            && reached >= 2 * nearLongRunSince;
  }

  /** What the atoms and the solved panels give at a time. */
  private double[] evaluate(double time) {
    double late = time * (1 + Trajectory.ROUNDING);
    fixed.reach(late);
    double[] result = new double[states + kernel.transitions().size()];
    for (int state = 0; state < states; state++) {
      Sojourn sojourn = sojourns.get(state);
      double[] sums = new double[1 + sojourn.exits().length];
      List<FixedTimes.Atom> atoms = fixed.atoms(state);
      for (int i = atoms.size() - 1; i >= 0 && late < atoms.get(i).time() + sojourn.cutoff(); i--) {
        if (atoms.get(i).time() <= late) {
          Sums.add(sums, atoms.get(i).mass(), sojourn.at(Math.max(0, time - atoms.get(i).time())));
        }
      }
      for (int i = Math.min(stepAt(time), steps.size() - 1);
          i >= 0 && time - steps.get(i).panel().end() <= sojourn.support();
          i--) {
        double[][] weights = sojourn.weights(time, steps.get(i).panel());
        for (int k = 0; k < sums.length; k++) {
          sums[k] += Sums.dot(weights[k], steps.get(i).entries()[state]);
        }
      }
      result[state] = sums[0];
      for (int k = 1; k < sums.length; k++) {
        result[states + sojourn.exits()[k - 1]] = sums[k];
      }
      if (sojourn.fixedExit() >= 0) {
        result[states + sojourn.fixedExit()] =
            sojourn.fixedShare() * entry(state, time - sojourn.cutoff());
      }
    }
    return result;
  }

  /** The place of the first step that ends after the time, or the number of steps. */
  private int stepAt(double time) {
    int low = 0;
    for (int high = steps.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).panel().end() > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The density of entering a state at a time, or 0 outside the solved panels. */
  private double entry(int state, double time) {
    int place = stepAt(time);
    if (time < 0 || place == steps.size()) {
      return 0;
    }
    Step step = steps.get(place);
    double[] basis = new double[SIZE];
    Panel.basis((time - step.panel().start()) / step.panel().width(), basis);
    return Sums.dot(basis, step.entries()[state]);
  }

  /** The equations of a new panel are (I - K) m = what the past sends. The last column is that. */
  private double[][] solve(Panel panel) {
    int unknowns = states * SIZE;
    double[][] rows = new double[unknowns][unknowns + 1];
    for (int node = 0; node < SIZE; node++) {
      double time = panel.node(node);
      double[] past = evaluate(time);
      for (int each = 0; each < kernel.transitions().size(); each++) {
        rows[kernel.target(each) * SIZE + node][unknowns] += past[states + each];
      }
      for (int state = 0; state < states; state++) {
        rows[state * SIZE + node][state * SIZE + node] += 1;
        Sojourn sojourn = sojourns.get(state);
        if (sojourn.exits().length > 0) {
          double[][] weights = sojourn.weights(time, panel);
          for (int k = 1; k < weights.length; k++) {
            subtract(
                rows[kernel.target(sojourn.exits()[k - 1]) * SIZE + node], state, 1, weights[k]);
          }
        }
        if (time - sojourn.cutoff() >= panel.start()) {
          double[] basis = new double[SIZE];
          Panel.basis((time - sojourn.cutoff() - panel.start()) / panel.width(), basis);
          subtract(
              rows[kernel.target(sojourn.fixedExit()) * SIZE + node],
              state,
              sojourn.fixedShare(),
              basis);
        }
      }
    }
    double[] solution = eliminate(rows);
    double[][] entries = new double[states][];
    Arrays.setAll(entries, state -> Arrays.copyOfRange(solution, state * SIZE, (state + 1) * SIZE));
    return entries;
  }

  private static void subtract(double[] row, int state, double factor, double[] weights) {
    for (int node = 0; node < SIZE; node++) {
      row[state * SIZE + node] -= factor * weights[node];
    }
  }

  /** Gauss's elimination. Pivoting would mix the rounding of a likely state into a rare one. */
  private static double[] eliminate(double[][] rows) {
    int size = rows.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        if (rows[row][pivot] != 0) {
          Sums.add(rows[row], -rows[row][pivot] / rows[pivot][pivot], rows[pivot]);
          rows[row][pivot] = 0;
        }
      }
    }
    double[] solution = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      solution[row] = (rows[row][size] - Sums.dot(solution, rows[row])) / rows[row][row];
    }
    return solution;
  }
}
