package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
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
 * Birnbaum's importance. A value costs one gradient of the composition, and each direction four
 * more.
 *
 * <p>A. Lisnianski and G. Levitin, <i>Multi-State System Reliability: Assessment, Optimization and
 * Applications</i>, World Scientific, 2003.
 */
final class FrequencyEvaluator implements Evaluator {
  private static final double ROUNDING = 1e-14;
  private static final double STEP = 1e-3;

  /** How fast the probabilities of one unit's levels change along some direction. */
  private record Slope(int unit, double[] byLevel) {}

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
      @Override
      public Reading reading(int time, int quantity) {
        return Reading.of(new Moment(units, time, monitor).frequency());
      }

      @Override
      public double[] gradient(int time, int quantity) {
        return new Moment(units, time, monitor).gradient(assignment.directionCount());
      }
    };
  }

  /** The system at one time. */
  private final class Moment {
    private final List<FlowSolution> units;
    private final int time;
    private final Monitor monitor;
    private final double[][] probability;

    /** The rarer of down and up gives the more accurate differences. */
    private final boolean viaDown;

    Moment(List<FlowSolution> units, int time, Monitor monitor) {
      this.units = units;
      this.time = time;
      this.monitor = monitor;
      probability = units.stream().map(unit -> unit.values(time)).toArray(double[][]::new);
      viaDown =
          Weights.sum(level -> down[level], composition.probabilities(probability, monitor)) <= 0.5;
    }

    double frequency() {
      return frequency(probability, ROUNDING);
    }

    /**
     * The frequency with the present flows, and the importances at the given level probabilities.
     */
    private double frequency(double[][] at, double rounding) {
      double[][] risk = risk(at);
      return IntStream.range(0, at.length)
          .mapToDouble(c -> units.get(c).flow(time, importance(c, risk[c], rounding)))
          .sum();
    }

    /** The product rule over flows and importances. */
    double[] gradient(int directions) {
      double[][] risk = risk(probability);
      double[] total = new double[directions];
      if (!loneUnit) {
        slopesByDirection().forEach((k, slopes) -> total[k] = importanceSlope(slopes));
      }
      for (int c = 0; c < probability.length; c++) {
        units.get(c).addFlowDerivatives(time, importance(c, risk[c], ROUNDING), total);
      }
      return total;
    }

    /** For each unit and level, P(system down | that level), up to a constant. */
    private double[][] risk(double[][] at) {
      double[][] gradient = composition.gradient(at, viaDown ? down : up, monitor);
      return viaDown
          ? gradient
          : Arrays.stream(gradient)
              .map(row -> Arrays.stream(row).map(x -> -x).toArray())
              .toArray(double[][]::new);
    }

    /** The probability that a fall between two levels brings the system down. */
    private FlowSolution.Weight importance(int c, double[] risk, double rounding) {
      double[] level = levels.get(c);
      return (from, to) -> {
        double importance = risk[to] - risk[from];
        return level[to] < level[from] && importance > rounding * Math.abs(risk[to])
            ? importance
            : 0;
      };
    }

    private Map<Integer, List<Slope>> slopesByDirection() {
      Map<Integer, List<Slope>> slopes = new HashMap<>();
      for (int c = 0; c < probability.length; c++) {
        int[] directions = units.get(c).directions();
        double[][] byDirection = new double[directions.length][probability[c].length];
        for (int level = 0; level < probability[c].length; level++) {
          double[] weights = new double[probability[c].length];
          weights[level] = 1;
          double[] own = Weights.centredDerivatives(units.get(c), time, weights);
          for (int k = 0; k < own.length; k++) {
            byDirection[k][level] = own[k];
          }
        }
        for (int k = 0; k < directions.length; k++) {
          slopes
              .computeIfAbsent(directions[k], none -> new ArrayList<>())
              .add(new Slope(c, byDirection[k]));
        }
      }
      return slopes;
    }

    /**
     * Importances are polynomials in the level probabilities: differentiate by five-point
     * differences.
     */
    private double importanceSlope(List<Slope> slopes) {
      double fastest = 0;
      for (Slope slope : slopes) {
        for (int level = 0; level < slope.byLevel().length; level++) {
          double size = probability[slope.unit()][level];
          fastest = Math.max(fastest, Math.abs(slope.byLevel()[level]) / (size > 0 ? size : 1));
        }
      }
      if (fastest == 0 || Double.isNaN(fastest)) {
        return fastest;
      }
      double step = STEP / fastest;
      DoubleUnaryOperator across = h -> shifted(slopes, h) - shifted(slopes, -h);
      return (8 * across.applyAsDouble(step) - across.applyAsDouble(2 * step)) / (12 * step);
    }

    private double shifted(List<Slope> slopes, double step) {
      double[][] at = probability.clone();
      for (Slope slope : slopes) {
        double[] own = probability[slope.unit()];
        at[slope.unit()] =
            IntStream.range(0, own.length)
                .mapToDouble(level -> own[level] + step * slope.byLevel()[level])
                .toArray();
      }
      return frequency(at, -Double.MAX_VALUE);
    }
  }
}
