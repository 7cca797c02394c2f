package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.StepBudget;

/**
 * Branch and bound, breadth first, one subsystem at a time. A partial design is dropped when
 * another dominates it, or when even its {@link DynamicProgrammingBound} are not good enough. Of
 * the rest, only the most promising are kept. A pass that never had to choose among them has missed
 * nothing.
 *
 * <p>Cost of a pass: subsystems times width times options times demands.
 *
 * <p>Morin and Marsten, "Branch-and-bound strategies for dynamic programming", <i>Operations
 * Research</i> 24 (1976), 611-627.
 */
final class BeamSearch {
  /**
   * {@link LagrangianBound} pay when the grid's rounding adds up over many stages, and demands are
   * few.
   */
  private static final int FEW_STAGES = 8;

  private static final int FEW_DEMANDS = 32;

  /**
   * What one pass found.
   *
   * @param complete whether it kept every partial design that could have succeeded
   */
  record Pass(Optional<Plan> best, boolean complete) {}

  private record Trail(Option option, @Nullable Trail earlier) {}

  /**
   * A partial design. Its cost and weight are the excess over the least possible.
   *
   * @param bound no completion has a lower unavailability
   */
  private record Label(long cost, long weight, double[] miss, double bound, @Nullable Trail trail)
      implements Priced {}

  private final Plant plant;
  private final List<Stage> stages;
  private final long leastCost;
  private final long costRange;
  private final long spareWeight;
  private @Nullable DynamicProgrammingBound gridBound;
  private @Nullable LagrangianBound lagrangian;

  BeamSearch(Plant plant, List<List<Option>> optionLists, StepBudget work) {
    this.plant = plant;
    // The dearest choices come first, since they leave the least for the bound to guess.
    stages =
        IntStream.range(0, optionLists.size())
            .mapToObj(s -> Stage.of(s, optionLists.get(s), plant.demands().count(), work))
            .sorted(Comparator.comparingLong(Stage::costRange).reversed())
            .toList();
    leastCost = stages.stream().mapToLong(Stage::leastCost).sum();
    costRange = stages.stream().mapToLong(Stage::costRange).sum();
    spareWeight =
        Math.min(
            plant.maxWeight() - stages.stream().mapToLong(Stage::leastWeight).sum(),
            stages.stream().mapToLong(Stage::weightRange).sum());
  }

  long leastCost() {
    return leastCost;
  }

  /** The widest beam that fits into about 50 MB. */
  int widest() {
    return Math.min(1_500_000 / (plant.demands().count() + 14), 1_500_000 / stages.size()) + 1;
  }

  /** Looks for the most available plan within the budget and the allowed unavailability. */
  Pass pass(long budget, double allowed, int width, StepBudget work) {
    long spareCost = Math.min(budget - leastCost, costRange);
    if (spareCost < 0 || spareWeight < 0 || allowed < 0) {
      return new Pass(Optional.empty(), true);
    }
    DynamicProgrammingBound grid = prepareBounds(spareCost, width, work);
    List<Label> labels = List.of(new Label(0, 0, new double[plant.demands().count()], 0, null));
    boolean complete = true;
    for (int s = 0; s < stages.size(); s++) {
      Beam beam = new Beam(grid, s, spareCost, allowed, width, work);
      for (Label label : labels) {
        if (width > 1 && work.exhausted()) {
          return new Pass(Optional.empty(), false);
        }
        beam.branch(label);
      }
      labels = beam.narrow();
      complete &= !beam.overflowed || s == stages.size() - 1;
    }
    return new Pass(
        labels.stream().min(Comparator.comparingDouble(Label::bound)).map(this::plan), complete);
  }

  /** Bounds are kept from pass to pass, and refined only for a wide one. */
  private DynamicProgrammingBound prepareBounds(long spareCost, int width, StepBudget work) {
    if (gridBound == null
        || !gridBound.covers(spareCost)
        || (width > 64 && gridBound.isCoarseFor(spareCost))) {
      gridBound =
          new DynamicProgrammingBound(
              stages, plant.demands().count(), spareCost, spareWeight, work);
    }
    boolean priced =
        gridBound.isCoarse()
            && stages.size() > FEW_STAGES
            && plant.demands().count() <= FEW_DEMANDS;
    if (priced && (lagrangian == null || !lagrangian.suit(spareCost))) {
      lagrangian =
          new LagrangianBound(stages, plant.demands().count(), spareCost, spareWeight, work);
    }
    return gridBound;
  }

  private Plan plan(Label label) {
    Option[] options = new Option[stages.size()];
    int s = stages.size();
    for (Trail trail = label.trail; trail != null; trail = trail.earlier) {
      options[stages.get(--s).subsystem()] = trail.option;
    }
    return plant.plan(List.of(options));
  }

  /** The partial designs that end at one stage. */
  private final class Beam {
    private final DynamicProgrammingBound grid;
    private final Stage stage;
    private final int next;
    private final long spareCost;
    private final int width;
    private final StepBudget work;
    private final double[] completed = new double[plant.demands().count()];
    private List<Label> labels = new ArrayList<>();
    private double cutoff;
    private boolean overflowed;

    Beam(
        DynamicProgrammingBound grid,
        int index,
        long spareCost,
        double allowed,
        int width,
        StepBudget work) {
      this.grid = grid;
      this.spareCost = spareCost;
      this.width = width;
      this.work = work;
      stage = stages.get(index);
      next = index + 1;
      cutoff = allowed;
    }

    void branch(Label label) {
      double[] miss = new double[plant.demands().count()];
      long steps = 0;
      for (Option option : stage.options()) {
        long cost = label.cost + option.cost() - stage.leastCost();
        long weight = label.weight + option.weight() - stage.leastWeight();
        if (cost > spareCost) {
          break;
        }
        steps += 12 + 4L * miss.length;
        if (weight <= spareWeight) {
          for (int j = 0; j < miss.length; j++) {
            miss[j] = Plant.either(label.miss[j], option.miss()[j]);
          }
          double bound = bound(miss, spareCost - cost, spareWeight - weight);
          if (bound <= cutoff) {
            labels.add(
                new Label(cost, weight, miss.clone(), bound, new Trail(option, label.trail)));
          }
          if (labels.size() > 3 * width + 16) {
            narrow();
          }
        }
      }
      work.spend(steps);
    }

    private double bound(double[] miss, long cost, long weight) {
      double[][] later = grid.from(next);
      int cell = grid.cell(cost, weight);
      for (int j = 0; j < miss.length; j++) {
        double rest =
            lagrangian == null
                ? later[j][cell]
                : Math.max(later[j][cell], lagrangian.miss(next, j, cost, weight));
        completed[j] = Plant.either(miss[j], rest);
      }
      return plant.demands().worst(completed);
    }

    List<Label> narrow() {
      labels = DominanceFilter.filter(labels, Label::miss, work);
      if (labels.size() > width) {
        labels.sort(Comparator.comparingDouble(Label::bound));
        labels.subList(width, labels.size()).clear();
        cutoff = Math.nextDown(labels.get(width - 1).bound);
        overflowed = true;
      }
      return labels;
    }
  }
}
