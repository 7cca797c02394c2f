package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Standby;
import org.upstate.engine.structure.SystemStructure;

/** The members of one block with standby, and how they are switched. Switching takes no time. */
final class StandbyPool {
  private static final Formula SURELY = Formula.constant(1);

  private final Standby standby;
  private final List<UnitGroup> groups = new ArrayList<>();

  /** By the number of failed starts j: q^j, and q^j (1 - q). */
  private final List<Formula> allFail = new ArrayList<>(List.of(SURELY));

  private final List<Formula> nextStarts = new ArrayList<>();

  /**
   * An empty pool for a block.
   *
   * @throws UpstateException if a member is a block or is shared, or too few members run
   */
  StandbyPool(Assembly block, SystemStructure structure) {
    standby = block.standby().orElseThrow();
    standby.check(block, structure);
    Formula fails = standby.startFailure();
    long tried = fails.isZero() ? 1 : block.size() - standby.running();
    DependenceLimit.SPARES.check((double) tried);
    for (int failed = 0; failed < tried; failed++) {
      Formula starts = fails.complement();
      nextStarts.add(starts.isZero() ? starts : allFail.get(failed).times(starts));
      allFail.add(fails.power(failed + 1));
    }
  }

  Formula dormancy() {
    return standby.dormancy();
  }

  /** Adds the next members in row order. */
  void add(UnitGroup group) {
    groups.add(group);
  }

  /** Lets the first members run, and the others wait. */
  void start(int[] state) {
    int left = standby.running();
    for (UnitGroup group : groups) {
      int running = Math.min(left, group.size());
      group.put(state, UnitGroup.RUNNING, running);
      group.put(state, UnitGroup.WAITING, group.size() - running);
      left -= running;
    }
  }

  /** Gives each state that the block reaches at once after a move, with its probability. */
  void settle(int[] state, UnitGroup moved, UnitGroup.Move move, BiConsumer<int[], Formula> next) {
    if (move.from() == UnitGroup.RUNNING) {
      trySpares(state, next);
    } else if (move.to() == UnitGroup.WAITING
        && groups.stream().mapToInt(group -> group.count(state, UnitGroup.RUNNING)).sum()
            < standby.running()) {
      next.accept(moved.moved(state, UnitGroup.WAITING, UnitGroup.RUNNING), SURELY);
    } else {
      next.accept(state, SURELY);
    }
  }

  private void trySpares(int[] state, BiConsumer<int[], Formula> next) {
    int[] left = state;
    int failed = 0;
    for (UnitGroup group : groups) {
      while (group.count(left, UnitGroup.WAITING) > 0) {
        next.accept(
            group.moved(left, UnitGroup.WAITING, UnitGroup.RUNNING), nextStarts.get(failed));
        if (standby.startFailure().isZero()) {
          return;
        }
        left = group.moved(left, UnitGroup.WAITING, UnitGroup.FAILED);
        failed++;
      }
    }
    next.accept(left, allFail.get(failed));
  }
}
