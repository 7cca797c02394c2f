package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.When;

/**
 * The units of a system by {@link UnitKind}. The probabilities of all their branches stand in one
 * array, kind after kind.
 */
public final class UnitKinds {
  private final List<UnitKind> kinds = new ArrayList<>();
  private final int[] kindOfUnit;
  private final int[] offsets;

  /** Takes the numbers of each unit's {@link Behaviour#levels}. */
  public UnitKinds(List<Behaviour> units, List<double[]> levels) {
    kindOfUnit = new int[units.size()];
    Map<Object, Integer> known = new HashMap<>();
    for (int unit = 0; unit < units.size(); unit++) {
      kindOfUnit[unit] = known.computeIfAbsent(UnitKind.key(units.get(unit)), any -> kinds.size());
      if (kindOfUnit[unit] == kinds.size()) {
        kinds.add(UnitKind.of(units.get(unit), levels.get(unit)));
      }
    }
    offsets = new int[kinds.size() + 1];
    for (int kind = 0; kind < kinds.size(); kind++) {
      offsets[kind + 1] = offsets[kind] + kinds.get(kind).branches();
    }
  }

  public int count() {
    return kinds.size();
  }

  public UnitKind get(int kind) {
    return kinds.get(kind);
  }

  public int kindOf(int unit) {
    return kindOfUnit[unit];
  }

  /** Where the branches of a kind begin. For {@link #count}, the length of the array. */
  public int offset(int kind) {
    return offsets[kind];
  }

  /** For each time, or for the long run, the probabilities of all branches. */
  public double[][] probabilities(When when, double[] point, Monitor monitor) {
    double[][] all = new double[Math.max(1, when.times().length)][offsets[count()]];
    Parallel.forEach(
        count(),
        index -> {
          monitor.checkCancelled();
          UnitKind kind = kinds.get(index);
          LevelSolution solution =
              kind.unit().solver(when).solve(PointAssignment.of(point), null, monitor);
          for (int time = 0; time < all.length; time++) {
            System.arraycopy(
                kind.probabilities(solution, time), 0, all[time], offsets[index], kind.branches());
          }
        });
    return all;
  }
}
