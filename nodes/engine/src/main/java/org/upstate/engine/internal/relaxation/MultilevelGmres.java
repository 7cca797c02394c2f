package org.upstate.engine.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;

/**
 * For chains that mix slowly: GMRES, preconditioned by sweeps over the nodes, their {@link
 * Aggregation}, that of the aggregates, and so on. A cycle costs O(edges) on each of at most
 * log2(nodes) levels.
 *
 * <p>G. Horton and S. T. Leutenegger, "A multi-level solution algorithm for steady-state Markov
 * chains", <i>Proceedings of ACM SIGMETRICS</i>, 191-200, 1994.
 */
public final class MultilevelGmres implements Relaxation {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_IDLE_ROUNDS = 5;

  private final List<JumpMatrix> matrices = new ArrayList<>();
  private final List<Aggregation> levels = new ArrayList<>();
  private final boolean transposed;
  private final Monitor monitor;
  private final double[] flow;

  /** The typical size of each unknown. */
  private final double[] scale;

  /**
   * Builds the levels.
   *
   * @param transposed whether the unknown is a reward to come, and not a flow
   */
  public MultilevelGmres(JumpMatrix jumps, double[] flow, boolean transposed, Monitor monitor) {
    checkMemory(jumps);
    this.transposed = transposed;
    this.monitor = monitor;
    this.flow = flow;
    matrices.add(transposed ? jumps.transposed() : jumps);
    Aggregation aggregation = Aggregation.of(jumps, flow);
    while (aggregation != null) {
      monitor.checkCancelled();
      levels.add(aggregation);
      matrices.add(transposed ? aggregation.jumps().transposed() : aggregation.jumps());
      aggregation = Aggregation.of(aggregation.jumps(), aggregation.flow());
    }
    scale = new double[flow.length];
    Arrays.setAll(
        scale, i -> transposed ? 1 / Math.sqrt(flow[i] + Flows.FLOOR) : flow[i] + Flows.FLOOR);
  }

  private static void checkMemory(JumpMatrix jumps) {
    double vectors = 22 + Gmres.mostSteps(jumps.size());
    Limit.checkMemory(
        70.0 * jumps.column().length + vectors * Double.BYTES * jumps.size(),
        "Solving a large chain that mixes slowly");
  }

  /** Brings a rough flow near to balance, and tells whether it got there. */
  public static boolean balance(JumpMatrix jumps, double[] flow, Monitor monitor) {
    checkMemory(jumps);
    double[] none = new double[flow.length];
    Headway headway = new Headway();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      monitor.step(round, MOST_ROUNDS);
      double[] change = flow.clone();
      rescale(jumps, flow, monitor);
      Sums.add(change, -1, flow);
      // A linear correction cannot mend a flow that is still wrong by orders of magnitude.
      if (Flows.relative(change, flow) < 0.5 || round >= MOST_ROUNDS / 3) {
        double[] step =
            new MultilevelGmres(jumps, flow, false, monitor)
                .correction(jumps.imbalance(flow, none), 1e-6);
        double size = Flows.relative(step, flow);
        Arrays.setAll(flow, i -> Math.max(flow[i] + step[i], flow[i] / 16));
        Flows.normalize(flow);
        if (size < 1e-8 || headway.hasStalled(size)) {
          return size < 1e-8;
        }
      }
    }
    return false;
  }

  /**
   * Scales each aggregate as the next level says. Nothing is subtracted, so flows stay positive.
   */
  private static void rescale(JumpMatrix jumps, double[] flow, Monitor monitor) {
    monitor.checkCancelled();
    double[] none = new double[flow.length];
    jumps.sweepBothWays(flow, none);
    Flows.normalize(flow);
    Aggregation aggregation = Aggregation.of(jumps, flow);
    if (aggregation != null) {
      rescale(aggregation.jumps(), aggregation.flow(), monitor);
      Arrays.setAll(
          flow, i -> aggregation.share()[i] * aggregation.flow()[aggregation.aggregateOf()[i]]);
    }
    jumps.sweepBothWays(flow, none);
    Flows.normalize(flow);
  }

  @Override
  public boolean improve(
      double[] v, double[] source, ToDoubleFunction<double[]> size, double tolerance) {
    Headway headway = new Headway();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] residual = matrices.get(0).residual(v, source);
      double now = size.applyAsDouble(residual);
      if (now <= tolerance || (round > 0 && headway.hasStalled(now))) {
        return now <= tolerance;
      }
      Sums.add(v, 1, correction(residual, Math.max(1e-8, 1e-3 * tolerance / now)));
    }
    return false;
  }

  private double[] correction(double[] residual, double reduction) {
    double[] none = new double[scale.length];
    double[] solution =
        Gmres.solve(
            scaled -> {
              double[] v = new double[scale.length];
              Arrays.setAll(v, i -> -scaled[i] * scale[i]);
              return precondition(matrices.get(0).residual(v, none));
            },
            precondition(residual),
            reduction);
    Arrays.setAll(solution, i -> solution[i] * scale[i]);
    return solution;
  }

  private double[] precondition(double[] residual) {
    double[] v = cycle(0, residual);
    // Solutions differ by a multiple of the flow, or by a constant. Keep that part from growing.
    double mean = 0;
    for (int i = 0; i < v.length; i++) {
      mean += transposed ? flow[i] * v[i] : v[i];
    }
    for (int i = 0; i < v.length; i++) {
      v[i] = (v[i] - (transposed ? mean : mean * flow[i])) / scale[i];
    }
    return v;
  }

  private double[] cycle(int level, double[] source) {
    monitor.checkCancelled();
    JumpMatrix matrix = matrices.get(level);
    double[] v = new double[source.length];
    matrix.sweep(v, source, transposed);
    if (level < levels.size()) {
      int[] aggregateOf = levels.get(level).aggregateOf();
      double[] share = levels.get(level).share();
      double[] residual = matrix.residual(v, source);
      double[] gathered = new double[matrices.get(level + 1).size()];
      for (int i = 0; i < v.length; i++) {
        gathered[aggregateOf[i]] += transposed ? share[i] * residual[i] : residual[i];
      }
      double[] coarse = cycle(level + 1, gathered);
      for (int i = 0; i < v.length; i++) {
        v[i] += transposed ? coarse[aggregateOf[i]] : share[i] * coarse[aggregateOf[i]];
      }
    }
    matrix.sweep(v, source, !transposed);
    return v;
  }

  /** Notices when an error has not halved for several rounds. */
  private static final class Headway {
    private double best = Double.POSITIVE_INFINITY;
    private int idle;

    boolean hasStalled(double error) {
      if (error < best / 2) {
        best = error;
        idle = 0;
      }
      return ++idle > MOST_IDLE_ROUNDS;
    }
  }
}
