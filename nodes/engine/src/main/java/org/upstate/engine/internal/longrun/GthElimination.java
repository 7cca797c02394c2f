package org.upstate.engine.internal.longrun;

import java.util.Arrays;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.FillPattern;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The elimination of Grassmann, Taksar and Heyman. Each state in turn is bypassed, and its total
 * rate is summed from its edges. Nothing is subtracted, so every occupancy keeps its relative
 * accuracy, whatever the rates. Numbers that leave the range of a double get a wide exponent. It
 * costs the sum of the squared degrees at elimination, at most O(states^3), and a gradient as much
 * again.
 *
 * <p>W. K. Grassmann, M. I. Taksar and D. P. Heyman, "Regenerative analysis and steady state
 * distributions for Markov chains", <i>Operations Research</i> 33(5), 1107-1116, 1985.
 */
final class GthElimination implements SubchainSolution {
  private final IrreducibleSubchain subchain;
  private final SubchainMethod method;
  private final FillPattern pattern;
  private final int[] firstSlot;
  private final int[] later;
  private final int last;

  /** By slot: the probability that the step moves to the neighbour. */
  private final WideExponentVector onward;

  /** By slot: the rate from the neighbour to the step. */
  private final WideExponentVector back;

  /** By step: one over the total rate. */
  private final WideExponentVector stay;

  private final WideExponentVector occupancy;

  /** Whether all exponents so far are 0, so that plain arithmetic will do. */
  private boolean narrow;

  GthElimination(
      IrreducibleSubchain subchain,
      SubchainMethod method,
      FillPattern pattern,
      SubchainRates rates,
      Monitor monitor) {
    this.method = method;
    this.subchain = subchain;
    this.pattern = pattern;
    firstSlot = pattern.firstSlot();
    later = pattern.later();
    last = subchain.nodes() - 1;
    onward = new WideExponentVector(later.length);
    back = new WideExponentVector(later.length);
    stay = new WideExponentVector(last);
    load(rates);
    int[] slotOf = new int[last + 1];
    for (int k = 0; k < last; k++) {
      enter(k, slotOf, monitor);
      for (int use = pattern.firstUse()[k]; use < pattern.firstUse()[k + 1]; use++) {
        bypass(pattern.userSlot()[use], firstSlot[pattern.user()[use] + 1], slotOf);
      }
      finish(k);
    }
    occupancy = substitute();
  }

  private void load(SubchainRates rates) {
    int[] rateIndex = subchain.graph().rateIndex();
    for (int edge = 0; edge < rateIndex.length; edge++) {
      int slot = pattern.slotOfEdge()[edge];
      double rate = rates.get(rateIndex[edge]);
      (slot >= 0 ? onward : back).add(slot >= 0 ? slot : ~slot, rate, 0);
    }
    narrow = onward.isNarrow(0, later.length) && back.isNarrow(0, later.length);
  }

  /** Notes where step k keeps each of its neighbours. */
  private void enter(int k, int[] slotOf, Monitor monitor) {
    if (k % 16 == 15) {
      monitor.step(k, last);
    }
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      slotOf[later[slot]] = slot;
    }
  }

  /** Adds the detours over an earlier step, between its neighbour in one slot and those after. */
  private void bypass(int slot, int end, int[] slotOf) {
    if (narrow) {
      double[] p = onward.digits();
      double[] q = back.digits();
      double into = q[slot];
      double outOf = p[slot];
      for (int other = slot + 1; other < end; other++) {
        int own = slotOf[later[other]];
        p[own] += into * p[other];
        q[own] += outOf * q[other];
      }
    } else {
      for (int other = slot + 1; other < end; other++) {
        int own = slotOf[later[other]];
        onward.addProduct(own, back, slot, onward, other);
        back.addProduct(own, onward, slot, back, other);
      }
    }
  }

  private void finish(int k) {
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      stay.add(k, onward.digits()[slot], onward.exponent(slot));
    }
    stay.set(k, 1 / stay.digits()[k], -stay.exponent(k));
    for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
      onward.multiply(slot, stay, k);
      back.set(slot, back.digits()[slot], back.exponent(slot));
    }
    narrow &= onward.isNarrow(firstSlot[k], firstSlot[k + 1]);
    narrow &= back.isNarrow(firstSlot[k], firstSlot[k + 1]);
  }

  private WideExponentVector substitute() {
    int[] order = pattern.order();
    WideExponentVector x = new WideExponentVector(last + 1);
    x.set(order[last], 1, 0);
    for (int k = last - 1; k >= 0; k--) {
      for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
        x.addProduct(order[k], x, order[later[slot]], back, slot);
      }
      x.multiply(order[k], stay, k);
    }
    if (!subchain.isOpen()) {
      x.normalize();
    }
    return x;
  }

  @Override
  public WideExponentVector occupancy() {
    return occupancy;
  }

  @Override
  public WarmStart warmStart() {
    return WarmStart.of(method);
  }

  @Override
  public double[] differentiate(double[] reward, double weight, double[] slopes, Monitor monitor) {
    WideExponentVector drop = drops(reward, monitor);
    TransitionGraph graph = subchain.graph();
    for (int state = 0; state < subchain.states(); state++) {
      double x = weight * occupancy.digits()[state];
      for (int edge = graph.firstEdge()[state]; edge < graph.firstEdge()[state + 1]; edge++) {
        int signed = pattern.slotOfEdge()[edge];
        int slot = signed >= 0 ? signed : ~signed;
        int power = occupancy.exponent(state) + drop.exponent(slot);
        double slope = WideExponentVector.narrow(x * drop.digits()[slot], power);
        slopes[graph.rateIndex()[edge]] += signed >= 0 ? -slope : slope;
      }
    }
    int inner = graph.firstEdge()[subchain.states()];
    double[] toCome = new double[graph.edges() - inner];
    Arrays.setAll(toCome, state -> drop.get(~pattern.slotOfEdge()[inner + state]));
    return toCome;
  }

  /**
   * The difference h_k - h_j for every slot, from h_k - h_j = r_k + sum of p_km (h_m - h_j), with
   * r_k the reward until a later step is reached. When a chain mixes slowly, h is huge and nearly
   * equal on neighbours, so that subtracting two of its values would leave only rounding.
   */
  private WideExponentVector drops(double[] reward, Monitor monitor) {
    WideExponentVector earned = new WideExponentVector(last + 1);
    WideExponentVector drop = new WideExponentVector(later.length);
    for (int k = 0; k < last; k++) {
      earned.add(k, reward[pattern.order()[k]], 0);
      earned.multiply(k, stay, k);
      for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
        earned.addProduct(later[slot], back, slot, earned, k);
        drop.set(slot, earned.digits()[k], earned.exponent(k));
      }
    }
    boolean plain = narrow && drop.isNarrow(0, later.length);
    int[] slotOf = new int[last + 1];
    for (int k = last - 1; k >= 0; k--) {
      enter(k, slotOf, monitor.withoutProgress());
      for (int use = pattern.firstUse()[k]; use < pattern.firstUse()[k + 1]; use++) {
        int end = firstSlot[pattern.user()[use] + 1];
        if (plain) {
          handDown(drop.digits(), pattern.userSlot()[use], end, slotOf);
        } else {
          handDown(drop, pattern.userSlot()[use], end, slotOf);
        }
      }
    }
    return drop;
  }

  /** Gives an earlier step the differences between its neighbour in one slot and those after. */
  private void handDown(double[] drop, int slot, int end, int[] slotOf) {
    double[] p = onward.digits();
    double sum = 0;
    for (int other = slot + 1; other < end; other++) {
      double between = drop[slotOf[later[other]]];
      drop[other] += p[slot] * between;
      sum += p[other] * between;
    }
    drop[slot] -= sum;
  }

  private void handDown(WideExponentVector drop, int slot, int end, int[] slotOf) {
    for (int other = slot + 1; other < end; other++) {
      int own = slotOf[later[other]];
      drop.addProduct(other, onward, slot, drop, own);
      drop.add(
          slot,
          -onward.digits()[other] * drop.digits()[own],
          onward.exponent(other) + drop.exponent(own));
    }
  }
}
