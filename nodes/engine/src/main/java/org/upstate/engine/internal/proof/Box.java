package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.fuzzy.Interval;

/**
 * An interval for every parameter.
 *
 * @param free the places of those in use whose interval is no point, rising
 */
record Box(List<Interval> sides, int[] free) {
  /** How far below its upper end a side that starts at zero is split. */
  private static final double FROM_ZERO = 1.0 / 8;

  /** The share of its first width at which such a side is split no further. */
  private static final double NARROWEST = 1e-20;

  static Box of(List<Interval> sides, int[] used) {
    return new Box(sides, Arrays.stream(used).filter(i -> !sides.get(i).isPoint()).toArray());
  }

  Interval side(int place) {
    return sides.get(place);
  }

  double[] centre() {
    return sides.stream().mapToDouble(side -> side.at(0.5)).toArray();
  }

  /** The logarithm of the ratio of a side's ends, or its like for a side that touches zero. */
  double extent(int place, Box whole) {
    Interval side = side(place);
    return side.low() > 0
        ? Math.log1p(side.width() / side.low())
        : 4 * Math.sqrt(side.width() / whole.side(place).width());
  }

  /** The two halves, on a logarithmic scale where there is one. None if the side is too narrow. */
  List<Box> halves(int place, Box whole) {
    Interval side = side(place);
    if (side.low() <= 0 && side.width() < NARROWEST * whole.side(place).width()) {
      return List.of();
    }
    double cut =
        side.low() > 0
            ? Math.sqrt(side.low()) * Math.sqrt(side.high())
            : side.at(side.low() == 0 ? FROM_ZERO : 0.5);
    return side.low() < cut && cut < side.high()
        ? List.of(
            with(place, new Interval(side.low(), cut)), with(place, new Interval(cut, side.high())))
        : List.of();
  }

  private Box with(int place, Interval side) {
    List<Interval> changed = new ArrayList<>(sides);
    changed.set(place, side);
    return new Box(changed, free);
  }
}
