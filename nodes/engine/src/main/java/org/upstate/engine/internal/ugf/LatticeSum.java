package org.upstate.engine.internal.ugf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.LatticeStep;
import org.upstate.engine.internal.Sums;

/**
 * The sum of members whose levels share a step: shift and add over a dense array. It costs the
 * members' levels times the span of the sum, at most.
 *
 * <p>G. Levitin, <i>The Universal Generating Function in Reliability Analysis and Optimization</i>,
 * Springer, 2005.
 */
final class LatticeSum extends UgfTerm {
  private final List<UgfTerm> members;

  /** For each member, its levels as steps above its lowest. */
  private final int[][] offsets;

  /** The sum's levels as steps above its lowest. */
  private final int[] points;

  private LatticeSum(
      int id, double[] levels, List<UgfTerm> members, int[][] offsets, int[] points) {
    super(id, levels);
    this.members = members;
    this.offsets = offsets;
    this.points = points;
  }

  /** How many steps lie between the term's lowest and highest level. */
  static long span(UgfTerm term, LatticeStep step) {
    return step.count(term.levels[term.levels.length - 1]) - step.count(term.levels[0]);
  }

  static LatticeSum of(int id, List<UgfTerm> terms, LatticeStep step, Monitor monitor) {
    // A member costs its levels times the span so far, so those with least span per level go first.
    List<UgfTerm> members = new ArrayList<>(terms);
    members.sort(Comparator.comparingDouble(t -> (double) span(t, step) / t.levels.length));
    int[][] offsets = new int[members.size()][];
    long origin = 0;
    for (int m = 0; m < offsets.length; m++) {
      double[] own = members.get(m).levels;
      long lowest = step.count(own[0]);
      offsets[m] = new int[own.length];
      Arrays.setAll(offsets[m], i -> (int) (step.count(own[i]) - lowest));
      origin += lowest;
    }
    int[] points = reachable(offsets, monitor);
    double[] levels = new double[points.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = step.level(origin + points[i]);
    }
    return new LatticeSum(id, levels, members, offsets, points);
  }

  /** The sums that can occur. An evenly spaced run of offsets is added by doubling. */
  private static int[] reachable(int[][] offsets, Monitor monitor) {
    BigInteger sums = BigInteger.ONE;
    for (int[] own : offsets) {
      BigInteger next = BigInteger.ZERO;
      int start = 0;
      while (start < own.length) {
        monitor.checkCancelled();
        int gap = start + 1 < own.length ? own[start + 1] - own[start] : 0;
        int length = 1;
        while (start + length < own.length && own[start + length] == own[start] + length * gap) {
          length++;
        }
        BigInteger run = sums.shiftLeft(own[start]);
        for (int done = 1; done < length; done *= 2) {
          run = run.or(run.shiftLeft(Math.min(done, length - done) * gap));
        }
        next = start == 0 ? run : next.or(run);
        start += length;
      }
      sums = next;
    }
    return IntStream.range(0, sums.bitLength()).filter(sums::testBit).toArray();
  }

  @Override
  double[] evaluate(EvaluationPass pass) {
    Convolution sum = new Convolution(points[points.length - 1] + 1);
    for (int m = 0; m < offsets.length; m++) {
      sum.add(offsets[m], pass.value(members.get(m)), pass);
    }
    return sum.at(points);
  }

  @Override
  void differentiate(EvaluationPass pass, double[] slope) {
    distribute(pass, dense(slope), 0, offsets.length);
  }

  private double[] dense(double[] slope) {
    double[] dense = new double[points[points.length - 1] + 1];
    for (int i = 0; i < points.length; i++) {
      dense[points[i]] = slope[i];
    }
    return dense;
  }

  /**
   * Hands the slope by the sum of some members down to each. Halving needs no stored partial sums,
   * and costs a few evaluations in all.
   */
  private void distribute(EvaluationPass pass, double[] slope, int from, int to) {
    if (to - from == 1) {
      double[] own = pass.slope(members.get(from));
      for (int i = 0; i < own.length; i++) {
        own[i] += slope[offsets[from][i]];
      }
      return;
    }
    int middle = (from + to) >>> 1;
    distribute(pass, averageOver(pass, slope, middle, to), from, middle);
    distribute(pass, averageOver(pass, slope, from, middle), middle, to);
  }

  @Override
  double[] evaluateChange(EvaluationPass pass, EvaluationPass change) {
    double[] sum = {1};
    double[] speed = {0};
    for (int m = 0; m < offsets.length; m++) {
      speed = convolve(pass, speed, m);
      Sums.add(speed, 1, convolve(change, sum, m));
      sum = convolve(pass, sum, m);
    }
    double[] dense = speed;
    return Arrays.stream(points).mapToDouble(point -> dense[point]).toArray();
  }

  private double[] convolve(EvaluationPass pass, double[] sum, int member) {
    int[] own = offsets[member];
    double[] weights = pass.value(members.get(member));
    double[] next = new double[sum.length + own[own.length - 1]];
    for (int j = 0; j < own.length; j++) {
      for (int i = 0; i < sum.length; i++) {
        next[i + own[j]] += Math.abs(sum[i]) < NEGLIGIBLE ? 0 : weights[j] * sum[i];
      }
      pass.spend(sum.length);
    }
    return next;
  }

  @Override
  void differentiateChange(EvaluationPass pass, EvaluationPass change) {
    double[][] dense = {dense(pass.slope(this)), dense(change.slope(this))};
    distributeChange(pass, change, dense, 0, offsets.length);
  }

  /** As {@link #distribute}, for a slope and its change. */
  private void distributeChange(
      EvaluationPass pass, EvaluationPass change, double[][] slope, int from, int to) {
    if (to - from == 1) {
      distribute(change, slope[1], from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    distributeChange(pass, change, averageChange(pass, change, slope, middle, to), from, middle);
    distributeChange(pass, change, averageChange(pass, change, slope, from, middle), middle, to);
  }

  private double[][] averageChange(
      EvaluationPass pass, EvaluationPass change, double[][] slope, int from, int to) {
    double[] value = slope[0];
    double[] speed = slope[1];
    for (int m = to - 1; m >= from; m--) {
      speed = averageOver(pass, speed, m, m + 1);
      Sums.add(speed, 1, averageOver(change, value, m, m + 1));
      value = averageOver(pass, value, m, m + 1);
    }
    return new double[][] {value, speed};
  }

  private double[] averageOver(EvaluationPass pass, double[] slope, int from, int to) {
    double[] current = slope;
    for (int m = to - 1; m >= from; m--) {
      int[] own = offsets[m];
      double[] weights = pass.value(members.get(m));
      double[] next = new double[current.length - own[own.length - 1]];
      for (int j = 0; j < own.length; j++) {
        if (weights[j] != 0) {
          for (int i = 0; i < next.length; i++) {
            next[i] += weights[j] * current[i + own[j]];
          }
          pass.spend(next.length);
        }
      }
      current = next;
    }
    return current;
  }
}
