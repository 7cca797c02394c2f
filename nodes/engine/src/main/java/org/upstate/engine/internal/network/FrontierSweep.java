package org.upstate.engine.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.LevelArithmetic;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Arc;

/**
 * Builds the decision diagram of a network's flow from the top, one member at a time. Choices that
 * leave the same {@link Frontier} become one node, so the cost is linear in the network's length
 * and exponential only in its width. A member on several links is remembered until its last.
 *
 * <p>J. Kawahara, T. Inoue, H. Iwashita and S. Minato, "Frontier-based search for enumerating all
 * constrained subgraphs with compressed representation", <i>IEICE Transactions on Fundamentals</i>
 * E100-A(9), 1773-1784, 2017.
 */
public final class FrontierSweep {
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  /** The cost of finding a state in its table, in the operations of {@link Frontier#work}. */
  private static final int LOOKUP = 40;

  /**
   * The steps from one member's first arc up to the next one's.
   *
   * @param before the members that the states hold before it, and after it
   */
  private record Layer(int member, int first, int end, int[] before, int[] after) {}

  private final List<Arc> arcs;
  private final int[] memberOfStep;
  private final List<double[]> capacities;
  private final double enough;
  private final Frontier frontier;
  private final Monitor monitor;

  /** The present capacity of each member. */
  private final double[] chosen;

  private final Map<Double, Integer> flows = new LinkedHashMap<>();
  private long work;
  private long nextCheck;

  private FrontierSweep(Network network, List<double[]> levels, double asked, Monitor monitor) {
    this.monitor = monitor;
    // This also refuses a negative capacity.
    network.maxFlow(levels.stream().mapToDouble(own -> own[0]).toArray());
    double best =
        network.maxFlow(levels.stream().mapToDouble(own -> own[own.length - 1]).toArray());
    enough = Math.max(0, Math.min(asked, best));
    if (!Double.isFinite(enough)) {
      throw new UpstateException("A performance is too large to compute with. Use a larger unit.");
    }
    capacities =
        levels.stream().map(own -> Arrays.stream(own).map(this::capped).toArray()).toList();
    arcs = network.narrowOrder();
    memberOfStep = arcs.stream().mapToInt(Arc::member).toArray();
    chosen = capacities.stream().mapToDouble(own -> own[own.length - 1]).toArray();
    frontier =
        capacities.stream().flatMapToDouble(Arrays::stream).allMatch(c -> c == 0 || c == enough)
            ? new ReachabilityFrontier(arcs, network.vertices(), enough)
            : new CutFrontier(
                arcs,
                network.vertices(),
                IntStream.range(0, arcs.size()).mapToDouble(this::capacity).toArray(),
                enough);
  }

  /**
   * The diagram, whose variable i is the member at {@link SweepOrder#members}[i].
   *
   * @param memberLevels for each member, its levels, distinct and rising
   * @param enough a larger flow is given as this one
   * @throws UpstateException if a level is negative, or the network is too large
   */
  public static DecisionDiagram of(
      Network network, List<double[]> memberLevels, double enough, Monitor monitor) {
    return new FrontierSweep(network, memberLevels, enough, monitor)
        .sweep(SweepOrder.members(network));
  }

  private double capped(double level) {
    return LevelArithmetic.meets(level, enough) ? enough : level + 0.0;
  }

  private double capacity(int step) {
    return memberOfStep[step] == Network.PERFECT ? enough : chosen[memberOfStep[step]];
  }

  private DecisionDiagram sweep(int[] members) {
    int[] first = new int[members.length];
    int[] last = new int[members.length];
    for (int step = 0; step < arcs.size(); step++) {
      int mirrored = arcs.size() - 1 - step;
      note(last, step);
      note(first, mirrored);
    }
    List<int[]> branches = new ArrayList<>();
    StateTable states = new StateTable(frontier.room());
    states.number(new long[frontier.room()]);
    int[] held = {};
    double size = 0;
    for (int i = 0; i < members.length; i++) {
      int end = i + 1 < members.length ? first[members[i + 1]] : arcs.size();
      int[] after =
          IntStream.concat(Arrays.stream(held), IntStream.of(members[i]))
              .filter(member -> last[member] >= end)
              .toArray();
      size += (double) states.size() * capacities.get(members[i]).length;
      SweepLimits.checkBranches(size, frontier instanceof CutFrontier);
      StateTable next = new StateTable(frontier.wordsAfter(end - 1) + after.length);
      Layer layer = new Layer(members[i], i == 0 ? 0 : first[members[i]], end, held, after);
      branches.add(expand(layer, states, next));
      states = next;
      held = after;
    }
    return DecisionDiagram.ofLayers(
        Arrays.stream(members).map(member -> capacities.get(member).length).toArray(),
        branches,
        flows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        monitor);
  }

  private void note(int[] stepOfMember, int step) {
    if (memberOfStep[step] != Network.PERFECT) {
      stepOfMember[memberOfStep[step]] = step;
    }
  }

  /** For each state and each level of the member, the next state, or ~i for the i-th flow. */
  private int[] expand(Layer layer, StateTable states, StateTable next) {
    double[] own = capacities.get(layer.member());
    int[] branches = new int[states.size() * own.length];
    long[] state = new long[frontier.room() + layer.before().length + 1];
    int heldAt = states.words() - layer.before().length;
    long cost =
        LOOKUP
            + state.length
            - frontier.room()
            + IntStream.range(layer.first(), layer.end()).mapToLong(frontier::work).sum();
    for (int branch = 0; branch < branches.length; branch++) {
      int level = branch % own.length;
      if (level > 0 && own[level] == own[level - 1]) {
        branches[branch] = branches[branch - 1];
        continue;
      }
      states.read(branch / own.length, state);
      for (int i = 0; i < layer.before().length; i++) {
        chosen[layer.before()[i]] = Double.longBitsToDouble(state[heldAt + i]);
      }
      chosen[layer.member()] = own[level];
      branches[branch] = follow(layer, state, next);
      work += cost;
      if (work > nextCheck) {
        nextCheck = work + WORK_BETWEEN_CHECKS;
        monitor.checkCancelled();
        SweepLimits.check(next, work, frontier instanceof CutFrontier);
      }
    }
    return branches;
  }

  private int follow(Layer layer, long[] state, StateTable next) {
    for (int step = layer.first(); step < layer.end(); step++) {
      double flow = frontier.advance(step, state, capacity(step));
      if (!Double.isNaN(flow)) {
        return ~flows.computeIfAbsent(flow, key -> flows.size());
      }
    }
    int heldAt = next.words() - layer.after().length;
    for (int i = 0; i < layer.after().length; i++) {
      state[heldAt + i] = Double.doubleToRawLongBits(chosen[layer.after()[i]]);
    }
    return next.number(state);
  }
}
