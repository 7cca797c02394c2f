package org.upstate.engine.internal.levels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Side;

/**
 * Branch and bound for one extreme of a measure at one time, over the parameters of its levels and
 * demands. A box is bounded by the measure with each level at the end of its own range. It is split
 * at the root of a {@link Margin} where one depends on a single parameter, so that a window of any
 * width is found, and is otherwise halved. A box that few margins cross is settled by its {@link
 * SignPatterns}, or by the vertices of its {@link Arrangement}.
 *
 * <p>R. Horst and H. Tuy, Global Optimization: Deterministic Approaches, third edition, Springer,
 * 1996.
 */
public final class LevelSearch {
  /** The budget for one extreme. A larger model's solve counts as several. */
  private static final int MOST_BOXES = 4_000;

  private static final long MOST_SOLVES = 100_000;

  /** A relative gap up to this is not reported when the budget is spent. */
  private static final double GAP = 1e-6;

  /** A side that is narrower than this, relatively, is not halved. */
  private static final double RESOLUTION = 1e-14;

  private static final int MOST_VERTICES = 600;
  private static final int MOST_TRIAL_VERTICES = 32;
  private static final int MOST_SHARED_MARGINS = 3;
  private static final int MARGINS_PER_SOLVE = 4;

  /** A reading, and the values of all parameters that give it. */
  public record Attained(Reading reading, double[] point) {}

  /** Finds the wanted extreme of a smooth response over a box. */
  public interface SmoothSearch {
    Attained extreme(Response response, List<Interval> box);
  }

  /**
   * What a search found.
   *
   * @param open where the budget was spent, a value that the extreme does not pass; it is NaN if
   *     none is known
   */
  public record Result(Attained best, OptionalDouble open) {}

  /** A box, the places of the margins that may change in it, and a bound on its costs. */
  private record Cell(List<Interval> box, int[] crossing, double bound, int number) {}

  private final LevelResponse response;
  private final List<Interval> whole;
  private final Side side;
  private final Incumbent incumbent;
  private final Monitor monitor;
  private final int[] mixed;
  private final int[] shared;
  private final boolean knowsMargins;
  private final List<Margin> margins;
  private final SignPatterns patterns;
  private final Queue<Cell> cells =
      new PriorityQueue<>(Comparator.comparingDouble(Cell::bound).thenComparingInt(Cell::number));
  private int examined;

  private LevelSearch(
      LevelResponse response, List<Interval> box, Side side, Incumbent incumbent, Monitor monitor) {
    this.response = response;
    this.side = side;
    this.incumbent = incumbent;
    this.monitor = monitor;
    whole = box;
    mixed = Boxes.free(box, response.levelParameters());
    int[] others = response.otherParameters();
    shared = Arrays.stream(mixed).filter(i -> Arrays.binarySearch(others, i) >= 0).toArray();
    Optional<List<Margin>> listed = Margins.of(response, box);
    knowsMargins = listed.isPresent();
    margins =
        listed.orElse(List.of()).stream()
            .filter(margin -> margin.changesIn(box, response.jumps()))
            .toList();
    patterns = new SignPatterns(margins, mixed, shared, incumbent);
  }

  /**
   * Searches until no box can hold a better point, or the budget is spent.
   *
   * @param times one, or none
   * @param start the best that is known within the alpha-cut
   */
  public static Result search(
      LevelResponse response,
      double[] times,
      List<Interval> box,
      Side side,
      SmoothSearch smooth,
      Attained start,
      Monitor monitor) {
    Incumbent incumbent = new Incumbent(response, times, side, smooth, start, monitor);
    // A parameter that helps in levels and rates alike attains this bound, and needs no margins.
    double bound = response.trend() == 0 ? Double.NEGATIVE_INFINITY : incumbent.relax(box);
    return incumbent.beats(bound)
        ? new Result(incumbent.best(), OptionalDouble.empty())
        : new LevelSearch(response, box, side, incumbent, monitor).run(bound);
  }

  private Result run(double first) {
    examine(whole, IntStream.range(0, margins.size()).toArray(), first);
    if (isOpen()) {
      tryCorners();
    }
    while (isOpen() && hasBudget() && !isCloseEnough()) {
      Cell cell = cells.remove();
      try {
        split(cell).forEach(part -> examine(part, crossing(cell, part), cell.bound()));
      } catch (UpstateException tooLarge) {
        // Levels without a common step can pass a limit that those at the corners kept.
        cells.add(cell);
        break;
      }
    }
    if (isOpen()) {
      incumbent.visit(clamped(incumbent.best().point()), whole);
    }
    if (!isOpen() || incumbent.isWithin(cells.element().bound(), GAP)) {
      return new Result(incumbent.best(), OptionalDouble.empty());
    }
    double bound = cells.element().bound();
    double open =
        Double.isFinite(bound)
            ? incumbent.best().reading().valueOf(side.sign() * bound)
            : Double.NaN;
    return new Result(incumbent.best(), OptionalDouble.of(open));
  }

  private boolean isOpen() {
    return !cells.isEmpty() && !incumbent.beats(cells.element().bound());
  }

  private boolean hasBudget() {
    return examined < MOST_BOXES && incumbent.solves() < MOST_SOLVES;
  }

  /** The last digits of a first-order bound are dear, so they get only a part of the budget. */
  private boolean isCloseEnough() {
    return (examined > MOST_BOXES / 10 || incumbent.solves() > MOST_SOLVES / 10)
        && incumbent.isWithin(cells.element().bound(), GAP);
  }

  /**
   * From the better of the two diagonal corners, moves one parameter at a time to its other end.
   */
  private void tryCorners() {
    double[] start = clamped(incumbent.best().point());
    double[] low = Boxes.with(start, mixed, whole.stream().mapToDouble(Interval::low).toArray());
    double[] high = Boxes.with(start, mixed, whole.stream().mapToDouble(Interval::high).toArray());
    double atLow = incumbent.visit(low);
    double atHigh = incumbent.visit(high);
    double[] corner = atLow < atHigh ? low : high;
    double[] opposite = atLow < atHigh ? high : low;
    double cost = Math.min(atLow, atHigh);
    for (int i = 0; mixed.length > 1 && i < mixed.length && isOpen() && hasBudget(); i++) {
      double[] next = Boxes.with(corner, mixed[i], opposite[mixed[i]]);
      double found = incumbent.visit(next);
      if (found < cost) {
        cost = found;
        corner = next;
      }
    }
  }

  private double[] clamped(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> whole.get(i).clamp(point[i]))
        .toArray();
  }

  private int[] crossing(Cell cell, List<Interval> part) {
    incumbent.addSolves(cell.crossing().length / MARGINS_PER_SOLVE);
    return Arrays.stream(cell.crossing())
        .filter(k -> margins.get(k).changesIn(part, response.jumps()))
        .toArray();
  }

  /** Visits promising points of the box, and queues it unless that has settled it. */
  private void examine(List<Interval> box, int[] crossing, double inherited) {
    monitor.checkCancelled();
    examined++;
    double bound = inherited;
    boolean plain = knowsMargins && crossing.length == 0;
    if (examined > 1 && !(plain && response.jumps())) {
      bound = Math.max(bound, relax(box));
    }
    if (knowsMargins && !incumbent.beats(bound)) {
      bound = Math.max(bound, response.jumps() ? steps(box, crossing) : pieces(box, crossing));
    }
    if (!plain && !incumbent.beats(bound)) {
      cells.add(new Cell(box, crossing, bound, examined));
    }
  }

  /** A measure without a trend has no such bound, and is only sampled. */
  private double relax(List<Interval> box) {
    if (response.trend() == 0) {
      incumbent.visit(Boxes.with(clamped(incumbent.best().point()), mixed, Boxes.centre(box)));
      return Double.NEGATIVE_INFINITY;
    }
    return incumbent.relax(box);
  }

  /** With rates that move too, each pattern costs a search, so a split at a root comes first. */
  private double steps(List<Interval> box, int[] crossing) {
    return shared.length > 0
            && (crossing.length > MOST_SHARED_MARGINS || root(box, crossing).isPresent())
        ? Double.NEGATIVE_INFINITY
        : patterns.bound(box, crossing);
  }

  /** Between its kinks the measure is linear in the levels, so an extreme lies at a vertex. */
  private double pieces(List<Interval> box, int[] crossing) {
    boolean linear =
        Boxes.free(box, shared).length == 0
            && Stream.concat(response.levels().stream(), response.demands().stream())
                .allMatch(formula -> Boxes.isAffine(formula, box));
    Optional<Arrangement> planes =
        Arrangement.of(
            Arrays.stream(crossing).mapToObj(margins::get).toList(),
            box,
            Boxes.free(box, mixed),
            linear ? MOST_VERTICES : MOST_TRIAL_VERTICES);
    if (linear && planes.isPresent()) {
      planes.get().vertices().forEach(vertex -> incumbent.visit(vertex, box));
      return Double.POSITIVE_INFINITY;
    }
    if (crossing.length == 0) {
      incumbent.visitAll(box);
      return Double.POSITIVE_INFINITY;
    }
    double[] rates = clamped(incumbent.best().point());
    planes
        .map(Arrangement::vertices)
        .orElse(List.of())
        .forEach(vertex -> incumbent.visit(Boxes.with(rates, mixed, vertex)));
    return Double.NEGATIVE_INFINITY;
  }

  private List<List<Interval>> split(Cell cell) {
    List<Interval> box = cell.box();
    Optional<Margin> root = root(box, cell.crossing());
    if (root.isPresent()) {
      return root.get().split(box, root.get().axis(box));
    }
    int[] axes =
        knowsMargins && response.jumps()
            ? Formula.parametersOf(
                Arrays.stream(cell.crossing()).mapToObj(k -> margins.get(k).difference()).toList())
            : mixed;
    return Arrays.stream(axes)
        .filter(i -> box.get(i).width() > RESOLUTION * size(whole.get(i)))
        .boxed()
        .max(Comparator.comparingDouble(i -> box.get(i).width() / whole.get(i).width()))
        .map(axis -> halves(box, axis))
        .orElse(List.of());
  }

  private static double size(Interval span) {
    return Math.max(Math.abs(span.low()), Math.abs(span.high()));
  }

  private static List<List<Interval>> halves(List<Interval> box, int axis) {
    Interval span = box.get(axis);
    return List.of(
        Boxes.with(box, axis, new Interval(span.low(), span.middle())),
        Boxes.with(box, axis, new Interval(span.middle(), span.high())));
  }

  /** Of the margins that depend on one parameter, that whose root seems nearest to the centre. */
  private Optional<Margin> root(List<Interval> box, int[] crossing) {
    double[] centre = Boxes.centre(box);
    Margin nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int k : crossing) {
      Margin margin = margins.get(k);
      int axis = margin.axis(box);
      if (axis >= 0) {
        Formula formula = margin.difference();
        double distance =
            Math.abs(formula.value(centre) / formula.slope(centre, axis)) / box.get(axis).width();
        if (nearest == null || distance < least) {
          nearest = margin;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
