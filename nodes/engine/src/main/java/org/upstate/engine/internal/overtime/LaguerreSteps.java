package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.FillPattern;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * Steps of growing length for stiff chains, each a rational function of the rate matrix. With R the
 * {@link Resolvent} of h, the generating function of the Laguerre polynomials L gives
 *
 * <pre>exp(x h A) = R^m sum over j of L_j^(m-1)(x) (I - R)^j</pre>
 *
 * <p>for any m. With m near x, R^m is implicit Euler, and the sum corrects it to ever higher order.
 * A step is accepted once two terms in a row are negligible beside every single state's
 * probability. Later steps cannot magnify such an error, because they have no negative entry. The
 * first step resolves the fastest rate, so that no oscillation is stepped over unseen. Costs
 * O(log(rate x horizon)) eliminations.
 *
 * <p>The generating function: G. Szego, <i>Orthogonal Polynomials</i>, American Mathematical
 * Society, 1939, section 5.1.
 *
 * @param tolerance for each time, the total absolute error that is allowed besides
 */
record LaguerreSteps(
    TransitionGraph chain,
    Partition grouping,
    TimeGrid grid,
    FillPattern pattern,
    double[] tolerance)
    implements TransientMethod {
  private static final int EULER_STEPS = 12;
  private static final int MOST_TERMS = 28;
  private static final int TERMS_TO_DOUBLE = 15;
  private static final int TERMS_TO_QUADRUPLE = 9;
  private static final double RELATIVE = 1e-13;

  /** The absolute tolerance is shared out as if there were this many steps. */
  private static final double SHARES = 1e4;

  private static final int MOST_STEPS = 100_000;
  private static final double MOST_STEPS_TIMES_FILL = 1e11;

  /** In multiply-adds, roughly. */
  static double cost(FillPattern pattern, TimeGrid grid, double fastest) {
    double elimination = 0;
    for (int k = 0; k < pattern.order().length; k++) {
      elimination += Math.pow(pattern.firstSlot()[k + 1] - pattern.firstSlot()[k], 2);
    }
    double doublings = Math.log(2 + fastest * grid.horizon()) / Math.log(2);
    double solve = 3.0 * pattern.later().length + 40.0 * pattern.order().length;
    return doublings * elimination + (200 * doublings + 15.0 * grid.count()) * solve;
  }

  @Override
  public double[][] solve(
      TransitionRates values, List<TransitionRates> directions, Monitor monitor) {
    return new Run(KolmogorovEquations.of(chain, values, directions), monitor).solve();
  }

  private final class Run {
    private final KolmogorovEquations equations;
    private final Monitor monitor;
    private final Resolvent resolvent;
    private final double[] scales;
    private final double[][] sums;

    /** By time: the absolute error allowed in one state and step, until that time. */
    private final double[] slack = tolerance.clone();

    private double[][] vector;
    private double now;
    private int next;

    /** How many terms the last step took. */
    private int terms;

    Run(KolmogorovEquations equations, Monitor monitor) {
      this.equations = equations;
      this.monitor = monitor;
      resolvent = new Resolvent(equations, pattern);
      scales = equations.scales(grid.horizon());
      sums = new double[grid.count()][equations.parts() * grouping.groups()];
      vector = equations.start();
      Arrays.setAll(vector, part -> inOrder(vector[part]));
      double least = Double.POSITIVE_INFINITY;
      for (int time = slack.length - 1; time >= 0; time--) {
        least = Math.min(least, tolerance[time] / (SHARES * chain.states()));
        slack[time] = Math.max(least, 1e6 * KolmogorovEquations.NEGLIGIBLE);
      }
    }

    private double[] inOrder(double[] byState) {
      return Arrays.stream(pattern.order()).mapToDouble(state -> byState[state]).toArray();
    }

    double[][] solve() {
      double q = UniformizedMatrix.rate(equations.matrix(0).fastest(), grid.horizon());
      // Far within the first step, terms would cancel. A power of two makes steps add up exactly.
      double first = Arrays.stream(grid.times()).filter(time -> time > 0).findFirst().orElse(1);
      double h = Math.scalb(1.0, Math.getExponent(Math.min(first, 1 / q) / EULER_STEPS));
      double factored = 0;
      int pause = 0;
      for (int step = 0; next < grid.count(); step++) {
        if (step >= Math.min(MOST_STEPS, MOST_STEPS_TIMES_FILL / pattern.later().length)) {
          throw new UpstateException(
              "The solver could not keep its accuracy past time "
                  + Numbers.brief(now)
                  + ". Ask for earlier times, or use a model with fewer states.");
        }
        monitor.progress(Math.log1p(q * now) / Math.log1p(q * grid.horizon() + 1));
        if (h != factored) {
          resolvent.factor(equations, h, monitor);
          factored = h;
        }
        if (!step(h)) {
          h /= 2;
          pause = 4;
        } else if (--pause < 0 && terms <= TERMS_TO_DOUBLE) {
          h *= terms <= TERMS_TO_QUADRUPLE ? 4 : 2;
        }
      }
      return sums;
    }

    /** Reports the times within one step and makes it, unless the step is too long. */
    private boolean step(double h) {
      for (; next < grid.count() && grid.times()[next] <= now + EULER_STEPS * h; next++) {
        double[][] reached = advance((grid.times()[next] - now) / h);
        if (reached == null) {
          return false;
        }
        report(reached);
      }
      double[][] reached = next == grid.count() ? vector : advance(EULER_STEPS);
      if (reached != null) {
        vector = reached;
        now += EULER_STEPS * h;
      }
      return reached != null;
    }

    private void report(double[][] reached) {
      for (int part = 0; part < reached.length; part++) {
        for (int k = 0; k < chain.states(); k++) {
          int group = grouping.groupOfState()[pattern.order()[k]];
          double entry = reached[part][k];
          sums[next][part * grouping.groups() + group] += part == 0 ? Math.max(0, entry) : entry;
        }
      }
    }

    /** The vector after x times h, or null if the series does not converge. */
    private double @Nullable [][] advance(double x) {
      if (x == 0) {
        return vector;
      }
      int m = (int) Math.max(1, Math.round(x));
      double[][] difference = Arrays.stream(vector).map(double[]::clone).toArray(double[][]::new);
      for (int i = 1; i < m; i++) {
        monitor.checkCancelled();
        resolvent.apply(difference);
      }
      double[][] term = new double[vector.length][chain.states()];
      double[][] sum = new double[vector.length][chain.states()];
      double laguerre = 1;
      double before = 0;
      int quiet = 0;
      for (int j = 0; j < MOST_TERMS; j++) {
        monitor.checkCancelled();
        for (int part = 0; part < term.length; part++) {
          System.arraycopy(difference[part], 0, term[part], 0, chain.states());
        }
        // The last factor R comes after the differences, and damps their rounding.
        resolvent.apply(term);
        double size = Math.max(Math.abs(laguerre), Math.abs(before));
        quiet = add(term, laguerre, size, sum, difference) ? quiet + 1 : 0;
        if (quiet == 2) {
          terms = j + 1;
          return sum;
        }
        double after = ((2 * j + m - x) * laguerre - (j + m - 1) * before) / (j + 1);
        before = laguerre;
        laguerre = after;
      }
      return null;
    }

    /**
     * Adds a term and takes the next difference. Tells whether {@code size} terms are negligible.
     */
    private boolean add(
        double[][] term, double factor, double size, double[][] sum, double[][] difference) {
      boolean negligible = true;
      for (int part = 0; part < term.length; part++) {
        for (int k = 0; k < term[part].length; k++) {
          sum[part][k] += factor * term[part][k];
          difference[part][k] -= term[part][k];
          double allowed =
              RELATIVE * Math.abs(sum[part][k])
                  + scales[part] * (slack[next] + (part == 0 ? 0 : RELATIVE * Math.abs(sum[0][k])));
          negligible &= size * Math.abs(term[part][k]) <= allowed;
        }
      }
      return negligible;
    }
  }
}
