package org.upstate.engine.internal.allocation;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.fuzzy.Interval;

/**
 * The worst or the best value of each figure over a box, and whether one point gives them all. If
 * one does, it is the worst or best case of every design, since availability is monotone in each
 * figure.
 *
 * <p>Cost: one search for each distinct formula, which is one step where that is monotone.
 */
public final class FigureExtremes {
  private static final double ATTAINED = 1e-10;

  private final List<Interval> box;
  private final int sign;
  private final Map<Figure, Extreme> known = new HashMap<>();

  /**
   * A point that is extreme for as many figures as can be had.
   *
   * @param opposed the parameters that figures want at different values, or whose figure has no
   *     proven extreme
   * @param open those, and the parameters that share a figure with an open one
   */
  public record Common(double[] point, BitSet opposed, BitSet open) {}

  /** Takes a sign of 1 for the worst, and of -1 for the best. */
  public FigureExtremes(List<Interval> box, int sign) {
    this.box = box;
    this.sign = sign;
  }

  List<Interval> box() {
    return box;
  }

  int sign() {
    return sign;
  }

  /** No value of the figure passes this. */
  public double bound(Figure figure) {
    return extreme(figure).bound();
  }

  private Extreme extreme(Figure figure) {
    return known.computeIfAbsent(
        figure,
        each -> sign * each.harm() > 0 ? each.formula().highest(box) : each.formula().lowest(box));
  }

  /** Parameters that the figures do not use stay as in the given point. */
  public Common common(Collection<Figure> figures, double[] elsewhere) {
    double[] point = elsewhere.clone();
    BitSet placed = new BitSet();
    BitSet opposed = new BitSet();
    List<Figure> varying = figures.stream().filter(each -> !places(each).isEmpty()).toList();
    for (Figure figure : varying) {
      Extreme extreme = extreme(figure);
      for (int place : figure.formula().parameters()) {
        if (!placed.get(place)) {
          placed.set(place);
          point[place] = extreme.point()[place];
        }
        if (point[place] != extreme.point()[place] || !isAttained(figure, extreme)) {
          opposed.set(place, !box.get(place).isPoint());
        }
      }
    }
    for (int place = 0; place < point.length; place++) {
      point[place] = box.get(place).clamp(point[place]);
    }
    BitSet open = (BitSet) opposed.clone();
    for (int before = 0; before < open.cardinality(); ) {
      before = open.cardinality();
      varying.stream().map(this::places).filter(open::intersects).forEach(open::or);
    }
    return new Common(point, opposed, open);
  }

  /** A cost or weight is taken at its bound, so that need not be attained. */
  private static boolean isAttained(Figure figure, Extreme extreme) {
    double size =
        figure.role() == Figure.Role.AVAILABILITY ? 1 - extreme.attained() : extreme.attained();
    return figure.role() == Figure.Role.AMOUNT
        || Math.abs(extreme.bound() - extreme.attained()) <= ATTAINED * Math.abs(size);
  }

  /** The figure's parameters that have a range. */
  BitSet places(Figure figure) {
    BitSet places = new BitSet(0);
    for (int place : figure.formula().parameters()) {
      places.set(place, !box.get(place).isPoint());
    }
    return places;
  }
}
