package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The states that a uniformization follows. What flows out of them, into their frontier, is either
 * dropped and counted as error, or makes the set grow. Each growth costs O(edges log states), and
 * adds at least 15% while there are states to add.
 */
final class ActiveStates {
  /** Growing by a share of the size keeps the cost of packing the matrix anew in bounds. */
  private static final double GROWTH = 0.15;

  private final KolmogorovEquations equations;
  private final TransitionGraph chain;
  private final double[] scales;
  private final BitSet members = new BitSet();
  private final Partition grouping;
  private int[] frontier = {};

  /** The members, sorted by group; group g has those from {@code firstOfGroup[g]} on. */
  private int[] byGroup = {};

  private int[] firstOfGroup = {};

  private record Candidate(int state, double flow) {}

  ActiveStates(KolmogorovEquations equations, Partition grouping, double[] scales) {
    this.grouping = grouping;
    this.equations = equations;
    this.chain = equations.chain();
    this.scales = scales;
    Arrays.stream(chain.startStates()).forEach(members::set);
    findFrontier();
    sortByGroup();
  }

  BitSet members() {
    return members;
  }

  /** Writes each part's sums over the groups into the array, and returns it. */
  double[] sumByGroup(double[][] vector, double[] sums) {
    for (int part = 0; part < vector.length; part++) {
      double[] entries = vector[part];
      int i = 0;
      for (int group = 0; group < grouping.groups(); group++) {
        double sum = 0;
        for (int end = firstOfGroup[group + 1]; i < end; i++) {
          sum += entries[byGroup[i]];
        }
        sums[part * grouping.groups() + group] = sum;
      }
    }
    return sums;
  }

  /** How much the frontier holds. Derivatives count in units of their scale. */
  double leak(double[][] vector) {
    double leak = 0;
    for (int state : frontier) {
      leak += size(vector, state);
    }
    return leak;
  }

  private double size(double[][] vector, int state) {
    double size = Math.abs(vector[0][state]);
    for (int part = 1; part < vector.length; part++) {
      size += Math.abs(vector[part][state]) / scales[part];
    }
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  void dropLeak(double[][] vector) {
    for (double[] part : vector) {
      for (int state : frontier) {
        part[state] = 0;
      }
    }
  }

  /**
   * Takes in so much of the frontier that the leak is at most as allowed, and then the states that
   * the flow is likeliest to reach next. That guess bears on the speed only.
   */
  void grow(double[][] vector, double allowed, Monitor monitor) {
    double[] sizes = Arrays.stream(frontier).mapToDouble(s -> size(vector, s)).sorted().toArray();
    double needed = Double.POSITIVE_INFINITY;
    double left = 0;
    for (int i = 0; i < sizes.length && left <= allowed; i++) {
      left += sizes[i];
      needed = sizes[i];
    }
    int wanted = 1 + (int) (GROWTH * members.cardinality());
    PriorityQueue<Candidate> queue = new PriorityQueue<>((a, b) -> Double.compare(b.flow, a.flow));
    for (int state : frontier) {
      Candidate candidate = new Candidate(state, size(vector, state));
      if (candidate.flow >= needed) {
        admit(candidate, queue);
        wanted--;
      } else {
        queue.add(candidate);
      }
    }
    while (wanted > 0 && !queue.isEmpty()) {
      monitor.checkCancelled();
      Candidate best = queue.remove();
      if (!members.get(best.state)) {
        admit(best, queue);
        wanted--;
      }
    }
    findFrontier();
    sortByGroup();
  }

  private void admit(Candidate candidate, PriorityQueue<Candidate> queue) {
    int state = candidate.state;
    members.set(state);
    RateMatrix rates = equations.matrix(0);
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      double rate = rates.inflow()[chain.rateIndex()[edge]];
      if (rate > 0 && !members.get(chain.target()[edge])) {
        double share = rate / Math.max(rate, rates.exit()[state]);
        queue.add(new Candidate(chain.target()[edge], candidate.flow * share));
      }
    }
  }

  private void sortByGroup() {
    int[] group = grouping.groupOfState();
    int[] states = members.stream().toArray();
    firstOfGroup = new int[grouping.groups() + 1];
    for (int state : states) {
      firstOfGroup[group[state]]++;
    }
    for (int g = 0; g < grouping.groups(); g++) {
      firstOfGroup[g + 1] += firstOfGroup[g];
    }
    byGroup = new int[states.length];
    // Late states, which tend to be the least likely, are added first.
    for (int state : states) {
      byGroup[--firstOfGroup[group[state]]] = state;
    }
  }

  private void findFrontier() {
    BitSet found = new BitSet();
    for (int state = members.nextSetBit(0); state >= 0; state = members.nextSetBit(state + 1)) {
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        if (!members.get(chain.target()[edge]) && equations.flows(chain.rateIndex()[edge])) {
          found.set(chain.target()[edge]);
        }
      }
    }
    frontier = found.stream().toArray();
  }
}
