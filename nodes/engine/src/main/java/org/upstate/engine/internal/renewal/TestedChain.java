package org.upstate.engine.internal.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Transition;

/**
 * A Markov chain whose states also change at periodic tests: p(t) = p(last test) exp(Q (t - last
 * test)). The exponential is a Poisson series over a short step, and squares of that. No term is
 * negative, so small probabilities stay accurate. A time costs O(states^2 log(rate times
 * interval)).
 *
 * <p>A. Jensen, "Markoff chains as an aid in the study of Markoff processes", <i>Skandinavisk
 * Aktuarietidskrift</i> 36, 87-91, 1953.
 */
final class TestedChain implements Trajectory {
  /** Mean sojourns after a test, at which an integral must look for what the test has set off. */
  private static final double[] TRANSIENT = {3, 12, 40};

  private final Kernel kernel;
  private final Clock.Tests tests;
  private final double interval;
  private final double first;
  private final double[] rates;
  private final double[] leaving;
  private final double fastest;

  /** The state that a test turns each into. */
  private final int[] tested;

  /** The matrices exp(Q 2^k / fastest). */
  private final List<double[][]> squares = new ArrayList<>();

  /** The probabilities at the start, and then just after each test. */
  private final List<double[]> phases = new ArrayList<>();

  TestedChain(Kernel kernel, double[] figures) {
    this.kernel = kernel;
    rates = new double[kernel.transitions().size()];
    leaving = new double[kernel.states()];
    tested = IntStream.range(0, kernel.states()).toArray();
    int schedule = 0;
    for (int each = rates.length - 1; each >= 0; each--) {
      Transition transition = kernel.transitions().get(each);
      if (transition.clock() instanceof Clock.Tests) {
        schedule = each;
        tested[transition.from()] = transition.to();
      } else {
        rates[each] = figures[kernel.offset(each)];
        leaving[transition.from()] += rates[each];
      }
    }
    tests = (Clock.Tests) kernel.clock(schedule);
    interval = figures[kernel.offset(schedule)];
    first = figures[kernel.offset(schedule) + 1];
    if (!(interval > 0)) {
      throw new UpstateException("The test interval must be above 0.");
    }
    fastest = Math.max(1 / interval, Arrays.stream(leaving).max().orElse(0));
    phases.add(kernel.initial(figures));
  }

  /** Refuses a unit with tests that is no such chain. */
  static void require(Kernel kernel) {
    List<Clock> others =
        kernel.transitions().stream()
            .map(Transition::clock)
            .filter(clock -> !(clock instanceof Clock.Rate))
            .distinct()
            .toList();
    if (others.size() > 1) {
      throw RenewalLimit.refusal(
          "Proof tests have an exact method only with constant rates and one schedule of tests.");
    }
  }

  @Override
  public int jumps(double time) {
    double late = time * (1 + ROUNDING);
    double count = late < first ? 0 : 1 + Math.floor((late - first) / interval);
    RenewalLimit.TESTS.check(count);
    return (int) count;
  }

  @Override
  public synchronized double[] at(double time, Monitor monitor) {
    int count = jumps(time);
    while (phases.size() <= count) {
      double[] before =
          advance(phases.get(phases.size() - 1), phases.size() == 1 ? first : interval);
      phases.add(Sums.gather(before, tested, tested.length));
    }
    double since = count == 0 ? time : Math.max(0, time - (first + (count - 1) * interval));
    double[] result =
        Arrays.copyOf(advance(phases.get(count), since), tested.length + rates.length);
    for (int each = 0; each < rates.length; each++) {
      result[tested.length + each] = rates[each] * result[kernel.transitions().get(each).from()];
    }
    return result;
  }

  private double[] advance(double[] start, double time) {
    double steps = time * fastest;
    double[] now = series(start, steps % 1);
    steps = Math.floor(steps);
    for (int bit = 0; steps > 0; bit++, steps = Math.floor(steps / 2)) {
      now = steps % 2 == 0 ? now : times(now, square(bit));
    }
    return now;
  }

  /** Uniformization over at most one mean step, until no entry changes. */
  private double[] series(double[] start, double steps) {
    double[] sum = start.clone();
    double[] term = start;
    boolean changes = steps > 0;
    for (int k = 1; changes; k++) {
      double factor = steps / k / fastest;
      double[] next = new double[sum.length];
      for (int state = 0; state < next.length; state++) {
        next[state] = term[state] * (fastest - leaving[state]) * factor;
      }
      for (int each = 0; each < rates.length; each++) {
        next[kernel.target(each)] +=
            term[kernel.transitions().get(each).from()] * rates[each] * factor;
      }
      changes = false;
      for (int state = 0; state < next.length; state++) {
        sum[state] += next[state];
        changes |= next[state] > 1e-18 * sum[state];
      }
      term = next;
    }
    double weight = Math.exp(-steps);
    Arrays.setAll(sum, state -> sum[state] * weight);
    return sum;
  }

  private double[][] square(int bit) {
    while (squares.size() <= bit) {
      double[][] matrix = new double[tested.length][];
      for (int from = 0; from < matrix.length; from++) {
        double[] unit = new double[tested.length];
        unit[from] = 1;
        double[] row =
            squares.isEmpty()
                ? series(unit, 1)
                : times(squares.get(squares.size() - 1)[from], squares.get(squares.size() - 1));
        // Squaring doubles the rounding of a row's sum, unless that is put right each time.
        double sum = Arrays.stream(row).sum();
        matrix[from] = Arrays.stream(row).map(entry -> entry / sum).toArray();
      }
      squares.add(matrix);
    }
    return squares.get(bit);
  }

  private static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[vector.length];
    for (int from = 0; from < vector.length; from++) {
      Sums.add(product, vector[from], matrix[from]);
    }
    return product;
  }

  @Override
  public List<Formula> breakpoints(double until) {
    double[] waits =
        Arrays.stream(leaving)
            .flatMap(rate -> Arrays.stream(TRANSIENT).map(mean -> mean / rate))
            .filter(wait -> wait < interval / 2)
            .distinct()
            .toArray();
    List<Formula> times = new ArrayList<>();
    for (int k = 0; k < jumps(until); k++) {
      times.add(Formula.sum(List.of(tests.first(), tests.interval().times(Formula.constant(k)))));
      for (double wait : waits) {
        if (first + k * interval + wait < until) {
          times.add(Formula.constant(first + k * interval + wait));
        }
      }
    }
    return times;
  }
}
