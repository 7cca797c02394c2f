package org.upstate.engine.internal.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.relaxation.FlowErrorBound;
import org.upstate.engine.internal.relaxation.Flows;
import org.upstate.engine.internal.relaxation.GaussSeidel;
import org.upstate.engine.internal.relaxation.JumpMatrix;
import org.upstate.engine.internal.relaxation.MultilevelGmres;
import org.upstate.engine.internal.relaxation.Relaxation;

/**
 * A subchain solved by iteration, with a {@link FlowErrorBound}. The unknown is the flow through
 * each node. An open subchain starts again whenever it is left, so it mixes as fast as a closed
 * one, however seldom that is; its mean times are ratios to the flow through the outside. It takes
 * O(edges) of memory and of time for each sweep, and a gradient is one more solve, transposed.
 *
 * <p>W. J. Stewart, <i>Introduction to the Numerical Solution of Markov Chains</i>, Princeton
 * University Press, 1994.
 */
final class VerifiedIteration implements SubchainSolution {
  /** Sweeps are first taken about as far as rounding lets them go. */
  private static final double SETTLED = 4e-14;

  /** The error allowed in a derivative by the logarithm of a rate, over the reward's spread. */
  private static final double SLOPE_ACCURACY = 2e-9;

  private static final int MOST_REFINEMENTS = 30;

  private final IrreducibleSubchain subchain;
  private final SubchainRates rates;
  private final SweepLayout layout;
  private final double[] stays;
  private final JumpMatrix jumps;
  private double[] flow;
  private double growth = Double.NaN;
  private SubchainMethod method = SubchainMethod.SWEEPS;

  /** Prepares to iterate, from a warm start if there is one. */
  VerifiedIteration(
      IrreducibleSubchain subchain,
      SubchainRates rates,
      @Nullable WarmStart from,
      Monitor monitor) {
    this.subchain = subchain;
    this.rates = rates;
    layout = subchain.layout(from == null ? null : from.order(), rates, monitor);
    monitor.checkCancelled();
    stays = layout.arrange(rates.stays(subchain.graph()));
    jumps = layout.jumps(rates, stays);
    monitor.checkCancelled();
    if (from != null) {
      flow = from.flow();
      growth = from.growth();
      method = from.method();
    } else {
      flow = new double[stays.length];
      double[] seed = new double[stays.length];
      seed[seed.length - 1] = 1;
      jumps.sweep(flow, seed, false);
    }
  }

  /** Iterates by sweeps or by the multilevel method, and tells whether the result is proven. */
  boolean run(SubchainMethod chosen, Monitor monitor) {
    method = chosen;
    double[] z = flow.clone();
    Monitor quiet = monitor.withoutProgress();
    // A trickle, far below the floor, keeps the least flows from slow subnormal arithmetic.
    double[] trickle = new double[z.length];
    Arrays.fill(trickle, 1e-20 * Flows.FLOOR);
    boolean settled =
        method == SubchainMethod.SWEEPS
            ? new GaussSeidel(jumps, true, monitor)
                .improve(z, trickle, change -> Flows.relative(change, z), SETTLED)
            : MultilevelGmres.balance(jumps, z, monitor);
    Flows.normalize(z);
    if (Flows.weighted(z, z) > 0) {
      flow = z;
    }
    if (!settled) {
      return false;
    }
    growth =
        FlowErrorBound.refine(
            jumps,
            z,
            method == SubchainMethod.SWEEPS
                ? new GaussSeidel(jumps, true, quiet)
                : new MultilevelGmres(jumps, z, false, quiet));
    return growth > 0 && (!subchain.isOpen() || z[outside()] > 1e20 * FlowErrorBound.NEGLIGIBLE);
  }

  private int outside() {
    int place = 0;
    while (layout.order()[place] != subchain.states()) {
      place++;
    }
    return place;
  }

  /** What turns flow times stay into occupancy. */
  private double unit() {
    if (subchain.isOpen()) {
      int outside = outside();
      return 1 / (flow[outside] * stays[outside]);
    }
    return 1 / Flows.weighted(stays, flow);
  }

  @Override
  public WideExponentVector occupancy() {
    WideExponentVector occupancy = new WideExponentVector(flow.length);
    double unit = unit();
    for (int place = 0; place < flow.length; place++) {
      occupancy.set(layout.order()[place], Math.max(0, flow[place]) * unit * stays[place], 0);
    }
    return occupancy;
  }

  @Override
  public WarmStart warmStart() {
    return new WarmStart(method, layout.order(), flow, growth);
  }

  @Override
  public double[] differentiate(double[] reward, double weight, double[] slopes, Monitor monitor) {
    double[] source = layout.arrange(Arrays.copyOf(reward, flow.length));
    Arrays.setAll(source, place -> source[place] * stays[place]);
    int outside = subchain.isOpen() ? outside() : -1;
    if (outside >= 0) {
      centre(source, outside);
    }
    List<double[]> pieces = toCome(source, monitor);
    if (pieces == null) {
      return subchain.eliminate(rates, monitor).differentiate(reward, weight, slopes, monitor);
    }
    double[] toCome = new double[outside >= 0 ? subchain.states() : 0];
    for (double[] piece : pieces) {
      addSlopes(piece, weight * unit(), slopes);
      for (int place = 0; outside >= 0 && place < flow.length; place++) {
        if (place != outside) {
          toCome[layout.order()[place]] += piece[place] - piece[outside];
        }
      }
    }
    return toCome;
  }

  /** Makes the mean reward of a jump 0, at the cost of one node. */
  private void centre(double[] source, int place) {
    double mean = 0;
    for (int i = 0; i < flow.length; i++) {
      mean += flow[i] * source[i];
    }
    source[place] -= mean / flow[place];
  }

  /**
   * The reward to come as a sum of ever smaller pieces, each of which mends the residual of those
   * before; null if they do not converge. A residual t changes a derivative by the logarithm of a
   * rate by about the growth of errors times the sum of flow times |t|, at most.
   */
  private @Nullable List<double[]> toCome(double[] source, Monitor monitor) {
    double tolerance = SLOPE_ACCURACY * Flows.weighted(source, flow) / growth;
    JumpMatrix onward = jumps.transposed();
    boolean sweeping = method == SubchainMethod.SWEEPS;
    Relaxation relaxation =
        sweeping
            ? new GaussSeidel(onward, false, monitor)
            : new MultilevelGmres(jumps, flow, true, monitor);
    List<double[]> pieces = new ArrayList<>();
    double[] residual = source;
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      centre(residual, Sums.largest(flow));
      double size = Flows.weighted(residual, flow);
      if (size <= tolerance) {
        return pieces;
      }
      double[] piece = new double[flow.length];
      double goal = Math.max(tolerance / 2, size * Math.min(0.1, 1e-12 + 1e-14 * growth));
      if (relaxation.improve(piece, residual, r -> Flows.weighted(r, flow), goal)) {
        pieces.add(piece);
        residual = onward.shortfall(piece, residual);
      } else if (sweeping) {
        sweeping = false;
        relaxation = new MultilevelGmres(jumps, flow, true, monitor);
      } else {
        return null;
      }
    }
    return null;
  }

  private void addSlopes(double[] toCome, double factor, double[] slopes) {
    int[] first = jumps.first();
    int[] from = jumps.column();
    int[] rateIndex = layout.incoming().rateIndex();
    double[] occupancy = new double[flow.length];
    Arrays.setAll(occupancy, place -> factor * flow[place] * stays[place]);
    for (int place = 0; place < flow.length; place++) {
      for (int edge = first[place]; edge < first[place + 1]; edge++) {
        if (rateIndex[edge] >= 0) {
          slopes[rateIndex[edge]] += occupancy[from[edge]] * (toCome[place] - toCome[from[edge]]);
        }
      }
    }
  }
}
