package org.upstate.engine.internal.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.Behaviour;

/**
 * A face of the box of parameters on which some rate or initial probability is zero. The long run
 * can jump there: any leak, however slow, empties a plant in the end, and none does not. No
 * derivative shows such a jump, so the face is searched on its own, and so is the limit beside it.
 * Finding the jumps takes two solves for each face.
 *
 * @param values the value of each parameter that is fixed, by its place
 */
public record DiscontinuityFace(Map<Integer, Double> values) {
  /** Faces are combined with each other up to this number; past it, only all at once. */
  private static final int MOST_COMBINED = 32;

  private static final double BESIDE = 1e-12;
  private static final double JUMP = 1e-6;

  /** What to search of a face, and the first of the alphas, whose cuts hold it. */
  public record Region(Parameters parameters, double[] alphas) {}

  /** The faces on which the response differs from its values right beside them. */
  public static List<Region> withJumps(
      Response response, Parameters parameters, double[] alphas, Monitor monitor) {
    warnOfMovingJumps(response, parameters, alphas[0], monitor);
    if (response.times().length > 0 || parameters.uncertain(response.parameters()).length == 0) {
      return List.of();
    }
    List<Interval> box = parameters.box(alphas[0]);
    double[] centre = box.stream().mapToDouble(span -> span.at(0.5)).toArray();
    List<DiscontinuityFace> faces =
        combine(
            response.units().stream()
                .flatMap(unit -> unit.mayVanish().stream())
                .filter(formula -> formula.parameters().length > 0)
                .distinct()
                .flatMap(formula -> zeros(formula, box, centre).stream())
                .distinct()
                .toList());
    if (faces.isEmpty()) {
      return List.of();
    }
    Evaluator evaluator = response.evaluator();
    Function<double[], Evaluation> solve =
        point -> evaluator.at(PointAssignment.of(point), null, monitor);
    Evaluation middle = solve.apply(centre);
    List<Region> regions = new ArrayList<>();
    for (DiscontinuityFace face : faces) {
      monitor.checkCancelled();
      Evaluation on = solve.apply(face.point(centre, 0));
      Evaluation beside = solve.apply(face.point(centre, BESIDE));
      if (IntStream.range(0, response.quantities())
          .anyMatch(q -> jumps(on.reading(0, q), beside.reading(0, q), middle.reading(0, q)))) {
        regions.add(face.region(parameters, alphas, isFlat(on, response)));
        regions.add(face.beside(centre).region(parameters, alphas, isFlat(beside, response)));
      }
    }
    return regions;
  }

  private static boolean isFlat(Evaluation evaluation, Response response) {
    return IntStream.range(0, response.quantities())
        .allMatch(q -> Double.isInfinite(evaluation.reading(0, q).score()));
  }

  /** The face moved a hair inwards. The limit there can pass every value on the face itself. */
  private DiscontinuityFace beside(double[] centre) {
    double[] point = point(centre, BESIDE);
    return new DiscontinuityFace(
        values.keySet().stream().collect(Collectors.toMap(place -> place, place -> point[place])));
  }

  /** A result at a time jumps where a breakpoint crosses that time, which is on no face. */
  private static void warnOfMovingJumps(
      Response response, Parameters parameters, double alpha, Monitor monitor) {
    if (response.times().length == 0) {
      return;
    }
    double last = response.time(response.slots() - 1);
    List<double[]> points =
        List.of(
            parameters.nominal(),
            parameters.corner(alpha, Side.LOW),
            parameters.corner(alpha, Side.HIGH));
    for (Behaviour unit : response.units()) {
      if (points.stream()
          .flatMap(point -> unit.firstJumps(point, last).stream())
          .anyMatch(time -> parameters.uncertain(time.parameters()).length > 0)) {
        monitor.warn(
            Names.quote(unit.name())
                + " changes abruptly at an uncertain time, so the bounds may be too narrow.");
      }
    }
  }

  /**
   * Where a result is certain, impossible or infinite, it is so all over the face, and one point
   * will do.
   */
  private Region region(Parameters parameters, double[] alphas, boolean flat) {
    double[] touching =
        Arrays.stream(alphas).takeWhile(alpha -> touches(parameters.box(alpha))).toArray();
    List<FuzzyNumber> numbers = new ArrayList<>(parameters.numbers());
    if (flat) {
      numbers.replaceAll(
          number -> FuzzyNumber.crisp(number.cut(touching[touching.length - 1]).at(0.5)));
    }
    values.forEach((place, value) -> numbers.set(place, FuzzyNumber.crisp(value)));
    return new Region(new Parameters(parameters.names(), numbers), touching);
  }

  private boolean touches(List<Interval> box) {
    return values.entrySet().stream()
        .allMatch(entry -> box.get(entry.getKey()).contains(entry.getValue()));
  }

  /** The point that lies a share of the way from the middle of this face to the centre. */
  private double[] point(double[] centre, double share) {
    double[] point = centre.clone();
    values.forEach((place, value) -> point[place] = value + share * (centre[place] - value));
    return point;
  }

  /** The ends of single parameters that make the formula zero, or else a point that does. */
  private static List<DiscontinuityFace> zeros(
      Formula formula, List<Interval> box, double[] centre) {
    Extreme lowest = formula.lowest(box);
    if (lowest.attained() != 0) {
      return List.of();
    }
    int[] free =
        Arrays.stream(formula.parameters()).filter(place -> !box.get(place).isPoint()).toArray();
    if (free.length == 0 || formula.highest(box).attained() == 0) {
      return List.of();
    }
    List<DiscontinuityFace> ends =
        Arrays.stream(free)
            .boxed()
            .flatMap(
                place ->
                    Stream.of(Side.values())
                        .map(side -> new DiscontinuityFace(Map.of(place, side.of(box.get(place))))))
            .filter(face -> formula.value(face.point(centre, 0)) == 0)
            .toList();
    return ends.isEmpty()
        ? List.of(
            new DiscontinuityFace(
                Arrays.stream(free)
                    .boxed()
                    .collect(Collectors.toMap(place -> place, place -> lowest.point()[place]))))
        : ends;
  }

  /** The faces and their intersections, those of few faces first. */
  private static List<DiscontinuityFace> combine(List<DiscontinuityFace> faces) {
    Set<DiscontinuityFace> all = new LinkedHashSet<>(faces);
    Deque<DiscontinuityFace> open = new ArrayDeque<>(faces);
    while (!open.isEmpty() && all.size() < MOST_COMBINED) {
      DiscontinuityFace face = open.remove();
      faces.stream().map(face::and).filter(all::add).forEach(open::add);
    }
    faces.stream().reduce(DiscontinuityFace::and).ifPresent(all::add);
    return List.copyOf(all);
  }

  /** The intersection. Where both fix a parameter, this face decides. */
  private DiscontinuityFace and(DiscontinuityFace other) {
    Map<Integer, Double> both = new HashMap<>(other.values);
    both.putAll(values);
    return new DiscontinuityFace(both);
  }

  private static boolean jumps(Reading on, Reading beside, Reading middle) {
    return jumps(on.value(), beside.value(), middle.value())
        || jumps(on.complement(), beside.complement(), middle.complement());
  }

  private static boolean jumps(double on, double beside, double middle) {
    double scale = Double.isFinite(middle) ? middle : 0;
    return !Double.isNaN(on) && on != beside && !(Math.abs(on - beside) <= JUMP * scale);
  }
}
