package org.upstate.engine.maintenance;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.ExactBounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;

/**
 * The ranges of a policy's quantities over alpha-cuts, by {@link ExactBounds}. Where running to
 * failure is best, the age is infinite. No slope leads out of that region, and a descent stalls at
 * its border. So every corner is tried as well, and each edge that crosses the border is searched.
 */
final class PolicyBounds {
  /** The corners of more uncertain parameters are too many. */
  static final int MOST_UNCERTAIN = 8;

  private static final int SCAN = 16;

  /** The relative step of a central difference. Slopes only guide the search. */
  private static final double STEP = 1e-6;

  private final List<Formula> figures;
  private final Function<double[], AgePolicy> policies;
  private final Function<AgePolicy, List<ToDoubleFunction<AgePolicy>>> quantities;

  /**
   * Prepares the search.
   *
   * @param policies makes a policy from the values of the figures
   * @param quantities for a policy, functions that give its quantities, and those of nearby
   *     policies to first order
   */
  PolicyBounds(
      List<Formula> figures,
      Function<double[], AgePolicy> policies,
      Function<AgePolicy, List<ToDoubleFunction<AgePolicy>>> quantities) {
    this.figures = figures;
    this.policies = policies;
    this.quantities = quantities;
  }

  /** For each of the rising alphas, the estimate of each quantity. */
  List<List<Estimate>> over(Parameters parameters, double[] alphas, Monitor monitor) {
    int[] used = Formula.parametersOf(figures);
    int count = new Point(PointAssignment.of(parameters.nominal())).functions.size();
    Evaluator evaluator = (assignment, near, unused) -> new Point(assignment.asPoint());
    Response response =
        new Response(
            count, used, 1, Double.POSITIVE_INFINITY, new double[0], times -> evaluator, List.of());
    List<List<Estimate>> cuts = new ArrayList<>();
    for (List<Extremes> cut : ExactBounds.of(response, parameters, alphas, monitor)) {
      cuts.add(cut.stream().map(Extremes::estimate).toList());
    }
    for (int level = alphas.length - 1; level >= 0; level--) {
      int[] variables = parameters.uncertain(used);
      List<Point> corners = corners(parameters, variables, alphas[level]);
      List<Estimate> inner = cuts.get(Math.min(level + 1, alphas.length - 1));
      List<Estimate> widened = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        monitor.checkCancelled();
        Estimate found = cuts.get(level).get(i);
        DoubleSummaryStatistics range = onEdges(corners, variables, i);
        DoubleStream.of(found.low(), found.high(), inner.get(i).low(), inner.get(i).high())
            .forEach(range);
        widened.add(new Estimate(found.value(), range.getMin(), range.getMax()));
      }
      cuts.set(level, widened);
    }
    return cuts;
  }

  /** Bit i of a corner's place says at which end variable i is. */
  private List<Point> corners(Parameters parameters, int[] variables, double alpha) {
    List<Point> corners = new ArrayList<>();
    for (int corner = 0; corner < 1 << variables.length; corner++) {
      double[] point = parameters.nominal().clone();
      for (int i = 0; i < variables.length; i++) {
        Interval cut = parameters.numbers().get(variables[i]).cut(alpha);
        point[variables[i]] = ((corner >> i) & 1) == 0 ? cut.low() : cut.high();
      }
      corners.add(new Point(PointAssignment.of(point)));
    }
    return corners;
  }

  /** The values at the corners, and the least on each edge that leads to an infinite one. */
  private DoubleSummaryStatistics onEdges(List<Point> corners, int[] variables, int quantity) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int corner = 0; corner < corners.size(); corner++) {
      Point here = corners.get(corner);
      range.accept(here.value(quantity));
      for (int i = 0; i < variables.length; i++) {
        Point there = corners.get(corner ^ (1 << i));
        if (Double.isFinite(here.value(quantity)) && Double.isInfinite(there.value(quantity))) {
          range.accept(leastBetween(here, there, variables[i], quantity));
        }
      }
    }
    return range;
  }

  /** A scan, then ever shorter steps from its best point. The least may lie just before a jump. */
  private double leastBetween(Point from, Point to, int variable, int quantity) {
    double start = from.assignment.point()[variable];
    double end = to.assignment.point()[variable];
    double least = from.value(quantity);
    double best = 0;
    for (double step = 1.0 / SCAN; step > 1e-11; step /= 2) {
      int reach = step == 1.0 / SCAN ? SCAN : 1;
      double centre = best;
      for (int i = -reach; i <= reach; i++) {
        double share = centre + i * step;
        if (i != 0 && share > 0 && share < 1) {
          double[] point = from.assignment.point().clone();
          point[variable] = start + share * (end - start);
          double value = new Point(PointAssignment.of(point)).value(quantity);
          best = value < least ? share : best;
          least = Math.min(least, value);
        }
      }
    }
    return least;
  }

  /** The quantities at one point of the parameters. */
  private final class Point implements Evaluation {
    private final PointAssignment assignment;
    private final double[] values;
    private final AgePolicy policy;
    private final List<ToDoubleFunction<AgePolicy>> functions;

    Point(PointAssignment assignment) {
      this.assignment = assignment;
      values = figures.stream().mapToDouble(each -> each.value(assignment.point())).toArray();
      policy = policies.apply(values);
      functions = quantities.apply(policy);
    }

    @Override
    public Reading reading(int time, int quantity) {
      return Reading.of(value(quantity));
    }

    double value(int quantity) {
      return functions.get(quantity).applyAsDouble(policy);
    }

    @Override
    public double[] gradient(int time, int quantity) {
      double[] gradient = new double[assignment.directionCount()];
      for (int figure = 0; figure < values.length; figure++) {
        Formula formula = figures.get(figure);
        int[] directions = assignment.directionsOf(formula.parameters());
        double slope = directions.length == 0 ? 0 : slope(functions.get(quantity), figure);
        for (int direction : directions) {
          gradient[direction] +=
              slope * formula.slope(assignment.point(), assignment.variables()[direction]);
        }
      }
      return gradient;
    }

    private double slope(ToDoubleFunction<AgePolicy> function, int figure) {
      double step = STEP * values[figure];
      double[] moved = values.clone();
      moved[figure] = values[figure] + step;
      double above = function.applyAsDouble(policies.apply(moved));
      moved[figure] = values[figure] - step;
      double slope = (above - function.applyAsDouble(policies.apply(moved))) / (2 * step);
      return Double.isFinite(slope) ? slope : 0;
    }
  }
}
