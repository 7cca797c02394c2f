package org.upstate.engine.internal.overtime;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * Scaling and squaring without subtraction. The propagator exp(A h) of a short step is squared
 * again and again, and each time's vector is multiplied by the squares that its binary digits name.
 * Evenly spaced times instead follow one from another. Costs O(n^3 log(rate x horizon)).
 *
 * <p>C. Moler and C. Van Loan, "Nineteen dubious ways to compute the exponential of a matrix,
 * twenty-five years later", <i>SIAM Review</i> 45(1), 3-49, 2003.
 */
public record ScalingAndSquaring(TransitionGraph chain, Partition grouping, TimeGrid grid)
    implements TransientMethod {
  /** The most jumps expected in the short step. */
  private static final double SHORT = 0.125;

  /** Dense products are this many times faster, for each multiply-add, than sparse ones. */
  private static final double DENSE_SPEED = 4;

  /** In multiply-adds of a sparse product; infinite if the matrices do not fit in memory. */
  static double cost(TransitionGraph chain, TimeGrid grid, double fastest) {
    double n = chain.states();
    if (8 * entries(chain, grid) > Runtime.getRuntime().maxMemory() / 3.0) {
      return Double.POSITIVE_INFINITY;
    }
    double digits = Math.getExponent(1 + fastest * grid.horizon() / SHORT) + 1;
    double squarings = Math.max(0, digits - Math.getExponent(n));
    double products = n * (squarings + 3) + grid.count() + anchors(grid) * Math.min(digits, 53) / 2;
    double series =
        (n + anchors(grid)) * (3 * n + chain.edges()) * (10 + Math.min(150, Math.sqrt(n)));
    return products * n * n / DENSE_SPEED + series;
  }

  /** How many numbers the value, or one direction, holds at once. */
  static double entries(TransitionGraph chain, TimeGrid grid) {
    return chain.states() * (3.0 * chain.states() + 2.0 * anchors(grid));
  }

  /** How many of the first times are reached from time 0. The rest follow evenly. */
  private static int anchors(TimeGrid grid) {
    return grid.spacing() > 0 ? 1 : grid.count();
  }

  @Override
  public double[][] solve(
      TransitionRates values, List<TransitionRates> directions, Monitor monitor) {
    return new Run(KolmogorovEquations.of(chain, values, directions), monitor).solve();
  }

  /** One pass over the squares. */
  private final class Run {
    private final TaylorStep series;
    private final double[][] sums;
    private final Monitor monitor;
    private final boolean mayOverflow;
    private final DualMatrix vectors;
    private final int halvings;
    private final double step;

    /** Each anchor's time, in short steps. */
    private final double[] ticks = new double[anchors(grid)];

    Run(KolmogorovEquations equations, Monitor monitor) {
      this.monitor = monitor;
      sums = new double[grid.count()][equations.parts() * grouping.groups()];
      series = new TaylorStep(equations);
      mayOverflow = equations.matrix(0).gains();
      double unit = grid.spacing() > 0 ? grid.spacing() : grid.horizon();
      halvings = Math.max(0, Math.getExponent(equations.matrix(0).fastest() * unit / SHORT) + 1);
      step = Math.scalb(unit, -halvings);
      vectors = DualMatrix.zero(series.parts(), ticks.length, series.width());
      for (int anchor = 0; anchor < ticks.length; anchor++) {
        monitor.checkCancelled();
        for (int part = 0; part < series.parts(); part++) {
          equations.start(part, vectors.row(part, anchor), 0);
        }
        double exact = unit == 0 ? 0 : Math.scalb(grid.times()[anchor] / unit, halvings);
        ticks[anchor] = Math.floor(exact);
        double rest = ticks[anchor] == 0 ? grid.times()[anchor] : (exact - ticks[anchor]) * step;
        series.advance(vectors, anchor, rest);
      }
    }

    double[][] solve() {
      int top = topLevel();
      DualMatrix power = shortPropagator();
      DualMatrix stride = power;
      for (int level = 0; level <= top; level++) {
        monitor.step(level, top + 1L);
        if (level > 0) {
          power = power.times(power, mayOverflow, monitor);
          power.balance(chain.states());
        }
        if (level <= halvings) {
          stride = power;
        }
        apply(power, level, level == top);
      }
      for (int anchor = 0; anchor < ticks.length; anchor++) {
        report(vectors, anchor, anchor);
      }
      DualMatrix vector = vectors;
      for (int time = ticks.length; time < grid.count(); time++) {
        for (int i = 0; i < 1 << Math.max(0, halvings - top); i++) {
          vector = vector.times(stride, mayOverflow, monitor);
        }
        report(vector, 0, time);
      }
      return sums;
    }

    /** The level past which a squaring costs more than the vector products that it saves. */
    private int topLevel() {
      for (int level = 0; ; level++) {
        double products =
            level < halvings
                ? Math.scalb((double) grid.count() - ticks.length, halvings - level)
                : 0;
        double shift = Math.scalb(1.0, -level);
        for (int anchor = ticks.length - 1; anchor >= 0 && products <= series.width(); anchor--) {
          products += Math.max(0, Math.floor(ticks[anchor] * shift) - 1);
        }
        if (products <= series.width()) {
          return level;
        }
      }
    }

    private DualMatrix shortPropagator() {
      DualMatrix propagator = DualMatrix.zero(series.parts(), series.width(), series.width());
      for (int row = 0; row < series.width(); row++) {
        monitor.checkCancelled();
        propagator.row(0, row)[row] = 1;
        if (row < chain.states()) {
          series.advance(propagator, row, step);
        }
      }
      propagator.balance(chain.states());
      return propagator;
    }

    /**
     * Multiplies each vector by the power as often as its digit says. The top digit is any size.
     */
    private void apply(DualMatrix power, int level, boolean top) {
      int[] rows = new int[ticks.length];
      double shift = Math.scalb(1.0, -level);
      for (int done = 0; top || done == 0; done++) {
        int count = 0;
        for (int anchor = 0; anchor < ticks.length; anchor++) {
          double digits = Math.floor(ticks[anchor] * shift);
          if ((top ? digits : digits - 2 * Math.floor(digits / 2)) > done) {
            rows[count++] = anchor;
          }
        }
        if (count == 0) {
          return;
        }
        vectors.replace(
            rows, count, vectors.select(rows, count).times(power, mayOverflow, monitor));
      }
    }

    private void report(DualMatrix block, int row, int time) {
      for (int part = 0; part < series.parts(); part++) {
        TransientMethod.addByGroup(grouping, block.row(part, row), 0, sums[time], part);
      }
    }
  }
}
