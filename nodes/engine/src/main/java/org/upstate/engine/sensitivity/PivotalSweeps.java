package org.upstate.engine.sensitivity;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.bounds.Optimum;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.measure.Pivots;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.Behaviour;

/**
 * Many {@link Sweeps} of one large system, for one thread. Where the bounds provably lie at two
 * corners, the system is solved there and at the nominal point once. A point of a sweep that
 * changes only one unit then costs three solves of that unit, by its {@link Pivots}. Other sweeps
 * search afresh at each point.
 */
public final class PivotalSweeps {
  private static final double[] NO_POINT = {};

  /** A point at which the whole system is solved when first needed. */
  private final class Base {
    private final double[] point;
    private final List<Optional<Pivots>> solved = new ArrayList<>(1);

    Base(double[] point) {
      this.point = point;
    }

    Optional<Pivots.Variation> along(int[] places, Monitor monitor) {
      if (solved.isEmpty()) {
        solved.add(
            response
                .evaluator()
                .at(new PointAssignment(point.clone(), response.parameters()), null, monitor)
                .pivots(response.slots()));
      }
      int[] directions =
          Arrays.stream(places)
              .map(place -> Arrays.binarySearch(response.parameters(), place))
              .filter(direction -> direction >= 0)
              .toArray();
      return solved.get(0).flatMap(pivots -> pivots.along(directions));
    }

    /** Moves the point and back, since a copy would cost more than the solve. */
    Reading[] moved(
        Pivots.Variation variation, int[] places, IntToDoubleFunction value, Monitor monitor) {
      double[] before = Arrays.stream(places).mapToDouble(place -> point[place]).toArray();
      try {
        Arrays.stream(places).forEach(place -> point[place] = value.applyAsDouble(place));
        return variation.at(PointAssignment.of(point), monitor);
      } finally {
        IntStream.range(0, places.length).forEach(i -> point[places[i]] = before[i]);
      }
    }
  }

  private final Sweeps sweeps;
  private final Response response;
  private final List<Interval> box;
  private final Map<Integer, List<Behaviour>> users = new HashMap<>();
  private final Monotonicity signs;
  private final int[] uncertain;
  private final boolean isMonotone;
  private final Base nominal;
  private final Map<Side, Base> corners = new EnumMap<>(Side.class);

  public PivotalSweeps(Sweeps sweeps) {
    this.sweeps = sweeps;
    response = sweeps.response();
    box = sweeps.parameters().box(sweeps.alpha());
    for (Behaviour unit : response.units()) {
      for (int place : unit.parameters()) {
        users.computeIfAbsent(place, none -> new ArrayList<>()).add(unit);
      }
    }
    signs = new Monotonicity(response, box);
    uncertain = Arrays.stream(response.parameters()).filter(i -> !box.get(i).isPoint()).toArray();
    isMonotone = Arrays.stream(uncertain).allMatch(place -> signs.sign(place) != 0);
    nominal = new Base(sweeps.parameters().nominal());
    for (Side side : Side.values()) {
      double[] corner = sweeps.parameters().nominal();
      Arrays.stream(uncertain).forEach(i -> corner[i] = signs.end(i, side).of(box.get(i)));
      corners.put(side, uncertain.length == 0 ? nominal : new Base(corner));
    }
  }

  /**
   * The same as {@link Sweeps#grid}.
   *
   * @throws UpstateException as that does
   */
  public List<Sweeps.Point> grid(List<Span> spans, Monitor monitor) {
    int[] places = places(spans);
    Monitor quiet = monitor.withoutProgress();
    Optional<Pivots.Variation> middle =
        sweeps.bounds() == Bounds.EXACT && keepsTheCorners(spans)
            ? nominal.along(places, quiet)
            : Optional.empty();
    Map<Side, Pivots.Variation> sides = new EnumMap<>(Side.class);
    for (Side side : middle.isPresent() ? Side.values() : new Side[0]) {
      corner(side).along(places, quiet).ifPresent(variation -> sides.put(side, variation));
    }
    if (middle.isEmpty() || sides.size() < 2) {
      return sweeps.grid(spans, monitor);
    }
    List<Sweeps.Point> points = new ArrayList<>();
    for (double[] at : sweeps.values(spans)) {
      monitor.checkCancelled();
      Map<Integer, Interval> moved = Sweeps.moved(sweeps.parameters(), sweeps.alpha(), spans, at);
      List<Interval> cut = overlay(moved);
      Reading[] values = nominal.moved(middle.get(), places, i -> cut.get(i).middle(), quiet);
      Map<Side, Reading[]> bounds = new EnumMap<>(Side.class);
      sides.forEach(
          (side, variation) ->
              bounds.put(
                  side,
                  uncertain.length == 0 && moved.values().stream().allMatch(Interval::isPoint)
                      ? values
                      : corner(side)
                          .moved(
                              variation, places, i -> signs.end(i, side).of(cut.get(i)), quiet)));
      points.add(new Sweeps.Point(at, estimates(values, bounds)));
    }
    monitor.progress(1);
    return points;
  }

  /**
   * The same as {@link Sweeps#extremes}, but without their points: for thousands of groups, those
   * would fill the memory.
   */
  public List<Extremes> extremes(List<Span> spans, Monitor monitor) {
    int[] places = places(spans);
    Map<Integer, Interval> ranges = sweeps.nominalRanges(spans);
    List<Interval> cut = overlay(ranges);
    Monotonicity own = monotonicity(places, cut);
    Optional<Pivots.Variation> variation =
        Arrays.stream(places).allMatch(place -> own.sign(place) != 0)
            ? nominal.along(places, monitor)
            : Optional.empty();
    if (variation.isEmpty()) {
      return sweeps.extremes(spans, monitor).stream()
          .map(each -> extremes(each.nominal(), each.lowest().reading(), each.highest().reading()))
          .toList();
    }
    Reading[] values = nominal.moved(variation.get(), places, i -> cut.get(i).middle(), monitor);
    Map<Side, Reading[]> bounds = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      bounds.put(
          side,
          nominal.moved(variation.get(), places, i -> own.end(i, side).of(cut.get(i)), monitor));
    }
    return extremes(values, bounds);
  }

  /** Whether every parameter that stays uncertain acts the same way all along the sweep. */
  private boolean keepsTheCorners(List<Span> spans) {
    if (!isMonotone || response.levels().isPresent()) {
      return false;
    }
    Map<Integer, Interval> reach = new HashMap<>();
    for (Span span : spans) {
      Interval known = reach.getOrDefault(span.parameter(), box.get(span.parameter()));
      reach.put(
          span.parameter(),
          new Interval(
              Math.min(known.low(), span.range().low()),
              Math.max(known.high(), span.range().high())));
    }
    int[] places = places(spans);
    Monotonicity own = monotonicity(places, overlay(reach));
    return IntStream.concat(
            spans.stream().filter(span -> span.end() != null).mapToInt(Span::parameter),
            unitsOf(places).stream()
                .flatMapToInt(unit -> Arrays.stream(unit.parameters()))
                .filter(place -> !reach.containsKey(place) && !box.get(place).isPoint()))
        .allMatch(place -> own.sign(place) != 0 && own.sign(place) == signs.sign(place));
  }

  /** That of the units which use these parameters. */
  private Monotonicity monotonicity(int[] places, List<Interval> cut) {
    return new Monotonicity(unitsOf(places), response.shape(), cut);
  }

  private List<Behaviour> unitsOf(int[] places) {
    return Arrays.stream(places)
        .mapToObj(place -> users.getOrDefault(place, List.of()))
        .flatMap(List::stream)
        .toList();
  }

  private Base corner(Side side) {
    return corners.getOrDefault(side, nominal);
  }

  private static int[] places(List<Span> spans) {
    return spans.stream().mapToInt(Span::parameter).distinct().toArray();
  }

  /** The box with other intervals for some parameters. */
  private List<Interval> overlay(Map<Integer, Interval> others) {
    return new AbstractList<>() {
      @Override
      public Interval get(int place) {
        return others.getOrDefault(place, box.get(place));
      }

      @Override
      public int size() {
        return box.size();
      }
    };
  }

  private static List<Estimate> estimates(Reading[] values, Map<Side, Reading[]> bounds) {
    return extremes(values, bounds).stream().map(Extremes::estimate).toList();
  }

  private static List<Extremes> extremes(Reading[] values, Map<Side, Reading[]> bounds) {
    Reading[] low = bounds.getOrDefault(Side.LOW, values);
    Reading[] high = bounds.getOrDefault(Side.HIGH, values);
    return IntStream.range(0, values.length)
        .mapToObj(
            time ->
                extremes(values[time], values[time], values[time])
                    .widen(new Optimum(low[time], NO_POINT), new Optimum(high[time], NO_POINT)))
        .toList();
  }

  private static Extremes extremes(Reading nominal, Reading lowest, Reading highest) {
    return new Extremes(nominal, new Optimum(lowest, NO_POINT), new Optimum(highest, NO_POINT));
  }
}
