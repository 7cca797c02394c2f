package org.upstate.engine.internal.renewal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.FlowSolution;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * Groups a unit's results, and differentiates them by central differences in each figure and the
 * chain rule. A figure that a direction moves costs two more solves, once. A difference never spans
 * a jump, and an initial probability, in which results are linear, needs none.
 */
final class DifferenceSolver implements LevelSolver<FlowSolution> {
  /** Test times move far in one relative step, when they are compared with a repair. */
  private static final double TEST_STEP = 1e-8;

  /**
   * What one solve gives at each time.
   *
   * @param values for each state, and then, where there are such, for each transition
   * @param jumps how many lie before it
   */
  record Results(double[][] values, int[] jumps) {
    static Results of(double[] timeless) {
      return new Results(new double[][] {timeless}, new int[1]);
    }
  }

  private final String name;
  private final Kernel kernel;
  private final int[] parameters;
  private final Grouping grouping;
  private final double step;
  private final BiFunction<double[], Monitor, Results> method;

  DifferenceSolver(
      String name,
      Kernel kernel,
      Grouping grouping,
      double step,
      BiFunction<double[], Monitor, Results> method) {
    this.name = name;
    this.kernel = kernel;
    this.grouping = grouping;
    this.step = step;
    this.method = method;
    parameters = Formula.parametersOf(kernel.figures());
  }

  @Override
  public FlowSolution solve(Assignment assignment, @Nullable LevelSolution near, Monitor monitor) {
    try {
      return new Solved(assignment.asPoint(), monitor.withoutProgress());
    } catch (UpstateException refusal) {
      throw refusal.at("Component " + Names.quote(name));
    }
  }

  private final class Solved implements FlowSolution {
    private final PointAssignment at;
    private final Monitor monitor;
    private final double[] figures;
    private final int[] directions;
    private final Results results;
    private final Map<Integer, double[][]> partials = new HashMap<>();

    Solved(PointAssignment at, Monitor monitor) {
      this.at = at;
      this.monitor = monitor;
      figures = kernel.at(at.point());
      directions = at.directionsOf(parameters);
      results = method.apply(figures, monitor);
    }

    @Override
    public int[] directions() {
      return directions;
    }

    @Override
    public double[] values(int time) {
      return Sums.gather(
          Arrays.copyOf(results.values()[time], kernel.states()),
          grouping.groupOfState(),
          grouping.groups());
    }

    @Override
    public double[] derivatives(int time, double[] weights) {
      return slopes(
          time,
          Arrays.stream(grouping.groupOfState()).mapToDouble(group -> weights[group]).toArray());
    }

    @Override
    public double flow(int time, Weight weight) {
      return sum(flowWeights(weight), results.values()[time]);
    }

    @Override
    public void addFlowDerivatives(int time, Weight weight, double[] gradient) {
      scatter(slopes(time, flowWeights(weight)), gradient);
    }

    private double[] flowWeights(Weight weight) {
      int[] group = grouping.groupOfState();
      return DoubleStream.concat(
              Arrays.stream(new double[kernel.states()]),
              kernel.transitions().stream()
                  .mapToDouble(each -> weight.of(group[each.from()], group[each.to()])))
          .toArray();
    }

    private double[] slopes(int time, double[] weights) {
      double[] slopes = new double[directions.length];
      for (int k = 0; k < slopes.length; k++) {
        for (int figure = 0; figure < figures.length; figure++) {
          double speed =
              kernel.figures().get(figure).slope(at.point(), at.variables()[directions[k]]);
          slopes[k] += speed == 0 ? 0 : speed * sum(weights, partial(figure)[time]);
        }
      }
      return slopes;
    }

    private synchronized double[][] partial(int figure) {
      return partials.computeIfAbsent(figure, this::differentiate);
    }

    private double[][] differentiate(int figure) {
      double[] moved = figures.clone();
      if (figure >= kernel.firstInitial()) {
        Arrays.fill(moved, kernel.firstInitial(), moved.length, 0);
        moved[figure] = 1;
        return Arrays.stream(method.apply(moved, monitor).values())
            .map(
                row ->
                    Arrays.stream(row).map(value -> Double.isFinite(value) ? value : 0).toArray())
            .toArray(double[][]::new);
      }
      boolean isTest = kernel.isOfTests(figure);
      double longest = kernel.timeScales(figures).max().orElse(1);
      double size = figures[figure] > 0 ? figures[figure] : isTest ? longest : 1 / longest;
      double change = size * (isTest ? TEST_STEP : step);
      moved[figure] = figures[figure] + change;
      Results above = method.apply(moved.clone(), monitor);
      moved[figure] = figures[figure] - change;
      Results below = moved[figure] < 0 ? results : method.apply(moved, monitor);
      double[][] partial = new double[results.jumps().length][];
      for (int time = 0; time < partial.length; time++) {
        boolean down = moved[figure] >= 0 && below.jumps()[time] == results.jumps()[time];
        boolean up = !down || above.jumps()[time] == results.jumps()[time];
        partial[time] =
            quotient(
                (up ? above : results).values()[time],
                (down ? below : results).values()[time],
                (up && down ? 2 : 1) * change);
      }
      return partial;
    }
  }

  private static double[] quotient(double[] above, double[] below, double change) {
    double[] quotient = new double[above.length];
    Arrays.setAll(quotient, i -> above[i] == below[i] ? 0 : (above[i] - below[i]) / change);
    return quotient;
  }

  /** A weight of zero leaves out even an infinite value. */
  private static double sum(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * values[i];
    }
    return sum;
  }
}
