package org.upstate.engine.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.model.Side;

/**
 * Every block is monotone. So a parameter that only raises performances and lowers demands, or only
 * does the opposite, gives each extreme of a measure with a trend at one of its ends.
 */
public final class MonotoneLevels {
  private MonotoneLevels() {}

  /** The part of the box in which each such parameter is at its end for that side. */
  public static List<Interval> narrow(LevelResponse response, List<Interval> box, Side side) {
    List<Interval> narrowed = new ArrayList<>(box);
    BitSet open = new BitSet();
    if (response.trend() != 0) {
      Arrays.stream(Boxes.free(box, response.levelParameters())).forEach(open::set);
      Arrays.stream(response.otherParameters()).forEach(open::clear);
    }
    Side helpful = response.trend() > 0 ? side : side.opposite();
    // With one parameter at its end, the slopes by another may have a sign.
    for (int before = -1; before != open.cardinality(); ) {
      before = open.cardinality();
      BitSet helps = new BitSet();
      BitSet harms = new BitSet();
      response.levels().forEach(level -> observe(level, narrowed, helps, harms));
      response.demands().forEach(demand -> observe(demand, narrowed, harms, helps));
      for (int place : open.stream().filter(i -> !(helps.get(i) && harms.get(i))).toArray()) {
        Side end = helps.get(place) ? helpful : helpful.opposite();
        narrowed.set(place, Interval.point(end.of(box.get(place))));
        open.clear(place);
      }
    }
    return narrowed;
  }

  /** Whether every level and demand is one number all over the box. */
  public static boolean areFixed(LevelResponse response, List<Interval> box) {
    return Boxes.free(box, response.levelParameters()).length == 0;
  }

  private static void observe(Formula formula, List<Interval> box, BitSet raise, BitSet lower) {
    for (int place : formula.parameters()) {
      Interval slopes = formula.slopes(box, place);
      if (slopes.high() > 0) {
        raise.set(place);
      }
      if (slopes.low() < 0) {
        lower.set(place);
      }
    }
  }
}
