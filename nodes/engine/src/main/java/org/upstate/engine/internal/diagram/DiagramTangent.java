package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;

/**
 * The derivative of a {@link DiagramPass} along one direction, in forward mode. For the gradient,
 * that is an exact product of the Hessian with a vector, at the cost of about three gradients.
 *
 * <p>A. Griewank and A. Walther, <i>Evaluating Derivatives</i>, 2nd edition, SIAM, 2008.
 */
final class DiagramTangent {
  private final DecisionDiagram diagram;
  private final double[][] p;
  private final double[][] dp;
  private final Monitor monitor;
  private final DiagramPass pass;
  private final double[][] dshares;

  /** The product of the sums before each variable and of those from it on, and their slopes. */
  private final double[] before;

  private final double[] dbefore;
  private final double[] from;
  private final double[] dfrom;

  /** Variables whose probabilities are all zero have no shares, and are moved one at a time. */
  private final List<Integer> empty;

  DiagramTangent(DecisionDiagram diagram, double[][] p, double[][] dp, Monitor monitor) {
    this.diagram = diagram;
    this.p = p;
    this.dp = dp;
    this.monitor = monitor;
    pass = new DiagramPass(diagram, p, monitor);
    double[] sums = pass.sums;
    int count = sums.length;
    empty = IntStream.range(0, count).filter(v -> sums[v] == 0).boxed().toList();
    double[] dsums = new double[count];
    dshares = new double[count][];
    for (int v = 0; v < count; v++) {
      dshares[v] = new double[p[v].length];
      if (sums[v] != 0) {
        dsums[v] = Arrays.stream(dp[v]).sum();
        for (int b = 0; b < p[v].length; b++) {
          dshares[v][b] = (dp[v][b] - pass.shares[v][b] * dsums[v]) / sums[v];
        }
      }
    }
    before = new double[count + 1];
    dbefore = new double[count + 1];
    from = new double[count + 1];
    dfrom = new double[count + 1];
    before[0] = 1;
    from[count] = 1;
    for (int v = 0; v < count; v++) {
      before[v + 1] = before[v] * sums[v];
      dbefore[v + 1] = dbefore[v] * sums[v] + before[v] * dsums[v];
      int u = count - 1 - v;
      from[u] = from[u + 1] * sums[u];
      dfrom[u] = dfrom[u + 1] * sums[u] + from[u + 1] * dsums[u];
    }
  }

  double[] probabilities() {
    double[] reach = pass.reach();
    double[] dreach = dreach(reach);
    double[] slope = new double[diagram.terminals()];
    Arrays.setAll(slope, i -> dreach[i] * from[0] + reach[i] * dfrom[0]);
    if (empty.size() == 1) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Sums.add(slope, sign, moved(empty.get(0), sign).probabilities());
      }
    }
    return slope;
  }

  double[][] gradient(double[] weights, double[] dweights) {
    double[] reach = pass.reach();
    double[] means = pass.means(weights);
    double[] dmeans = Arrays.copyOf(dweights, means.length);
    pass.pullUp(means, dshares, dmeans);
    pass.pullUp(dmeans, pass.shares, dmeans);
    double[][] value = pass.conditional(reach, means);
    double[][] byReach = pass.conditional(dreach(reach), means);
    double[][] slope = pass.conditional(reach, dmeans);
    double[] byShares = pass.skipped(reach, dshares, means);
    for (int v = 0; v < slope.length; v++) {
      double others = before[v] * from[v + 1];
      double dothers = dbefore[v] * from[v + 1] + before[v] * dfrom[v + 1];
      for (int b = 0; b < slope[v].length; b++) {
        slope[v][b] = (slope[v][b] + byReach[v][b] + byShares[v]) * others + value[v][b] * dothers;
      }
    }
    // With more than two, each entry of the gradient keeps a factor of zero.
    if (empty.size() <= 2) {
      empty.forEach(v -> addMoved(slope, v, weights));
    }
    return slope;
  }

  private void addMoved(double[][] slope, int v, double[] weights) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[][] gradient = moved(v, sign).gradient(weights);
      for (int u = 0; u < slope.length; u++) {
        Sums.add(slope[u], u == v ? 0 : sign, gradient[u]);
      }
    }
  }

  /** Results are linear in each variable, so the part of its slope with one sign can replace it. */
  private DiagramPass moved(int v, int sign) {
    double[][] at = p.clone();
    at[v] = Arrays.stream(dp[v]).map(slope -> Math.max(0, sign * slope)).toArray();
    return new DiagramPass(diagram, at, monitor);
  }

  private double[] dreach(double[] reach) {
    double[] dreach = new double[reach.length];
    pass.pushDown(reach, dshares, dreach);
    pass.pushDown(dreach, pass.shares, dreach);
    return dreach;
  }
}
