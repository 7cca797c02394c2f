package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.FillPattern;

/**
 * The implicit Euler step R = (I - h A)^-1, factored by sparse elimination, with its derivatives.
 * Each pivot is the sum of what leaves its state, so nothing is subtracted however long the step.
 * No state may gain probability. Vectors are in the pattern's order. Factoring costs the sum of the
 * squared degrees, and a step O(slots), for each part.
 *
 * <p>W. K. Grassmann, M. I. Taksar and D. P. Heyman, "Regenerative analysis and steady state
 * distributions for Markov chains", <i>Operations Research</i> 33(5), 1107-1116, 1985.
 */
final class Resolvent {
  private final FillPattern pattern;
  private final int[] firstSlot;
  private final int[] later;
  private final int parts;

  /** By part and slot: the probability that a state moves to its later neighbour. */
  private final double[][] onward;

  /** By part and slot: h times the rate from the later neighbour. */
  private final double[][] back;

  /** By part and state: the probability of going to no later neighbour. */
  private final double[][] ending;

  private final double[][] pivot;

  Resolvent(KolmogorovEquations equations, FillPattern pattern) {
    this.pattern = pattern;
    firstSlot = pattern.firstSlot();
    later = pattern.later();
    parts = equations.parts();
    onward = new double[parts][later.length];
    back = new double[parts][later.length];
    ending = new double[parts][pattern.order().length];
    pivot = new double[parts][pattern.order().length];
  }

  /** Factors anew, for the step h. */
  void factor(KolmogorovEquations equations, double h, Monitor monitor) {
    for (int part = 0; part < parts; part++) {
      load(equations.matrix(part), h, part);
    }
    int[] slotOf = new int[pattern.order().length];
    for (int k = 0; k < slotOf.length; k++) {
      monitor.checkCancelled();
      for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
        slotOf[later[slot]] = slot;
      }
      for (int part = 0; part < parts; part++) {
        bypass(k, slotOf, part, 0);
        if (part > 0) {
          bypass(k, slotOf, 0, part);
        }
        divide(k, part);
      }
    }
  }

  private void load(RateMatrix matrix, double h, int part) {
    Arrays.fill(onward[part], 0);
    Arrays.fill(back[part], 0);
    int[] rateIndex = matrix.chain().rateIndex();
    for (int edge = 0; edge < rateIndex.length; edge++) {
      int slot = pattern.slotOfEdge()[edge];
      (slot >= 0 ? onward : back)[part][slot >= 0 ? slot : ~slot] +=
          h * matrix.inflow()[rateIndex[edge]];
    }
    Arrays.setAll(ending[part], k -> (part == 0 ? 1 : 0) + h * matrix.loss()[pattern.order()[k]]);
  }

  /** Adds to state k its detours over earlier states, as a product of two parts. */
  private void bypass(int k, int[] slotOf, int left, int right) {
    double[] from = onward[right];
    double[] to = back[right];
    double[] ownFrom = onward[left + right];
    double[] ownTo = back[left + right];
    for (int use = pattern.firstUse()[k]; use < pattern.firstUse()[k + 1]; use++) {
      int earlier = pattern.user()[use];
      int slot = pattern.userSlot()[use];
      double into = back[left][slot];
      double outOf = onward[left][slot];
      ending[left + right][k] += into * ending[right][earlier];
      int end = into == 0 && outOf == 0 ? 0 : firstSlot[earlier + 1];
      for (int other = slot + 1; other < end; other++) {
        int own = slotOf[later[other]];
        ownFrom[own] += into * from[other];
        ownTo[own] += outOf * to[other];
      }
    }
  }

  private void divide(int k, int part) {
    double total = ending[part][k];
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      total += onward[part][slot];
    }
    pivot[part][k] = total;
    double change = part == 0 ? 0 : total;
    ending[part][k] = (ending[part][k] - change * ending[0][k]) / pivot[0][k];
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      onward[part][slot] = (onward[part][slot] - change * onward[0][slot]) / pivot[0][k];
    }
  }

  /** Replaces x by x R, in every part. */
  void apply(double[][] x) {
    int states = x[0].length;
    for (int part = 0; part < parts; part++) {
      for (int k = 0; k < states; k++) {
        spread(k, x[part][k], onward[0], x[part]);
        if (part > 0) {
          spread(k, x[0][k], onward[part], x[part]);
        }
      }
    }
    for (int part = 0; part < parts; part++) {
      for (int k = states - 1; k >= 0; k--) {
        double sum = x[part][k] + collect(k, back[0], x[part]);
        if (part > 0) {
          sum += collect(k, back[part], x[0]) - pivot[part][k] * x[0][k];
        }
        double value = sum / pivot[0][k];
        x[part][k] = Math.abs(value) < KolmogorovEquations.NEGLIGIBLE ? 0 : value;
      }
    }
  }

  private void spread(int k, double mass, double[] shares, double[] x) {
    int end = mass == 0 ? 0 : firstSlot[k + 1];
    for (int slot = firstSlot[k]; slot < end; slot++) {
      x[later[slot]] += mass * shares[slot];
    }
  }

  private double collect(int k, double[] rates, double[] x) {
    double sum = 0;
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      sum += rates[slot] * x[later[slot]];
    }
    return sum;
  }
}
