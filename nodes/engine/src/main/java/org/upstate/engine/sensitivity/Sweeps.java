package org.upstate.engine.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.ExactBounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.bounds.MeasureBounds;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.LoadCurve;

/**
 * Sweeps of a response with one quantity. Parameters that are not swept keep their own values.
 *
 * @param alpha the cut over which the uncertain parameters range
 * @param points the number of values for each swept parameter
 */
public record Sweeps(
    Response response, Parameters parameters, double alpha, Bounds bounds, int points) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless alpha is from 0 to 1, and there are two points or more
   */
  public Sweeps {
    if (!(alpha >= 0 && alpha <= 1) || points < 2) {
      throw new IllegalArgumentException("A sweep needs an alpha from 0 to 1, and two points");
    }
  }

  /** One point of a sweep, with the estimate at each time. */
  public record Point(double[] at, List<Estimate> estimates) {}

  /**
   * The whole grid over one span or over two.
   *
   * @throws UpstateException if a span crosses an interval's other end, or a solver cannot reach
   *     its accuracy
   */
  public List<Point> grid(List<Span> spans, Monitor monitor) {
    List<double[]> all = values(spans);
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        all.size(),
        index -> {
          monitor.step(done.getAndIncrement(), all.size());
          Parameters moved = move(parameters, alpha, spans, all.get(index));
          return new Point(
              all.get(index),
              MeasureBounds.of(
                      response, moved, new double[] {alpha}, bounds, monitor.withoutProgress())
                  .get(0));
        });
  }

  /** The values of the spans at each point of their grid. */
  List<double[]> values(List<Span> spans) {
    List<double[]> grid = List.of(new double[0]);
    for (Span span : spans) {
      double[] values = span.grid(points);
      grid =
          grid.stream()
              .flatMap(
                  start ->
                      Arrays.stream(values)
                          .mapToObj(
                              next ->
                                  DoubleStream.concat(Arrays.stream(start), DoubleStream.of(next))
                                      .toArray()))
              .toList();
    }
    return grid;
  }

  /**
   * For each time, the extremes of the nominal result while the spans vary together. A swept end
   * moves the middle of its interval.
   */
  public List<Extremes> extremes(List<Span> spans, Monitor monitor) {
    List<FuzzyNumber> box =
        new ArrayList<>(Arrays.stream(parameters.nominal()).mapToObj(FuzzyNumber::crisp).toList());
    nominalRanges(spans)
        .forEach((place, range) -> box.set(place, FuzzyNumber.interval(range.low(), range.high())));
    return ExactBounds.of(
            response, new Parameters(parameters.names(), box), new double[] {0}, monitor)
        .get(0);
  }

  /** By its place, the nominal values through which each swept parameter goes. */
  Map<Integer, Interval> nominalRanges(List<Span> spans) {
    Map<Integer, Interval> ranges = moved(parameters, alpha, spans, ends(spans, Side.LOW));
    moved(parameters, alpha, spans, ends(spans, Side.HIGH))
        .forEach(
            (place, last) ->
                ranges.merge(place, last, (a, b) -> new Interval(a.middle(), b.middle())));
    return ranges;
  }

  /**
   * Refuses spans that cross an interval's ends, or that leave what the components' formulas allow.
   *
   * @throws UpstateException for such spans
   */
  public static void check(
      List<Span> spans, Parameters parameters, double alpha, List<Component> components) {
    check(spans, parameters, alpha, components, FuzzyLoadCurve.of(LoadCurve.constant(1)));
  }

  /**
   * The same for the formulas of a load curve too.
   *
   * @throws UpstateException for the first span or formula that does not pass
   */
  public static void check(
      List<Span> spans,
      Parameters parameters,
      double alpha,
      List<Component> components,
      FuzzyLoadCurve demand) {
    Admissible admissible = new Admissible(widest(spans, parameters, alpha));
    components.stream()
        .filter(
            component ->
                spans.stream()
                    .anyMatch(
                        span -> Arrays.binarySearch(component.parameters(), span.parameter()) >= 0))
        .forEach(admissible::require);
    int[] inDemand = demand.parameters();
    if (spans.stream().anyMatch(span -> Arrays.binarySearch(inDemand, span.parameter()) >= 0)) {
      admissible.require(demand);
    }
  }

  /**
   * Checks that a sweep keeps the formulas of standby from 0 to 1.
   *
   * @throws UpstateException if it does not
   */
  public static void checkStandby(
      List<Span> spans, Parameters parameters, double alpha, SystemStructure structure) {
    int[] used = structure.parameters();
    if (spans.stream().anyMatch(span -> Arrays.binarySearch(used, span.parameter()) >= 0)) {
      Admissible admissible = new Admissible(widest(spans, parameters, alpha));
      for (Assembly block : structure.blocks()) {
        block.standby().ifPresent(admissible::require);
      }
    }
  }

  private static Parameters widest(List<Span> spans, Parameters parameters, double alpha) {
    moved(parameters, alpha, spans, extreme(spans, Side.HIGH));
    Parameters widest = move(parameters, alpha, spans, extreme(spans, Side.LOW));
    for (Span span : spans) {
      if (span.end() == null) {
        widest =
            widest.with(
                span.parameter(), FuzzyNumber.interval(span.range().low(), span.range().high()));
      }
    }
    return widest;
  }

  /**
   * The values at which every swept lower end is at this side of its range, and every upper end at
   * the other.
   */
  private static double[] extreme(List<Span> spans, Side side) {
    return spans.stream()
        .mapToDouble(span -> (span.end() == Side.HIGH ? side.opposite() : side).of(span.range()))
        .toArray();
  }

  private static double[] ends(List<Span> spans, Side side) {
    return spans.stream().mapToDouble(span -> side.of(span.range())).toArray();
  }

  private static Parameters move(
      Parameters parameters, double alpha, List<Span> spans, double[] values) {
    Parameters result = parameters;
    for (Map.Entry<Integer, Interval> entry : moved(parameters, alpha, spans, values).entrySet()) {
      Interval ends = entry.getValue();
      result = result.with(entry.getKey(), FuzzyNumber.interval(ends.low(), ends.high()));
    }
    return result;
  }

  /** By its place, the interval of each swept parameter while the spans have these values. */
  static Map<Integer, Interval> moved(
      Parameters parameters, double alpha, List<Span> spans, double[] values) {
    Map<Integer, double[]> moved = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Span span = spans.get(i);
      Interval cut = parameters.numbers().get(span.parameter()).cut(alpha);
      double[] ends =
          moved.computeIfAbsent(span.parameter(), place -> new double[] {cut.low(), cut.high()});
      ends[0] = span.end() == Side.HIGH ? ends[0] : values[i];
      ends[1] = span.end() == Side.LOW ? ends[1] : values[i];
    }
    Map<Integer, Interval> result = new LinkedHashMap<>();
    for (Map.Entry<Integer, double[]> entry : moved.entrySet()) {
      double[] ends = entry.getValue();
      if (ends[0] > ends[1]) {
        throw new UpstateException(
            "The sweep would put the lower end of "
                + Names.quote(parameters.names().get(entry.getKey()))
                + " ("
                + Numbers.brief(ends[0])
                + ") above its upper end ("
                + Numbers.brief(ends[1])
                + ").");
      }
      result.put(entry.getKey(), new Interval(ends[0], ends[1]));
    }
    return result;
  }
}
