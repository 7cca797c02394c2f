package org.upstate.engine.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * A {@link Gauge} for a system whose performances or demands are formulas over parameters. Each
 * {@link Scenario} needs a composition and a joint chain of its own.
 */
public final class FuzzyGauge {
  private final SystemModel system;
  private final FuzzyLoadCurve demand;
  private final Method method;
  private final Monitor monitor;

  /** The method solves every unit whose performances are formulas. Those must be components. */
  public FuzzyGauge(SystemModel system, FuzzyLoadCurve demand, Method method, Monitor monitor) {
    this.system = system;
    this.demand = demand;
    this.method = method;
    this.monitor = monitor;
  }

  public SystemModel system() {
    return system;
  }

  public FuzzyLoadCurve demand() {
    return demand;
  }

  /**
   * The measure as a function of all the parameters. Its {@link Response#levels} are present.
   *
   * @param nominal a value for each parameter
   * @throws UpstateException as {@link Gauge#response(Metric, When)} does
   */
  public Response response(Metric measure, When when, double[] nominal) {
    Gauge.checkDemands(measure, demand.demands().stream().distinct().count());
    Response fixed = at(nominal).response(measure, when);
    return new LevelResponse(this, measure, fixed).response();
  }

  /** The gauge with the performances, demands and durations of one point. Rates stay formulas. */
  public Gauge at(double[] point) {
    return with(Scenario.at(point), duration -> duration.value(point));
  }

  /** The gauge with a number in the place of each performance, demand and duration. */
  public Gauge with(Scenario scenario, ToDoubleFunction<Formula> duration) {
    List<Behaviour> units = system.units().stream().map(unit -> fix(unit, scenario)).toList();
    return new Gauge(
        new SystemModel(system.structure(), units),
        demand.with(scenario.demand(), duration),
        method,
        monitor);
  }

  private Behaviour fix(Behaviour unit, Scenario scenario) {
    return SystemModel.hasFixedLevels(unit)
        ? unit
        : method.behaviour(
            unit.requireComponent("A performance that is a formula").withLevels(scenario.level()));
  }
}
