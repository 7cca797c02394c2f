package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.bounds.ExactBounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.DiscontinuityFace;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/**
 * Chooses the coordinates in which ranges are searched, and makes a {@link CutCube} for each time
 * and alpha. A kind with two levels whose parameters no other kind uses needs one coordinate, its
 * unavailability, whose range is found once. Every other uncertain parameter is a coordinate.
 */
public final class CutCubes {
  private final UnitKinds kinds;
  private final Parameters parameters;
  private final double[] nominal;
  private final When when;
  private final double[] alphas;
  private final List<List<Interval>> boxes;
  private final Monitor monitor;
  private final List<int[]> uncertain = new ArrayList<>();
  private final List<int[]> coordinates = new ArrayList<>();

  /** By kind, alpha and time. Empty for a kind whose coordinate is not its unavailability. */
  private final List<List<List<Extremes>>> ranges = new ArrayList<>();

  private final BitSet linear = new BitSet();
  private int size;

  /** Finds the ranges of the unavailabilities. */
  public CutCubes(
      FailureDiagram system, Parameters parameters, When when, double[] alphas, Monitor monitor) {
    kinds = system.kinds();
    int[] copies = system.copiesByKind();
    this.parameters = parameters;
    this.when = when;
    this.alphas = alphas;
    this.monitor = monitor.withoutProgress();
    nominal = parameters.nominal();
    boxes = Arrays.stream(alphas).mapToObj(parameters::box).toList();
    int[] users = new int[parameters.size()];
    for (int kind = 0; kind < kinds.count(); kind++) {
      uncertain.add(parameters.uncertain(kinds.get(kind).unit().parameters()));
      Arrays.stream(uncertain.get(kind)).forEach(place -> users[place]++);
    }
    Map<Integer, Integer> ofParameter = new HashMap<>();
    for (int kind = 0; kind < kinds.count(); kind++) {
      monitor.step(kind, kinds.count());
      int[] own = uncertain.get(kind);
      if (own.length > 0
          && kinds.get(kind).branches() == 2
          && Arrays.stream(own).allMatch(place -> users[place] == 1)) {
        ranges.add(ExactBounds.of(atOrBelow(kind, 0), parameters, alphas, this.monitor));
        linear.set(size, copies[kind] == 1);
        coordinates.add(new int[] {size++});
      } else {
        ranges.add(List.of());
        coordinates.add(
            Arrays.stream(own).map(p -> ofParameter.computeIfAbsent(p, any -> size++)).toArray());
        warnOfJumps(kind);
      }
    }
  }

  private Response atOrBelow(int kind, int branch) {
    return EventProduct.response(List.of(new EventProduct.Event(kinds.get(kind), branch, 1)), when);
  }

  private void warnOfJumps(int kind) {
    for (int branch = 0; branch < kinds.get(kind).branches() - 1; branch++) {
      if (uncertain.get(kind).length > 0
          && !DiscontinuityFace.withJumps(atOrBelow(kind, branch), parameters, alphas, monitor)
              .isEmpty()) {
        monitor.warn(
            "The long run of "
                + Names.quote(kinds.get(kind).unit().name())
                + " jumps where one of its rates is zero, so the bounds may be too narrow. Keep"
                + " that rate above zero, or give a time.");
        return;
      }
    }
  }

  /** The number of coordinates. */
  int size() {
    return size;
  }

  /** The coordinates that move the probability of one physical unit along a straight line. */
  BitSet linear() {
    return (BitSet) linear.clone();
  }

  /**
   * The cuts at one time, from the widest. Those that are a single point are left off, and equal
   * ones are the same object.
   *
   * @param probabilities at that time and the nominal parameters
   */
  List<CutCube> at(int time, double[] probabilities) {
    When only = when instanceof When.LongRun ? when : When.at(when.times()[time]);
    List<LevelSolver<?>> solvers =
        IntStream.range(0, kinds.count())
            .<LevelSolver<?>>mapToObj(kind -> kinds.get(kind).unit().solver(only))
            .toList();
    List<CutCube> cubes = new ArrayList<>();
    for (int level = 0; level < alphas.length && !isPoint(level); level++) {
      List<KindAxes> axes = new ArrayList<>();
      boolean same = level > 0 && spans(level).equals(spans(level - 1));
      for (int kind = 0; kind < kinds.count() && !same; kind++) {
        axes.add(
            uncertain.get(kind).length == 0
                ? new KindAxes.Fixed(
                    Arrays.copyOfRange(probabilities, kinds.offset(kind), kinds.offset(kind + 1)))
                : axes(kind, level, time, solvers.get(kind)));
      }
      cubes.add(same ? cubes.get(level - 1) : new CutCube(kinds, axes, size));
    }
    return cubes;
  }

  private KindAxes axes(int kind, int level, int time, LevelSolver<?> solver) {
    if (ranges.get(kind).isEmpty()) {
      return new KindAxes.Solved(
          kinds.get(kind),
          solver,
          new PointAssignment(nominal, uncertain.get(kind)),
          coordinates.get(kind),
          boxes.get(level),
          monitor);
    }
    Extremes range = ranges.get(kind).get(level).get(time);
    return new KindAxes.Unavailability(
        coordinates.get(kind)[0], range.lowest().reading(), range.highest().reading());
  }

  private List<Interval> spans(int level) {
    return uncertain.stream().flatMapToInt(Arrays::stream).mapToObj(boxes.get(level)::get).toList();
  }

  private boolean isPoint(int level) {
    return spans(level).stream().allMatch(Interval::isPoint);
  }
}
