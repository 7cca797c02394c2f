package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.ugf.Levels;

/**
 * Units that are interchangeable, and their cells in a joint state. One unit has one cell, which
 * holds its state. Several have a cell for each state, which counts them.
 */
final class UnitGroup {
  /** The states of a unit in a block with standby. */
  static final int RUNNING = 0;

  static final int WAITING = 1;
  static final int FAILED = 2;

  /** A transition of one unit. A repair goes on only while the unit has a crew. */
  record Move(int from, int to, Formula rate, boolean isRepair) {}

  /** Receives how many of the units are in a state. */
  interface Occupied {
    void accept(int unitState, int count);
  }

  private final Component unit;
  private final int size;
  private final int offset;
  private final double[] levels;
  private final List<List<Move>> movesFrom = new ArrayList<>();

  private UnitGroup(Component unit, int size, int offset, double[] levels, List<Move> moves) {
    this.unit = unit;
    this.size = size;
    this.offset = offset;
    this.levels = levels;
    for (int state = 0; state < levels.length; state++) {
      movesFrom.add(new ArrayList<>(2));
    }
    moves.forEach(move -> movesFrom.get(move.from()).add(move));
  }

  /** Units that follow their own chain. */
  static UnitGroup of(Component unit, int size, int offset, boolean underCrews) {
    unit.requireFixedLevels();
    return new UnitGroup(unit, size, offset, unit.performance(), moves(unit, underCrews));
  }

  /** Units of a block with standby. A repair ends in waiting, from where the block may go on. */
  static UnitGroup inStandby(Component component, int size, int offset, Formula dormancy) {
    component.requireFixedLevels();
    UpAndDown unit = UpAndDown.require(component, "The column 'running'");
    List<Move> moves = new ArrayList<>();
    if (!unit.failure().isZero()) {
      moves.add(new Move(RUNNING, FAILED, unit.failure(), false));
      if (!dormancy.isZero()) {
        moves.add(new Move(WAITING, FAILED, dormancy.times(unit.failure()), false));
      }
    }
    if (!unit.repair().isZero()) {
      moves.add(new Move(FAILED, WAITING, unit.repair(), true));
    }
    return new UnitGroup(component, size, offset, new double[] {unit.nominalLevel(), 0, 0}, moves);
  }

  /**
   * The transitions whose rate is not 0. Under crews, those to a higher performance are repairs.
   *
   * @throws UpstateException if, under crews, one leads to a level that is not plainly higher or
   *     lower
   */
  static List<Move> moves(Component unit, boolean underCrews) {
    Chain chain = unit.chain();
    Optional<UpAndDown> simple = UpAndDown.of(unit);
    List<Move> moves = new ArrayList<>();
    for (int from = 0; from < chain.states(); from++) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        Formula rate = unit.rates().get(chain.rateIndex()[edge]);
        int to = chain.target()[edge];
        if (!rate.isZero()) {
          boolean isRepair =
              underCrews && (simple.isPresent() ? to == simple.get().up() : rises(unit, from, to));
          moves.add(new Move(from, to, rate, isRepair));
        }
      }
    }
    return moves;
  }

  private static boolean rises(Component unit, int from, int to) {
    boolean fixed =
        !unit.performanceFormulas().containsKey(from)
            && !unit.performanceFormulas().containsKey(to);
    if (!fixed || Levels.same(unit.performance()[from], unit.performance()[to])) {
      throw new UpstateException(
          "The column 'crews' cannot tell whether the transition of "
              + Names.quote(unit.name())
              + " from "
              + Names.quote(unit.states().get(from))
              + " to "
              + Names.quote(unit.states().get(to))
              + " is a repair, which is one to a higher performance. Give the two states"
              + " performances that are different numbers, or take the unit out of the block with"
              + " the crews.");
    }
    return unit.performance()[to] > unit.performance()[from];
  }

  /**
   * Whether counting its copies loses nothing. With two states in need of repair, it matters which
   * copy is in which, as the earlier copy gets the crew.
   */
  static boolean canLump(Component unit, boolean underCrews) {
    return unit.chain().startStates().length == 1
        && moves(unit, underCrews).stream()
                .filter(Move::isRepair)
                .map(Move::from)
                .distinct()
                .count()
            <= 1;
  }

  /** Whether two units differ only in their names and those of their states. */
  static boolean areAlike(Component one, Component other) {
    Chain a = one.chain();
    Chain b = other.chain();
    return Arrays.equals(a.firstEdge(), b.firstEdge())
        && Arrays.equals(a.target(), b.target())
        && Arrays.equals(a.rateIndex(), b.rateIndex())
        && Arrays.equals(a.startStates(), b.startStates())
        && Arrays.equals(one.performance(), other.performance())
        && one.rates().equals(other.rates())
        && one.initial().equals(other.initial());
  }

  Component unit() {
    return unit;
  }

  int size() {
    return size;
  }

  int cells() {
    return size == 1 ? 1 : levels.length;
  }

  boolean isRepairable() {
    return movesFrom.stream().flatMap(List::stream).anyMatch(Move::isRepair);
  }

  double level(int unitState) {
    return levels[unitState];
  }

  List<Move> movesFrom(int unitState) {
    return movesFrom.get(unitState);
  }

  int count(int[] state, int unitState) {
    if (size == 1) {
      return state[offset] == unitState ? 1 : 0;
    }
    return state[offset + unitState];
  }

  void forEach(int[] state, Occupied action) {
    if (size == 1) {
      action.accept(state[offset], 1);
      return;
    }
    for (int unitState = 0; unitState < levels.length; unitState++) {
      if (state[offset + unitState] > 0) {
        action.accept(unitState, state[offset + unitState]);
      }
    }
  }

  /** Puts some units, which are nowhere yet, into a state. */
  void put(int[] state, int unitState, int count) {
    if (size > 1) {
      state[offset + unitState] += count;
    } else if (count > 0) {
      state[offset] = unitState;
    }
  }

  /** A copy of the joint state in which one unit has moved. */
  int[] moved(int[] state, int from, int to) {
    int[] next = state.clone();
    put(next, from, -1);
    put(next, to, 1);
    return next;
  }
}
