package org.upstate.engine.internal.importance;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.bounds.LogarithmicAxis;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * How the probabilities of one {@link UnitKind} follow from a few coordinates of a unit cube, which
 * stands for an alpha-cut. Any thread may call it.
 */
interface KindAxes {
  /**
   * The probabilities at one point.
   *
   * @param likeliest the branch whose slopes are left out, since they follow from the others
   * @param slopes for each of the kind's coordinates, the derivative of each probability
   */
  record State(double[] probabilities, int likeliest, double[][] slopes) {}

  /** The coordinates that it reads, rising. */
  int[] coordinates();

  State at(double[] cube);

  /** A kind with no uncertain parameter. */
  record Fixed(int[] coordinates, State state) implements KindAxes {
    Fixed(double[] probabilities) {
      this(new int[0], new State(probabilities, 0, new double[0][]));
    }

    @Override
    public State at(double[] cube) {
      return state;
    }
  }

  /** A kind with two levels and parameters of its own: its unavailability is the one coordinate. */
  final class Unavailability implements KindAxes {
    private final int[] coordinates;
    private final Reading low;
    private final Reading high;
    private final LogarithmicAxis share;
    private final List<State> atHalves;

    Unavailability(int coordinate, Reading low, Reading high) {
      coordinates = new int[] {coordinate};
      this.low = low;
      this.high = high;
      double bend = LogarithmicAxis.of(Interval.between(low.value(), high.value())).bend();
      share = new LogarithmicAxis(new Interval(0, 1), bend);
      atHalves = List.of(state(0), state(0.5), state(1));
    }

    @Override
    public int[] coordinates() {
      return coordinates;
    }

    @Override
    public State at(double[] cube) {
      double halves = 2 * cube[coordinates[0]];
      return halves == (int) halves ? atHalves.get((int) halves) : state(halves / 2);
    }

    private State state(double unit) {
      double s = share.value(unit);
      double[] p = {
        (1 - s) * low.value() + s * high.value(), (1 - s) * low.complement() + s * high.complement()
      };
      double width =
          low.value() < 0.5 ? high.value() - low.value() : low.complement() - high.complement();
      double slope = width * share.slope(unit);
      return new State(p, Sums.largest(p), new double[][] {{slope, -slope}});
    }
  }

  /** Any other kind: each uncertain parameter is a coordinate, and a new point costs a solve. */
  final class Solved implements KindAxes {
    private static final int GRID = 16;
    private static final int MOST_KEPT = 300;

    private final UnitKind kind;
    private final LevelSolver<?> solver;
    private final PointAssignment nominal;
    private final int[] coordinates;
    private final List<LogarithmicAxis> axes;
    private final Monitor monitor;
    private final Map<DoubleBuffer, State> kept = new ConcurrentHashMap<>();

    /** The variables of {@code nominal} are the kind's uncertain parameters. */
    Solved(
        UnitKind kind,
        LevelSolver<?> solver,
        PointAssignment nominal,
        int[] coordinates,
        List<Interval> box,
        Monitor monitor) {
      this.kind = kind;
      this.solver = solver;
      this.nominal = nominal;
      this.coordinates = coordinates;
      this.monitor = monitor;
      axes =
          Arrays.stream(nominal.variables()).mapToObj(box::get).map(LogarithmicAxis::of).toList();
    }

    @Override
    public int[] coordinates() {
      return coordinates;
    }

    @Override
    public State at(double[] cube) {
      double[] own = new double[coordinates.length];
      boolean onGrid = true;
      for (int k = 0; k < own.length; k++) {
        own[k] = cube[coordinates[k]];
        onGrid &= own[k] * GRID == Math.rint(own[k] * GRID);
      }
      DoubleBuffer key = DoubleBuffer.wrap(own);
      State state = kept.get(key);
      if (state == null) {
        state = solve(own);
        if (onGrid && kept.size() < MOST_KEPT) {
          kept.put(key, state);
        }
      }
      return state;
    }

    private State solve(double[] own) {
      double[] point = nominal.point().clone();
      for (int k = 0; k < own.length; k++) {
        point[nominal.variables()[k]] = axes.get(k).value(own[k]);
      }
      LevelSolution solution =
          solver.solve(new PointAssignment(point, nominal.variables()), null, monitor);
      double[] p = kind.probabilities(solution, 0);
      int likeliest = Sums.largest(p);
      double[][] slopes = new double[own.length][p.length];
      for (int branch = 0; branch < p.length; branch++) {
        if (branch != likeliest) {
          double[] derivatives = kind.derivatives(solution, 0, branch, branch);
          for (int k = 0; k < own.length; k++) {
            slopes[k][branch] = derivatives[k] * axes.get(k).slope(own[k]);
          }
        }
      }
      return new State(p, likeliest, slopes);
    }
  }
}
