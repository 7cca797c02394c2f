package org.upstate.engine.internal.importance;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Component;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.LevelSolution;

/**
 * Units whose probabilities are equal at any parameters, so that one solve serves them all. A
 * branch is one of their distinct levels, from the worst to the best.
 *
 * @param unit one of them
 * @param branchOfLevel for each of its {@link Behaviour#levels}
 */
public record UnitKind(Behaviour unit, int[] branchOfLevel, int branches) {
  static UnitKind of(Behaviour unit, double[] levels) {
    double[] distinct = Levels.distinct(levels);
    return new UnitKind(
        unit,
        Arrays.stream(levels).mapToInt(level -> Levels.indexOf(distinct, level)).toArray(),
        distinct.length);
  }

  /** Equal for units of one kind. */
  static Object key(Behaviour unit) {
    return unit.asMarkov().map(UnitKind::chainKey).orElse(unit.name());
  }

  private static Object chainKey(Component component) {
    Chain chain = component.chain();
    return List.of(
        IntBuffer.wrap(chain.firstEdge()),
        IntBuffer.wrap(chain.target()),
        IntBuffer.wrap(chain.rateIndex()),
        IntBuffer.wrap(chain.startStates()),
        IntBuffer.wrap(component.byLevel().groupOfState()),
        component.rates(),
        component.initial());
  }

  /** The probability of each branch. */
  double[] probabilities(LevelSolution solution, int time) {
    return Sums.gather(solution.values(time), branchOfLevel, branches);
  }

  /** The derivatives of the probability of some neighbouring branches, both ends included. */
  double[] derivatives(LevelSolution solution, int time, int from, int to) {
    return solution.derivatives(
        time, IntStream.of(branchOfLevel).mapToDouble(b -> from <= b && b <= to ? 1 : 0).toArray());
  }
}
