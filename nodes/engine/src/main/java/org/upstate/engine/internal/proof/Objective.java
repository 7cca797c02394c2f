package org.upstate.engine.internal.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.enclosure.IntervalChain;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.SystemModel;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.StructureFunction;

/**
 * A measure of a system of Markov chains, with the enclosures that exist for it. A probability can
 * also be bounded through its complement. Any thread may call it.
 */
public final class Objective {
  /** The largest chain whose dense equations are solved for each box. */
  private static final int SMALL_CHAIN = 128;

  private final Measure measure;
  private final LoadCurve demand;
  private final StructureFunction structure;
  private final List<Component> units;
  private final boolean isLone;
  private final Monitor monitor;
  private final Optional<Component> small;
  private @Nullable LevelPolynomial polynomial;

  private Objective(
      Measure measure,
      LoadCurve demand,
      StructureFunction structure,
      List<Component> units,
      Monitor monitor) {
    this.measure = measure;
    this.demand = demand;
    this.structure = structure;
    this.units = units;
    this.monitor = monitor.withoutProgress();
    isLone = structure.asBlocks().filter(blocks -> blocks.root() instanceof Leaf).isPresent();
    small =
        isLone
            ? Optional.of(units.get(0)).filter(unit -> unit.chain().states() <= SMALL_CHAIN)
            : structure.asBlocks().flatMap(blocks -> JointChain.of(blocks, units, SMALL_CHAIN));
  }

  /** Empty where no enclosure exists for that system and measure. */
  public static Optional<Objective> of(Gauge gauge, Measure measure, Monitor monitor) {
    SystemModel system = gauge.system();
    if (!system.units().stream()
        .allMatch(
            unit ->
                unit.asMarkov().isPresent()
                    && unit.levels().stream().allMatch(level -> level.parameters().length == 0))) {
      return Optional.empty();
    }
    Objective objective;
    if (measure.stopsAtFailure()) {
      MarkovSystem survival =
          measure == Measure.MTTF
              ? gauge.jointSurvival().map(MarkovSystem::of).orElse(null)
              : gauge.survival(measure);
      if (survival == null) {
        monitor.warn(
            "The mttf of "
                + Names.quote(system.name())
                + " has no proven outer bounds, because they need one joint chain of all its"
                + " stages, which is too large. Its reliability at given times has them.");
        return Optional.empty();
      }
      StructureFunction series = StructureFunction.of(survival.structure());
      objective =
          new Objective(measure, LoadCurve.constant(1), series, survival.components(), monitor);
    } else {
      List<Component> chains =
          system.units().stream().map(unit -> unit.requireMarkov("A proof")).toList();
      objective = new Objective(measure, gauge.demand(), system.structure(), chains, monitor);
    }
    return Optional.of(objective).filter(each -> each.small.isPresent() || each.hasAnySize());
  }

  /** Whether no rate or initial probability can be zero in the box unless it is so throughout. */
  boolean keepsItsGraph(Box box) {
    return units.stream()
        .flatMap(unit -> List.of(unit.rates(), unit.initial()).stream().flatMap(List::stream))
        .allMatch(f -> f.lowest(box.sides()).bound() > 0 || f.highest(box.sides()).bound() == 0);
  }

  private boolean hasAnySize() {
    return !measure.countsFailures()
        && measure != Measure.MEAN_AVAILABILITY
        && measure != Measure.AVAILABILITY_INTEGRAL;
  }

  /**
   * Upper bounds on the sign times the measure or its complement, at all the times or without one,
   * from one pass. The list ends where nothing more was proven.
   */
  List<Double> enclose(Box box, int sign, boolean complement, double[] times) {
    if (!hasAnySize()) {
      return List.of();
    }
    long each = IntervalChain.MOST_STEPS / Math.max(1, isLone ? tails(complement).tails() / 4 : 1);
    return enclose(
        box, sign, complement, times, () -> new StepBudget(each, monitor), new HashMap<>());
  }

  private List<Double> enclose(
      Box box,
      int sign,
      boolean complement,
      double[] times,
      Supplier<StepBudget> budgets,
      Map<TailEnclosure.UnitInBox, List<double[]>> known) {
    return measure == Measure.MTTF
        ? new RenewalEnclosure(units.get(0)).bounds(box.sides(), sign, budgets)
        : tails(complement).bounds(box.sides(), sign, times, budgets, known, monitor);
  }

  /**
   * The best way to bound parts of the box.
   *
   * @param time one, or none for the long run and for a measure without a time
   */
  Optional<Relaxation> relaxation(Box whole, int sign, boolean complement, double[] time) {
    Map<TailEnclosure.UnitInBox, List<double[]>> known = new HashMap<>();
    Optional<Relaxation> anySize =
        Optional.<Relaxation>of(
                (box, enough, work) -> {
                  List<Double> bound = enclose(box, sign, complement, time, () -> work, known);
                  return new Relaxation.Estimate(
                      bound.isEmpty() ? Double.POSITIVE_INFINITY : bound.get(0),
                      new double[box.free().length],
                      box.centre());
                })
            .filter(any -> hasAnySize());
    return small
        .flatMap(
            chain -> chainBound(rewards(chain, complement).possibleIn(whole), whole, sign, time))
        .<Relaxation>map(chain -> new ChainRelaxation(chain, whole, anySize))
        .or(() -> anySize);
  }

  private Optional<ChainBound> chainBound(RewardChain chain, Box whole, int sign, double[] time) {
    if (measure == Measure.MTTF || measure == Measure.AVAILABILITY_INTEGRAL) {
      return Optional.of(LimitBound.total(chain, sign));
    }
    return time.length == 0
        ? LimitBound.longRun(chain, sign, whole)
        : Optional.of(
            new TransientBound(chain, sign, time[0], measure == Measure.MEAN_AVAILABILITY));
  }

  private RewardChain rewards(Component chain, boolean complement) {
    boolean meanTime = measure == Measure.MEAN_UP_TIME || measure == Measure.MEAN_DOWN_TIME;
    double[] cost = new double[chain.chain().states()];
    Arrays.fill(cost, meanTime ? 0 : 1);
    return RewardChain.of(
        chain,
        weights(chain.performance(), complement),
        cost,
        chain.upStates(demand.demands()[0]),
        measure == Measure.FAILURE_FREQUENCY ? 1 : 0,
        meanTime ? 1 : 0);
  }

  private TailEnclosure tails(boolean complement) {
    double[] weights = weights(polynomial().levels(), complement);
    return new TailEnclosure(
        units, polynomial(), weights, weights[0] <= weights[weights.length - 1] ? 1 : -1, isLone);
  }

  private synchronized LevelPolynomial polynomial() {
    if (polynomial == null) {
      double enough =
          measure == Measure.EXPECTED_PERFORMANCE
              ? Double.POSITIVE_INFINITY
              : Arrays.stream(demand.demands()).max().orElseThrow();
      polynomial =
          structure.compile(units.stream().map(Component::levels).toList(), enough, monitor);
    }
    return polynomial;
  }

  /** What each level gains in a unit of time. */
  private double[] weights(double[] levels, boolean complement) {
    return switch (measure) {
      case AVAILABILITY,
          RELIABILITY,
          MEAN_AVAILABILITY,
          MTTF,
          AVAILABILITY_INTEGRAL,
          MEAN_UP_TIME ->
          complement ? demand.missed(levels) : demand.met(levels);
      case UNAVAILABILITY, UNRELIABILITY, MEAN_DOWN_TIME ->
          complement ? demand.met(levels) : demand.missed(levels);
      case EXPECTED_PERFORMANCE -> levels;
      case EXPECTED_SHORTFALL -> demand.shortfall(levels);
      case LOSS_DURATION -> overDuration(demand.missed(levels));
      case UNSERVED -> overDuration(demand.shortfall(levels));
      case FAILURE_FREQUENCY -> new double[levels.length];
    };
  }

  private double[] overDuration(double[] weights) {
    return Arrays.stream(weights).map(weight -> weight * demand.duration()).toArray();
  }
}
