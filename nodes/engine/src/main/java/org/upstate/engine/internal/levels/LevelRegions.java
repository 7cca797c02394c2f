package org.upstate.engine.internal.levels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.model.Parameters;

/**
 * Finds a point in each region of the parameters in which the same states meet the same demands. It
 * serves a quantity that has no trend in the levels, for which no region can be skipped. A box is
 * split until an {@link Arrangement} settles it, which takes at most 4,000 boxes for each cut.
 */
public final class LevelRegions {
  private static final int MOST_BOXES = 4_000;
  private static final int MOST_VERTICES = 20_000;

  /** A point of one region, and the last of the alphas whose cut reaches into that region. */
  public record Witness(double[] point, int level) {}

  /**
   * What was found.
   *
   * @param witnesses of all regions but that of the nominal parameters
   * @param complete whether there is surely no other region
   */
  public record Found(List<Witness> witnesses, boolean complete) {}

  private record Cell(List<Interval> box, List<Margin> crossing) {}

  private final List<Margin> margins;
  private final List<Interval> widest;
  private final Set<BitSet> patterns = new HashSet<>();
  private final List<Witness> witnesses = new ArrayList<>();

  private LevelRegions(List<Margin> margins, List<Interval> widest) {
    this.margins = margins;
    this.widest = widest;
  }

  /**
   * The regions of a measure that jumps.
   *
   * @param alphas rising
   * @return nothing if the margins cannot be listed, or there are more regions than {@code most}
   */
  public static Optional<Found> of(
      LevelResponse response, Parameters parameters, double[] alphas, int most, Monitor monitor) {
    List<Interval> widest = parameters.box(alphas[0]);
    List<Margin> listed = Margins.of(response, widest).orElse(null);
    if (listed == null) {
      return Optional.empty();
    }
    LevelRegions regions = new LevelRegions(crossing(listed, widest), widest);
    regions.patterns.add(regions.pattern(parameters.nominal()));
    boolean complete = true;
    for (int level = alphas.length - 1; level >= 0; level--) {
      Queue<Cell> cells = new ArrayDeque<>();
      cells.add(new Cell(parameters.box(alphas[level]), regions.margins));
      for (int boxes = 0; boxes < MOST_BOXES && !cells.isEmpty(); boxes++) {
        monitor.checkCancelled();
        cells.addAll(regions.examine(cells.remove(), level));
        if (regions.patterns.size() > most) {
          return Optional.empty();
        }
      }
      complete &= cells.isEmpty();
    }
    return Optional.of(new Found(regions.witnesses, complete));
  }

  private static List<Margin> crossing(List<Margin> margins, List<Interval> box) {
    return margins.stream().filter(margin -> margin.changesIn(box, true)).toList();
  }

  /** Visits points of the cell, and returns the parts of it that may hold other regions. */
  private List<Cell> examine(Cell cell, int level) {
    List<Interval> box = cell.box();
    List<Margin> crossing = crossing(cell.crossing(), box);
    visit(Boxes.centre(box), level);
    for (Margin margin : crossing) {
      int axis = margin.axis(box);
      if (axis >= 0) {
        return margin.split(box, axis).stream().map(part -> new Cell(part, crossing)).toList();
      }
    }
    List<Formula> formulas = crossing.stream().map(Margin::difference).toList();
    int[] axes = Boxes.free(box, Formula.parametersOf(formulas));
    if (axes.length == 0) {
      return List.of();
    }
    Optional<Arrangement> planes = Arrangement.of(crossing, box, axes, MOST_VERTICES);
    planes.ifPresent(each -> each.insides().forEach(point -> visit(point, level)));
    if (planes.isPresent()) {
      crossing.forEach(margin -> margin.extremes(box).forEach(point -> visit(point, level)));
      if (formulas.stream().allMatch(each -> Boxes.isAffine(each, box)) || isKnown(box, crossing)) {
        return List.of();
      }
    }
    int axis =
        Arrays.stream(axes)
            .boxed()
            .max(Comparator.comparingDouble(i -> box.get(i).width() / widest.get(i).width()))
            .orElseThrow();
    Interval span = box.get(axis);
    return List.of(
        new Cell(Boxes.with(box, axis, new Interval(span.low(), span.middle())), crossing),
        new Cell(Boxes.with(box, axis, new Interval(span.middle(), span.high())), crossing));
  }

  /** Whether every pattern that the crossing margins could make has a witness already. */
  private boolean isKnown(List<Interval> box, List<Margin> crossing) {
    BitSet pattern = pattern(Boxes.centre(box));
    int[] places = crossing.stream().mapToInt(margins::indexOf).toArray();
    for (int met = 0; met < 1 << places.length; met++) {
      for (int k = 0; k < places.length; k++) {
        pattern.set(places[k], (met >> k & 1) == 1);
      }
      if (!patterns.contains(pattern)) {
        return false;
      }
    }
    return true;
  }

  private void visit(double[] point, int level) {
    if (patterns.add(pattern(point))) {
      witnesses.add(new Witness(point, level));
    }
  }

  private BitSet pattern(double[] point) {
    BitSet met = new BitSet();
    IntStream.range(0, margins.size()).forEach(k -> met.set(k, margins.get(k).isMet(point)));
    return met;
  }
}
