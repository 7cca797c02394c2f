package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.FlowSolution;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/**
 * The failure frequency of independent units, without their joint chain: the sum over each unit's
 * flows to lower levels of flow times (P(system down | to) - P(system down | from)), which is
 * Birnbaum's importance. A value costs one gradient of the composition, and all its derivatives one
 * product with the Hessian.
 *
 * <p>A. Lisnianski and G. Levitin, <i>Multi-State System Reliability: Assessment, Optimization and
 * Applications</i>, World Scientific, 2003.
 */
final class FrequencyEvaluator implements Evaluator {
  private static final double ROUNDING = 1e-14;

  private final boolean loneUnit;
  private final List<double[]> levels;
  private final LevelPolynomial composition;
  private final double[] up;
  private final double[] down;
  private final List<LevelSolver<FlowSolution>> solvers;

  FrequencyEvaluator(
      SystemModel system,
      List<double[]> levels,
      LevelPolynomial composition,
      LoadCurve demand,
      When when) {
    this.levels = levels;
    this.composition = composition;
    loneUnit = system.isLoneUnit();
    up = demand.met(composition.levels());
    down = demand.missed(composition.levels());
    solvers = system.units().stream().map(unit -> unit.flowSolver(when)).toList();
  }

  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    List<FlowSolution> units =
        IntStream.range(0, solvers.size())
            .mapToObj(c -> solvers.get(c).solve(assignment, null, monitor.part(c, solvers.size())))
            .toList();
    return new Evaluation() {
      /** A search asks for the gradient right after the value. */
      private volatile @Nullable Moment latest;

      private Moment moment(int time) {
        Moment known = latest;
        if (known == null || known.time != time) {
          known = new Moment(units, time, monitor);
          latest = known;
        }
        return known;
      }

      @Override
      public Reading reading(int time, int quantity) {
        return Reading.of(moment(time).frequency());
      }

      @Override
      public double[] gradient(int time, int quantity) {
        return moment(time).gradient(assignment.directionCount());
      }
    };
  }

  /** The system at one time. */
  private final class Moment {
    private final List<FlowSolution> units;
    private final int time;
    private final Monitor monitor;
    private final double[][] probability;

    /** Those of being down, or of not being up. The rarer gives the more accurate differences. */
    private final double[] weights;

    /** For each unit and level, P(system down | that level), up to a constant. */
    private final double[][] risk;

    Moment(List<FlowSolution> units, int time, Monitor monitor) {
      this.units = units;
      this.time = time;
      this.monitor = monitor;
      probability = units.stream().map(unit -> unit.values(time)).toArray(double[][]::new);
      weights =
          Weights.sum(level -> down[level], composition.probabilities(probability, monitor)) <= 0.5
              ? down
              : Arrays.stream(up).map(weight -> -weight).toArray();
      risk = composition.gradient(probability, weights, monitor);
    }

    double frequency() {
      return IntStream.range(0, risk.length)
          .mapToDouble(c -> units.get(c).flow(time, importance(c)))
          .sum();
    }

    /**
     * The product rule over flows and importances. At fixed flows, the frequency is the slope of
     * P(system down) along them, so its gradient is the Hessian times the flows.
     */
    double[] gradient(int directions) {
      double[] total = new double[directions];
      if (!loneUnit) {
        double[][] flows = new double[risk.length][];
        Arrays.setAll(flows, this::netFlows);
        double[][] byLevel = composition.gradientSlope(probability, weights, flows, monitor);
        for (int c = 0; c < byLevel.length; c++) {
          units.get(c).scatter(Weights.centredDerivatives(units.get(c), time, byLevel[c]), total);
        }
      }
      for (int c = 0; c < risk.length; c++) {
        units.get(c).addFlowDerivatives(time, importance(c), total);
      }
      return total;
    }

    /** What each level of a unit gains from the falls between them. */
    private double[] netFlows(int c) {
      double[] level = levels.get(c);
      double[] flows = new double[level.length];
      Arrays.setAll(
          flows,
          own ->
              units
                  .get(c)
                  .flow(
                      time,
                      (from, to) ->
                          level[to] < level[from]
                              ? (to == own ? 1 : 0) - (from == own ? 1 : 0)
                              : 0));
      return flows;
    }

    /** The probability that a fall between two levels brings the system down. */
    private FlowSolution.Weight importance(int c) {
      double[] level = levels.get(c);
      double[] own = risk[c];
      return (from, to) -> {
        double importance = own[to] - own[from];
        return level[to] < level[from] && importance > ROUNDING * Math.abs(own[to])
            ? importance
            : 0;
      };
    }
  }
}
