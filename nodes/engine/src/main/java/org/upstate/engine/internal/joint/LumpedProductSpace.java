package org.upstate.engine.internal.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.upstate.engine.Limit;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;

/**
 * The states of independent members, of which those of one kind are interchangeable. Lumped, n
 * members of s states have C(n + s - 1, n) states, and not s^n.
 *
 * <p>P. Buchholz, "Exact and ordinary lumpability in finite Markov chains", <i>Journal of Applied
 * Probability</i> 31(1), 59-75, 1994.
 */
abstract class LumpedProductSpace implements StateSpace {
  private static final int STATES_BETWEEN_CHECKS = 1024;

  private record Partial(OccupancyCounts occupancy, Formula probability) {}

  final List<StateSpace> kinds;
  final int[] counts;
  private final int[] homes;
  private final List<OccupancyCounts> states = new ArrayList<>();
  private final Map<OccupancyCounts, Integer> numbers = new HashMap<>();
  private long entries;

  LumpedProductSpace(List<StateSpace> kinds, int[] counts) {
    this.kinds = kinds;
    this.counts = counts;
    homes = kinds.stream().mapToInt(StateSpace::home).toArray();
    states.add(OccupancyCounts.EMPTY);
    numbers.put(OccupancyCounts.EMPTY, 0);
  }

  /** The members that are not in their home state. */
  final OccupancyCounts away(int state) {
    return states.get(state);
  }

  @Override
  public int home() {
    return 0;
  }

  @Override
  public List<Start> starts() {
    List<Partial> partials = List.of(new Partial(OccupancyCounts.EMPTY, Formula.constant(1)));
    for (int kind = 0; kind < counts.length; kind++) {
      List<Start> starts = kinds.get(kind).starts();
      if (starts.size() > 1) {
        // Beyond this, the binomial coefficients overflow.
        Limit.UNCERTAIN_STARTS.check(counts[kind]);
      }
      checkStarts(
          partials.size()
              * CombinatoricsUtils.binomialCoefficientDouble(
                  counts[kind] + starts.size() - 1, counts[kind]));
      List<Partial> longer = new ArrayList<>();
      for (Partial partial : partials) {
        spread(partial, kind, starts, 0, counts[kind], longer);
      }
      partials = longer;
    }
    return partials.stream()
        .map(partial -> new Start(number(partial.occupancy()), partial.probability()))
        .toList();
  }

  private static void checkStarts(double ways) {
    if (ways > Limit.JOINT_STATES.most()) {
      throw new UpstateException(
          "Too many states in which a joint chain can start: the limit is "
              + Numbers.count(Limit.JOINT_STATES.most())
              + ". Let more of its units start in one state.");
    }
  }

  /**
   * Every way to put the members that are left into the start states from {@code first} on: a
   * multinomial.
   */
  private void spread(
      Partial partial, int kind, List<Start> starts, int first, int left, List<Partial> results) {
    if (left == 0) {
      results.add(partial);
      return;
    }
    for (int index = first; index < starts.size(); index++) {
      Start start = starts.get(index);
      for (int taken = index == starts.size() - 1 ? left : 1; taken <= left; taken++) {
        Formula ways = Formula.constant(CombinatoricsUtils.binomialCoefficientDouble(left, taken));
        Formula probability =
            partial.probability().times(ways.times(start.probability().power(taken)));
        spread(
            new Partial(plus(partial.occupancy(), kind, start.state(), taken), probability),
            kind,
            starts,
            index + 1,
            left - taken,
            results);
      }
    }
  }

  @Override
  public void moves(int state, Moves moves) {
    OccupancyCounts occupancy = away(state);
    int entry = 0;
    for (int kind = 0; kind < counts.length; kind++) {
      int atHome = counts[kind];
      for (; entry < occupancy.size() && occupancy.kind(entry) == kind; entry++) {
        atHome -= occupancy.count(entry);
        move(occupancy, kind, occupancy.state(entry), occupancy.count(entry), moves);
      }
      if (atHome > 0) {
        move(occupancy, kind, homes[kind], atHome, moves);
      }
    }
  }

  /** Kinds multiply. Members of one kind are counted as if they left home one after another. */
  @Override
  public double between(int state) {
    OccupancyCounts occupancy = away(state);
    double product = 1;
    double ofKind = 1;
    for (int entry = 0; entry < occupancy.size(); entry++) {
      int kind = occupancy.kind(entry);
      double own = kinds.get(kind).between(occupancy.state(entry));
      if (own == 0) {
        return 0;
      }
      ofKind += occupancy.count(entry) * (own - 1);
      if (entry + 1 == occupancy.size() || occupancy.kind(entry + 1) != kind) {
        product *= ofKind;
        ofKind = 1;
      }
    }
    return product;
  }

  /** The moves of any one of the members of a kind that are in the same state. */
  private void move(OccupancyCounts occupancy, int kind, int from, int count, Moves moves) {
    OccupancyCounts others = plus(occupancy, kind, from, -1);
    kinds
        .get(kind)
        .moves(
            from,
            (target, rate, copies) -> {
              int known = states.size();
              boolean kept =
                  moves.accept(number(plus(others, kind, target, 1)), rate, copies * count);
              if (!kept && states.size() > known) {
                forgetLatest();
              }
              return kept;
            });
  }

  /** Failed states can outnumber the working ones by far, so they must take no memory. */
  private void forgetLatest() {
    OccupancyCounts latest = states.remove(states.size() - 1);
    numbers.remove(latest);
    entries -= latest.size();
  }

  private OccupancyCounts plus(OccupancyCounts occupancy, int kind, int state, int change) {
    return state == homes[kind] ? occupancy : occupancy.plus(kind, state, change);
  }

  private int number(OccupancyCounts occupancy) {
    Integer known = numbers.get(occupancy);
    if (known != null) {
      return known;
    }
    numbers.put(occupancy, states.size());
    states.add(occupancy);
    entries += occupancy.size();
    if (states.size() % STATES_BETWEEN_CHECKS == 0) {
      Limit.checkMemory(400.0 * states.size() + 16.0 * entries, "The joint chain");
    }
    return states.size() - 1;
  }
}
