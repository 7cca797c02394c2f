package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.chain.TotalTimeSolver;
import org.upstate.engine.internal.markov.TimeAverageSolver;
import org.upstate.engine.internal.renewal.TimedBehaviour;
import org.upstate.engine.model.Component;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/**
 * Turns the measures of one subject against one demand into functions of the parameters. The
 * composition and the joint chains are built when a measure first needs them.
 */
public final class Gauge {
  private final SystemModel system;
  private final List<double[]> unitLevels;
  private final LoadCurve demand;
  private final Method method;
  private final Monitor monitor;

  /** By the level from which on they need not tell levels apart. */
  private final Map<Double, LevelPolynomial> compositions = new HashMap<>();

  private @Nullable FirstFailure firstFailure;
  private @Nullable TimedFirstFailure timedFailure;
  private @Nullable UpstateException tooLarge;

  public Gauge(Subject subject, LoadCurve demand, Method method, Monitor monitor) {
    this(SystemModel.of(subject.general(), method), demand, method, monitor);
  }

  /**
   * Measures any system.
   *
   * @param method solves the chains that are derived from it, such as the joint chain
   * @throws UpstateException if a unit's levels depend on a parameter
   */
  public Gauge(SystemModel system, LoadCurve demand, Method method, Monitor monitor) {
    this.system = system.independent(method, monitor.withoutProgress());
    unitLevels = this.system.fixedLevels();
    this.demand = demand;
    this.method = method;
    this.monitor = monitor.withoutProgress();
  }

  public LoadCurve demand() {
    return demand;
  }

  /** The system with {@linkplain SystemModel#independent independent} units. */
  public SystemModel system() {
    return system;
  }

  /**
   * The system as Markov chains in blocks.
   *
   * @throws UpstateException if it has another form
   */
  public Subject subject() {
    MarkovSystem chains = system.requireMarkov("This method");
    return new Subject(Structure.from(chains.structure()), chains.components());
  }

  /** The measure at the times, or in the long run when there are none or it has no time. */
  public Response response(Measure measure, double[] times) {
    return response(measure, When.of(measure.isTimed() ? times : new double[0]));
  }

  /**
   * The measure as a function of the parameters. One that has no time ignores {@code when}.
   *
   * @throws UpstateException if a measure of failures meets a load curve, or needs a joint chain
   *     that is too large or does not exist
   */
  public Response response(Metric measure, When when) {
    checkDemands(measure, demand.demands().length);
    double ceiling = measure.isProbability() ? 1 : Double.POSITIVE_INFINITY;
    long edges =
        measure.stopsAtFailure() && isMarkov()
            ? survival(measure instanceof Measure own ? own : Measure.UNRELIABILITY)
                .components()
                .stream()
                .mapToLong(each -> each.chain().edges())
                .sum()
            : system.units().stream().mapToLong(Behaviour::size).sum();
    Function<When, Evaluator> evaluators = evaluators(measure);
    boolean timeless = !measure.isTimed() || when instanceof When.LongRun;
    return new Response(
        1,
        system.parameters(),
        edges,
        ceiling,
        measure.isTimed() ? when.times() : new double[0],
        times -> evaluators.apply(When.of(times)),
        system.units(),
        // Runge-Kutta's result need not be monotone.
        new Shape(
            method.rungeKuttaStep().isPresent() ? 0 : Shape.trend(measure),
            timeless && system.loneChain().isPresent() && measure != DerivedMeasure.B10_LIFE,
            timeless
                && !measure.stopsAtFailure()
                && measure != Measure.AVAILABILITY_INTEGRAL
                && hasNoCopies()));
  }

  private boolean hasNoCopies() {
    return system
        .structure()
        .asBlocks()
        .filter(all -> all.blocks().stream().allMatch(each -> each.size() == each.members().size()))
        .isPresent();
  }

  /**
   * The one chain and the set of its states whose probability the measure is, where there is such.
   */
  public Optional<Event> event(Measure measure) {

    return switch (measure) {
      case RELIABILITY, UNRELIABILITY ->
          Optional.of(Event.of(firstFailure(measure).joint(), 1, measure == Measure.RELIABILITY));
      case AVAILABILITY, UNAVAILABILITY ->
          system
              .loneChain()
              .filter(chain -> demand.demands().length == 1)
              .map(chain -> Event.of(chain, demand.demands()[0], measure == Measure.AVAILABILITY));
      default -> Optional.empty();
    };
  }

  /**
   * The system up to its first failure, as chains in series that never leave their failed state.
   * Against a demand of 1, their availability is its reliability.
   *
   * @param measure decides whether its modules are kept apart, or joined in one chain
   * @throws UpstateException as {@link #response} does
   */
  public MarkovSystem survival(Measure measure) {
    return firstFailure(measure).chains(measure);
  }

  /**
   * The same as one chain, unless that is too large.
   *
   * @throws UpstateException as {@link #response} does
   */
  public Optional<Component> jointSurvival() {
    return firstFailure(Measure.MTTF).jointIfItFits();
  }

  /** Some states of a component. */
  public record Event(Component component, boolean[] states) {
    static Event of(Component component, double demand, boolean up) {
      boolean[] states = component.upStates(demand);
      for (int state = 0; state < states.length; state++) {
        states[state] = states[state] == up;
      }
      return new Event(component, states);
    }
  }

  /** Whether any level of the subject meets any of the demands. */
  public boolean canMeetDemand() {
    double[] best =
        unitLevels.stream().mapToDouble(own -> Arrays.stream(own).max().orElseThrow()).toArray();
    return demand.met(new double[] {system.structure().performance(best)})[0] > 0;
  }

  static void checkDemands(Metric measure, long distinct) {
    if ((measure.stopsAtFailure() || measure.countsFailures()) && distinct > 1) {
      throw new UpstateException(
          Names.quote(measure.toString())
              + " needs a constant demand. Disconnect the load curve, or give it one row.");
    }
  }

  /** The system's levels times its units, where the measure composes them. */
  long composedLevels(Metric measure) {
    return measure.stopsAtFailure() || system.isLoneUnit()
        ? 0
        : (long) composition(measure).levels().length * system.units().size();
  }

  Function<When, Evaluator> evaluators(Metric metric) {
    if (metric == DerivedMeasure.B10_LIFE) {
      Function<When, Evaluator> unreliability = untilFailure(Measure.UNRELIABILITY, metric);
      List<Behaviour> units = isMarkov() ? system.units() : timedFailure(metric).units();
      return when -> new FailureQuantile(0.1, units, unreliability);
    }
    if (!(metric instanceof Measure measure)) {
      return when -> mean(Measure.UNAVAILABILITY, when);
    }
    return switch (measure) {
      case RELIABILITY, UNRELIABILITY, MTTF -> untilFailure(measure, measure);
      case MEAN_AVAILABILITY -> when -> mean(Measure.AVAILABILITY, when);
      case AVAILABILITY_INTEGRAL -> when -> availabilityIntegral();
      case FAILURE_FREQUENCY -> this::frequency;
      case MEAN_UP_TIME ->
          when -> new RatioEvaluator(expected(Measure.AVAILABILITY, when), frequency(when));
      case MEAN_DOWN_TIME ->
          when -> new RatioEvaluator(expected(Measure.UNAVAILABILITY, when), frequency(when));
      default -> when -> expected(measure, when);
    };
  }

  private Function<When, Evaluator> untilFailure(Measure measure, Metric asked) {
    if (!isMarkov()) {
      return timedFailure(asked).evaluators(measure);
    }
    MarkovSystem chains = survival(measure);
    if (measure == Measure.MTTF && !chains.isChain()) {
      Evaluator mean = firstFailure(measure).meanOfModules();
      return when -> mean;
    }
    return new Gauge(SystemModel.of(chains, method), LoadCurve.constant(1), method, monitor)
        .evaluators(
            switch (measure) {
              case RELIABILITY -> Measure.AVAILABILITY;
              case UNRELIABILITY -> Measure.UNAVAILABILITY;
              default -> Measure.AVAILABILITY_INTEGRAL;
            });
  }

  private Evaluator expected(Measure measure, When when) {
    List<LevelSolver<?>> solvers =
        system.units().stream().<LevelSolver<?>>map(unit -> unit.solver(when)).toList();
    SystemSolver solver =
        system.isLoneUnit()
            ? new LoneUnitSolver(solvers.get(0))
            : new StructureSolver(solvers, composition(measure));
    return new ExpectationEvaluator(solver, List.of(expectation(measure)), true);
  }

  private Expectation expectation(Measure measure) {
    double[] levels = system.isLoneUnit() ? unitLevels.get(0) : composition(measure).levels();
    return switch (measure) {
      case AVAILABILITY -> Expectation.probability(demand.met(levels), demand.missed(levels));
      case UNAVAILABILITY -> Expectation.probability(demand.missed(levels), demand.met(levels));
      case EXPECTED_PERFORMANCE -> Expectation.of(levels, 1);
      case EXPECTED_SHORTFALL -> Expectation.of(demand.shortfall(levels), 1);
      case LOSS_DURATION -> Expectation.of(demand.missed(levels), demand.duration());
      case UNSERVED -> Expectation.of(demand.shortfall(levels), demand.duration());
      default -> throw new IllegalArgumentException(measure + " is not an expectation over levels");
    };
  }

  private Evaluator frequency(When when) {
    return new FrequencyEvaluator(
        system, unitLevels, composition(Measure.FAILURE_FREQUENCY), demand, when);
  }

  private Evaluator mean(Measure probability, When when) {
    double[] times = when.times();
    if (when instanceof When.LongRun) {
      return expected(probability, when);
    }
    Component only = system.loneChain().orElse(null);
    if (only == null) {
      return integrals(probability).means(times);
    }

    Solver solver =
        new TimeAverageSolver(
            only.chain(), only.rates().size(), only.byLevel(), times, method::solver);
    return new ExpectationEvaluator(
        new ComponentSolver(only, solver), List.of(expectation(probability)), true);
  }

  private Evaluator availabilityIntegral() {
    Component only = system.loneChain().orElse(null);
    if (system.isLoneUnit() && system.units().get(0) instanceof TimedBehaviour timed) {
      return new ExpectationEvaluator(
          new LoneUnitSolver(timed.totalTimeSolver()),
          List.of(expectation(Measure.AVAILABILITY)),
          false);
    }
    if (only == null) {
      return integrals(Measure.AVAILABILITY).total();
    }

    SystemSolver solver =
        new ComponentSolver(only, new TotalTimeSolver(only.chain(), only.byLevel()));
    Evaluator direct =
        new ExpectationEvaluator(solver, List.of(expectation(Measure.AVAILABILITY)), false);
    return (assignment, near, watcher) ->
        (assignment.conserves() ? direct : integrals(Measure.AVAILABILITY).total())
            .at(assignment, near, watcher);
  }

  private TimeIntegrals integrals(Measure probability) {
    return new TimeIntegrals(system.units(), when -> expected(probability, when));
  }

  /** Only the expected performance depends on how far the largest demand is passed. */
  private synchronized LevelPolynomial composition(Metric measure) {
    double enough =
        measure == Measure.EXPECTED_PERFORMANCE || !hasNetwork()
            ? Double.POSITIVE_INFINITY
            : Arrays.stream(demand.demands()).max().orElseThrow();
    return compositions.computeIfAbsent(
        enough, level -> system.structure().compile(unitLevels, level, monitor));
  }

  private boolean hasNetwork() {
    return system.structure().asBlocks().stream()
        .flatMap(structure -> structure.blocks().stream())
        .anyMatch(block -> block.network().isPresent());
  }

  private boolean isMarkov() {
    return system.units().stream().allMatch(unit -> unit.asMarkov().isPresent());
  }

  private synchronized TimedFirstFailure timedFailure(Metric asked) {
    try {
      if (timedFailure == null) {
        timedFailure = new TimedFirstFailure(system, demand.demands()[0], method, monitor);
      }
      return timedFailure;
    } catch (UpstateException refusal) {
      throw refusal.at(
          "The " + asked + " of " + Names.quote(system.name()) + " cannot be computed");
    }
  }

  /** The measure only names what was asked for, in a refusal. */
  private synchronized FirstFailure firstFailure(Measure measure) {
    if (firstFailure == null && tooLarge == null) {
      MarkovSystem chains = system.requireMarkov("The time to the first failure");
      try {
        firstFailure = new FirstFailure(chains, demand.demands()[0], monitor);
      } catch (UpstateException refusal) {
        tooLarge = refusal;
      }
    }
    if (firstFailure == null) {
      throw Objects.requireNonNull(tooLarge)
          .at("The " + measure + " of " + Names.quote(system.name()) + " cannot be computed");
    }
    return firstFailure;
  }
}
