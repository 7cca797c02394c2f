package org.upstate.engine.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.structure.Network.Arc;

/**
 * The frontier where capacities add up. For each subset of its vertices, a word holds the smallest
 * cut through the arcs so far that leaves just these on the source's side. At the end one word is
 * left: the smallest cut, which is the maximum flow. A step costs O(width * 2^width).
 *
 * <p>T. Hagerup, J. Katajainen, N. Nishimura and P. Ragde, "Characterizing multiterminal flow
 * networks and computing flows in networks of small treewidth", <i>Journal of Computer and System
 * Sciences</i> 57(3), 366-375, 1998.
 */
final class CutFrontier implements Frontier {
  private static final int WIDEST = 16;

  /** In place of a vertex's bit. A subset is read with this bit set, and the sink has none. */
  private static final int SOURCE = 1 << WIDEST;

  /** The most that the remaining arcs can carry from a vertex, and to it. */
  private record Rest(double out, double in) {}

  /**
   * What an arc does to a state.
   *
   * @param before the frontier's width before it, and during it with the vertices that it adds
   * @param leaving the bits of the vertices that no later arc touches, falling
   * @param rests of the vertices that stay
   * @param ends the rest from the source, and to the sink
   */
  private record Step(
      int before,
      int during,
      int tailBit,
      int headBit,
      boolean oneWay,
      int[] leaving,
      Rest[] rests,
      Rest ends) {}

  private final double enough;
  private final Step[] steps;
  private final double[] cuts;

  /**
   * Plans the steps.
   *
   * @param most the largest capacity of each arc
   * @param enough the flow from which on all are alike; it is finite
   */
  CutFrontier(List<Arc> arcs, int vertices, double[] most, double enough) {
    this.enough = enough;
    int sink = vertices - 1;
    Rest[][] restsAfter = restsAfter(arcs, vertices, most);
    int[] last = new int[vertices];
    for (int step = 0; step < arcs.size(); step++) {
      last[arcs.get(step).tail()] = step;
      last[arcs.get(step).head()] = step;
    }
    Rest[] rest = new Rest[vertices];
    Arrays.fill(rest, new Rest(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    List<Integer> frontier = new ArrayList<>();
    steps = new Step[arcs.size()];
    for (int step = 0; step < steps.length; step++) {
      Arc arc = arcs.get(step);
      int before = frontier.size();
      for (int vertex : new int[] {arc.tail(), arc.head()}) {
        if (vertex != 0 && vertex != sink && !frontier.contains(vertex)) {
          frontier.add(vertex);
        }
      }
      int during = frontier.size();
      if (during > WIDEST) {
        throw SweepLimits.tooWide(WIDEST, true);
      }
      int tailBit = bit(arc.tail(), frontier);
      int headBit = bit(arc.head(), frontier);
      rest[arc.tail()] = restsAfter[step][0];
      rest[arc.head()] = restsAfter[step][1];
      List<Integer> leaving = new ArrayList<>();
      for (int place = during - 1; place >= 0; place--) {
        if (last[frontier.get(place)] == step) {
          leaving.add(1 << place);
          frontier.remove(place);
        }
      }
      steps[step] =
          new Step(
              before,
              during,
              tailBit,
              headBit,
              arc.oneWay(),
              leaving.stream().mapToInt(Integer::intValue).toArray(),
              frontier.stream().map(vertex -> rest[vertex]).toArray(Rest[]::new),
              new Rest(rest[0].out(), rest[sink].in()));
    }
    cuts = new double[1 << Arrays.stream(steps).mapToInt(Step::during).max().orElse(0)];
  }

  private static int bit(int vertex, List<Integer> frontier) {
    int place = frontier.indexOf(vertex);
    return vertex == 0 ? SOURCE : place < 0 ? 0 : 1 << place;
  }

  /** For each arc, the rests of its tail and its head. Summed from the end, so nothing cancels. */
  private static Rest[][] restsAfter(List<Arc> arcs, int vertices, double[] most) {
    Rest[] rest = new Rest[vertices];
    Arrays.fill(rest, new Rest(0, 0));
    Rest[][] after = new Rest[arcs.size()][];
    for (int step = arcs.size() - 1; step >= 0; step--) {
      Arc arc = arcs.get(step);
      Rest tail = rest[arc.tail()];
      Rest head = rest[arc.head()];
      after[step] = new Rest[] {tail, head};
      double back = arc.oneWay() ? 0 : most[step];
      rest[arc.tail()] = new Rest(tail.out() + most[step], tail.in() + back);
      rest[arc.head()] = new Rest(head.out() + back, head.in() + most[step]);
    }
    return after;
  }

  @Override
  public int room() {
    return cuts.length;
  }

  @Override
  public int wordsAfter(int step) {
    return 1 << steps[step].rests().length;
  }

  @Override
  public long work(int step) {
    return (4L + steps[step].during()) << steps[step].during();
  }

  @Override
  public double advance(int index, long[] state, double capacity) {
    Step step = steps[index];
    int size = 1 << step.during();
    int known = (1 << step.before()) - 1;
    for (int subset = 0; subset < size; subset++) {
      boolean tail = ((subset | SOURCE) & step.tailBit()) != 0;
      boolean head = ((subset | SOURCE) & step.headBit()) != 0;
      boolean isCut = tail != head && (tail || !step.oneWay());
      cuts[subset] = Double.longBitsToDouble(state[subset & known]) + (isCut ? capacity : 0);
    }
    for (int bit : step.leaving()) {
      size /= 2;
      for (int subset = 0; subset < size; subset++) {
        int without = 2 * subset - (subset & (bit - 1));
        cuts[subset] = least(cuts[without], cuts[without + bit]);
      }
    }
    level(step.rests(), size);
    double ceiling =
        least(enough, least(cuts[0] + step.ends().out(), cuts[size - 1] + step.ends().in()));
    boolean isSettled = true;
    for (int subset = 0; subset < size; subset++) {
      isSettled &= cuts[subset] >= ceiling;
      state[subset] = Double.doubleToRawLongBits(least(cuts[subset], ceiling));
    }
    return isSettled ? ceiling : Double.NaN;
  }

  /**
   * Moving a vertex across the cut costs the remaining arcs no more than its rest. A word that is
   * dearer than that can be lowered without a change in any flow, and then more states are equal.
   */
  private void level(Rest[] rests, int size) {
    for (int place = 0; place < rests.length; place++) {
      int bit = 1 << place;
      double out = rests[place].out();
      double in = rests[place].in();
      for (int low = 0; low < size; low += 2 * bit) {
        for (int without = low; without < low + bit; without++) {
          double outside = cuts[without];
          cuts[without] = least(outside, cuts[without + bit] + out);
          cuts[without + bit] = least(cuts[without + bit], outside + in);
        }
      }
    }
  }

  /** Math.min is slower, for the sake of NaN and -0. */
  private static double least(double a, double b) {
    return a < b ? a : b;
  }
}
