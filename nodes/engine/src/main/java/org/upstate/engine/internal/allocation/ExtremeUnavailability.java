package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.allocation.FigureExtremes.Common;
import org.upstate.engine.internal.allocation.FuzzyDesign.Evaluated;

/**
 * The worst or the best case of one design over a box of parameters, by interval branch and bound.
 * Only the parameters that {@link FigureExtremes} leaves open are searched. A cell is bounded by
 * the design with each figure at its own extreme, and by the mean value form. A side on which the
 * unavailability is monotone shrinks to its end.
 *
 * <p>Cost: one evaluation where no parameter is open. Otherwise the cells can grow exponentially
 * with the open parameters, so the search stops after a fixed amount of arithmetic.
 *
 * <p>Hansen and Walster, <i>Global Optimization Using Interval Analysis</i>, 2nd edition, Marcel
 * Dekker 2004, chapter 12.
 */
public final class ExtremeUnavailability {
  /** The relative gap between the bound and the attained value at which the search ends. */
  public static final double TOLERANCE = 1e-9;

  /** The gap that is still accepted when the arithmetic is spent. */
  private static final double SETTLED = 1e-6;

  private static final long STEPS = 60_000_000;

  /**
   * What was found.
   *
   * @param bound no unavailability in the box passes it
   * @param opposed the parameters that made a search necessary
   */
  public record Case(
      double[] point, double availability, double unavailability, double bound, BitSet opposed) {
    public boolean isSettled() {
      return Math.abs(bound - unavailability) <= SETTLED * unavailability;
    }
  }

  /** The bound is of the sign times the unavailability. {@code axis} is the side to split. */
  private record Cell(List<Interval> sides, double bound, int axis) {}

  private final FuzzyDesign design;
  private final FigureExtremes extremes;
  private final int sign;
  private final Common common;
  private final int[] open;
  private final StepBudget work;
  private final long workPerCell;
  private double[] bestPoint;
  private Evaluated attained;
  private double best;

  private ExtremeUnavailability(
      FuzzyDesign design, FigureExtremes extremes, Common common, Monitor monitor) {
    this.design = design;
    this.extremes = extremes;
    this.common = common;
    sign = extremes.sign();
    open = common.open().stream().toArray();
    work = new StepBudget(STEPS, monitor.withoutProgress());
    bestPoint = common.point();
    attained = design.at(bestPoint);
    best = sign * attained.unavailability();
    workPerCell = design.work(attained) + 10L * bestPoint.length + 1000;
  }

  /** Parameters that the design does not use stay as in the point {@code elsewhere}. */
  public static Case of(
      FuzzyDesign design, FigureExtremes extremes, double[] elsewhere, Monitor monitor) {
    monitor.checkCancelled();
    List<Figure> figures = design.figures();
    Common common = extremes.common(figures, elsewhere);
    boolean smooth =
        !common.open().isEmpty()
            && figures.stream()
                .noneMatch(each -> each.jumps() && extremes.places(each).intersects(common.open()));
    return new ExtremeUnavailability(
            smooth ? design.withFewDemands(common.point(), monitor) : design,
            extremes,
            common,
            monitor)
        .search();
  }

  private Case search() {
    double bound = open.length == 0 ? best : Math.max(branchAndBound(), best);
    return new Case(
        bestPoint, attained.availability(), sign * best, sign * bound, common.opposed());
  }

  private double branchAndBound() {
    List<Interval> whole = new ArrayList<>();
    for (int place = 0; place < bestPoint.length; place++) {
      whole.add(
          common.open().get(place) ? extremes.box().get(place) : Interval.point(bestPoint[place]));
    }
    PriorityQueue<Cell> cells =
        new PriorityQueue<>(Comparator.comparingDouble(Cell::bound).reversed());
    Cell cell = examine(whole);
    while (cell.bound - best > TOLERANCE * Math.abs(best) && cell.axis >= 0 && !work.exhausted()) {
      Interval side = cell.sides.get(cell.axis);
      for (double end : new double[] {side.low(), side.high()}) {
        List<Interval> half = new ArrayList<>(cell.sides);
        half.set(cell.axis, Interval.between(end, side.middle()));
        cells.add(examine(half));
      }
      cell = cells.remove();
    }
    return cell.bound;
  }

  private Cell examine(List<Interval> sides) {
    work.spend(workPerCell);
    double[] middle = sides.stream().mapToDouble(side -> side.at(0.5)).toArray();
    IdentityHashMap<Figure, Interval> known = new IdentityHashMap<>();
    Function<Figure, Interval> ranges =
        figure -> known.computeIfAbsent(figure, each -> range(each, sides, middle));
    Evaluated worst = design.at(ends(ranges, 1));
    Evaluated mildest = design.at(ends(ranges, -1));
    UnavailabilitySlopes slopes = new UnavailabilitySlopes(design, sides, ranges, worst, mildest);
    if (shrinkMonotoneSides(sides, slopes)) {
      return examine(sides);
    }
    double centre = visit(middle);
    double slack = 0;
    boolean jumps = false;
    for (int place : open) {
      slack += slopes.change(place);
      jumps |= slopes.mayJump(place);
    }
    if (jumps) {
      ToDoubleFunction<Figure> extreme = ends(ranges, sign);
      centre =
          sign
              * design
                  .at(
                      each ->
                          each.jumps() ? extreme.applyAsDouble(each) : each.formula().value(middle))
                  .unavailability();
    }
    double bound = sign * (sign > 0 ? worst : mildest).unavailability();
    return new Cell(sides, centre + slack < bound ? centre + slack : bound, widest(sides));
  }

  /** Interval arithmetic can overshoot, so it is held to what the figure can be. */
  private Interval range(Figure figure, List<Interval> sides, double[] middle) {
    boolean fixed = true;
    for (int place : figure.formula().parameters()) {
      fixed &= sides.get(place).isPoint();
    }
    if (fixed) {
      return Interval.point(figure.formula().value(middle));
    }
    double least = figure.role() == Figure.Role.DEMAND ? -Double.MAX_VALUE : 0;
    Interval possible =
        Interval.between(
            extremes.bound(figure), sign * figure.harm() > 0 ? least : Double.MAX_VALUE);
    Interval range = figure.formula().range(sides);
    return new Interval(possible.clamp(range.low()), possible.clamp(range.high()));
  }

  private static ToDoubleFunction<Figure> ends(Function<Figure, Interval> ranges, int sign) {
    return figure ->
        sign * figure.harm() > 0 ? ranges.apply(figure).high() : ranges.apply(figure).low();
  }

  private boolean shrinkMonotoneSides(List<Interval> sides, UnavailabilitySlopes slopes) {
    boolean shrunk = false;
    for (int place : open) {
      Interval side = sides.get(place);
      if (!side.isPoint() && (slopes.neverFalls(place) || slopes.neverRises(place))) {
        boolean upper = slopes.neverFalls(place) == (sign > 0);
        sides.set(place, Interval.point(upper ? side.high() : side.low()));
        shrunk = true;
      }
    }
    return shrunk;
  }

  private double visit(double[] point) {
    Evaluated there = design.at(point);
    double value = sign * there.unavailability();
    if (value > best) {
      best = value;
      bestPoint = point;
      attained = there;
    }
    return value;
  }

  /** The side that keeps the largest share of its first width, or -1 when none can be split. */
  private int widest(List<Interval> sides) {
    int widest = -1;
    double largest = 0;
    for (int place : open) {
      Interval side = sides.get(place);
      double share = side.width() / extremes.box().get(place).width();
      if (share > largest && side.low() < side.middle() && side.middle() < side.high()) {
        largest = share;
        widest = place;
      }
    }
    return widest;
  }
}
