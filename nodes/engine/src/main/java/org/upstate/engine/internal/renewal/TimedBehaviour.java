package org.upstate.engine.internal.renewal;

import java.lang.ref.SoftReference;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Transition;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.FlowSolution;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/** A unit with laws of time or proof tests. It picks the exact method for each question. */
public final class TimedBehaviour implements Behaviour {
  /** A search returns to the same corners, and an integral to the same point. */
  private static final int KEPT = 32;

  private static final double STEP = 1e-6;
  private static final double RENEWAL_STEP = 1e-5;

  /** As many transitions of a chain as cost one solve of the renewal equation. */
  private static final long RENEWAL_SIZE = 5_000;

  private final Component unit;
  private final Kernel kernel;
  private final EmbeddedChain embedded;
  private final boolean needsRenewal;
  private final Map<DoubleBuffer, SoftReference<Trajectory>> kept =
      new LinkedHashMap<>(KEPT, 1, true);

  public TimedBehaviour(Component unit) {
    this.unit = unit;
    kernel = new Kernel(unit);
    embedded = new EmbeddedChain(kernel);
    needsRenewal = !kernel.hasTests() && !SingleLifetime.suits(kernel);
  }

  @Override
  public String name() {
    return unit.name();
  }

  @Override
  public int[] parameters() {
    return unit.parameters();
  }

  @Override
  public List<Formula> levels() {
    return unit.levelFormulas();
  }

  @Override
  public List<Formula> initial() {
    return unit.initial();
  }

  @Override
  public LevelSolver<?> solver(When when) {
    return flowSolver(when);
  }

  @Override
  public LevelSolver<FlowSolution> flowSolver(When when) {
    return solver(unit.byLevel(), when);
  }

  /**
   * Solves for any groups of states.
   *
   * @throws UpstateException if there is no exact method
   */
  public LevelSolver<FlowSolution> solver(Grouping grouping, When when) {
    double[] times = when.times();
    require(times.length > 0);
    if (times.length == 0) {
      return new DifferenceSolver(name(), kernel, grouping, STEP, this::longRun);
    }
    return new DifferenceSolver(
        name(),
        kernel,
        grouping,
        needsRenewal ? RENEWAL_STEP : STEP,
        (figures, monitor) -> {
          Trajectory trajectory = trajectory(figures);
          double[][] values = new double[times.length][];
          for (int time = 0; time < times.length; time++) {
            monitor.checkCancelled();
            values[time] = trajectory.at(times[time], monitor);
          }
          return new DifferenceSolver.Results(
              values, Arrays.stream(times).mapToInt(trajectory::jumps).toArray());
        });
  }

  /**
   * Solves for the mean time at each level, from the start on.
   *
   * @throws UpstateException if there is no exact method
   */
  public LevelSolver<?> totalTimeSolver() {
    require(false);
    return new DifferenceSolver(
        name(),
        kernel,
        unit.byLevel(),
        STEP,
        (figures, monitor) -> DifferenceSolver.Results.of(embedded.totalTimes(figures, monitor)));
  }

  private DifferenceSolver.Results longRun(double[] figures, Monitor monitor) {
    double[] shares = embedded.longRun(figures, monitor);
    if (embedded.isPeriodic(shares)) {
      throw new UpstateException(
          "It ends in a cycle of fixed times, and so has no long run. Give times, and ask for"
              + " mean_availability or mean_unavailability.");
    }
    return DifferenceSolver.Results.of(shares);
  }

  private void require(boolean overTime) {
    try {
      if (overTime) {
        RenewalLimit.STATES.check(kernel.states());
      }
      if (kernel.hasTests()) {
        TestedChain.require(kernel);
        if (!overTime) {
          throw new UpstateException(
              "Its proof tests make it rise and fall for ever, so it has no long run. Give times,"
                  + " and ask for mean_unavailability (PFDavg).");
        }
      }
      for (int state = 0; state < kernel.states(); state++) {
        List<Formula> fixed =
            kernel.exits(state).stream()
                .map(kernel::clock)
                .filter(Kernel::isFixed)
                .map(clock -> clock.formulas().get(1))
                .toList();
        if (fixed.size() > 1 && Formula.parametersOf(fixed).length > 0) {
          throw RenewalLimit.refusal(
              "The state "
                  + Names.quote(unit.states().get(state))
                  + " has several fixed times, and parameters decide which is the first.");
        }
      }
    } catch (UpstateException refusal) {
      throw refusal.at("Component " + Names.quote(name()));
    }
  }

  private Trajectory trajectory(double[] figures) {
    if (SingleLifetime.suits(kernel)) {
      return new SingleLifetime(kernel, figures);
    }
    DoubleBuffer key = DoubleBuffer.wrap(figures.clone());
    synchronized (kept) {
      SoftReference<Trajectory> reference = kept.get(key);
      Trajectory found = reference == null ? null : reference.get();
      if (found == null) {
        found =
            needsRenewal
                ? new RenewalTrajectory(kernel, figures, embedded.longRun(figures, Monitor.SILENT))
                : new TestedChain(kernel, figures);
        kept.put(key, new SoftReference<>(found));
        if (kept.size() > KEPT) {
          kept.remove(kept.keySet().iterator().next());
        }
      }
      return found;
    }
  }

  @Override
  public List<Formula> mayVanish() {
    return kernel.figures();
  }

  @Override
  public List<Formula> breakpoints(double[] point, double until) {
    require(true);
    return trajectory(kernel.at(point)).breakpoints(until);
  }

  /** The first two tests, and the fixed times that follow each other from the start on. */
  @Override
  public List<Formula> firstJumps(double[] point, double until) {
    List<Formula> times = new ArrayList<>();
    for (Transition each : unit.timed()) {
      if (each.clock() instanceof Clock.Tests tests) {
        times.add(tests.first());
        times.add(Formula.sum(tests.formulas()));
      }
    }
    for (int start : kernel.starts()) {
      List<Formula> waits = new ArrayList<>();
      BitSet seen = new BitSet();
      for (int state = start; !seen.get(state); ) {
        seen.set(state);
        Optional<Integer> fixed =
            kernel.exits(state).stream()
                .filter(exit -> Kernel.isFixed(kernel.clock(exit)))
                .min(
                    Comparator.comparingDouble(
                        exit -> kernel.clock(exit).formulas().get(1).value(point)));
        if (fixed.isPresent()) {
          waits.add(kernel.clock(fixed.get()).formulas().get(1));
          times.add(Formula.sum(waits));
          state = kernel.target(fixed.get());
        }
      }
    }
    return times.stream().filter(time -> time.value(point) <= until).toList();
  }

  @Override
  public TimeScales timeScales(Assignment assignment) {
    double[] scales = kernel.timeScales(kernel.at(assignment.asPoint().point())).toArray();
    return new TimeScales(
        1 / Arrays.stream(scales).min().orElse(Double.POSITIVE_INFINITY),
        scales.length == 0 ? 1 : Arrays.stream(scales).sum());
  }

  @Override
  public double noise() {
    return needsRenewal ? RenewalTrajectory.ACCURACY / 10 : 0;
  }

  @Override
  public long size() {
    return kernel.transitions().size() * (needsRenewal ? RENEWAL_SIZE : 1);
  }

  @Override
  public Optional<Component> asMarkov() {
    return Optional.empty();
  }

  @Override
  public Optional<Component> asComponent() {
    return Optional.of(unit);
  }
}
