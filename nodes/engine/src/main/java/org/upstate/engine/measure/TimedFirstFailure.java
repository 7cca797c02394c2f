package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.joint.SeriesModules;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * The first failure of a system in which some units have laws of time or tests. Its reliability is
 * the product over its {@link SeriesModules}, each of which must be one of these:
 *
 * <ul>
 *   <li>Markov chains, which have a joint chain;
 *   <li>one unit, which is made to stay in the first state that misses the demand;
 *   <li>units that never get better, so that the module is up only if it has always been.
 * </ul>
 */
final class TimedFirstFailure {
  /** A module, with the measure that is its reliability. */
  private record Module(Gauge gauge, Measure reliability) {}

  private final Method method;
  private final Monitor monitor;
  private final List<Module> modules = new ArrayList<>();
  private final double[] copies;

  /**
   * Splits the system.
   *
   * @throws UpstateException if a module is of none of those kinds
   */
  TimedFirstFailure(SystemModel system, double demand, Method method, Monitor monitor) {
    this.method = method;
    this.monitor = monitor;
    String purpose = "The time to the first failure";
    List<Component> units =
        system.units().stream().map(unit -> unit.requireComponent(purpose)).toList();
    if (!system.isLoneUnit() && units.stream().noneMatch(TimedFirstFailure::improves)) {
      modules.add(new Module(gauge(system, demand), Measure.AVAILABILITY));
      copies = new double[] {1};
      return;
    }
    SystemStructure blocks =
        system.structure().asBlocks().orElseGet(() -> system.requireMarkov(purpose).structure());
    List<SeriesModules.Part> parts = SeriesModules.of(blocks, units, demand, monitor);
    parts.forEach(part -> modules.add(module(part)));
    copies =
        parts.stream()
            .mapToDouble(
                part ->
                    part.copies().stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b))
            .toArray();
  }

  private Module module(SeriesModules.Part part) {
    MarkovSystem own = new MarkovSystem(part.structure(), part.components());
    if (own.isChain()) {
      Component unit = stopped(own.components().get(0), part.demand());
      return new Module(gauge(SystemModel.of(method.behaviour(unit)), 1), Measure.AVAILABILITY);
    }
    Gauge gauge = gauge(SystemModel.of(own, method), part.demand());
    Optional<Component> timed =
        own.components().stream().filter(unit -> !unit.isMarkov()).findFirst();
    if (own.components().stream().noneMatch(TimedFirstFailure::improves)) {
      return new Module(gauge, Measure.AVAILABILITY);
    }
    if (timed.isPresent()) {
      throw new UpstateException(
          Names.list(part.stages())
              + " has repairs before it fails, and "
              + Names.quote(timed.get().name())
              + " in it has a law of time or tests. That has no exact method: use the node"
              + " Simulate.");
    }
    // Builds the joint chain now, so that its refusal is that of the measure.
    gauge.survival(Measure.RELIABILITY);
    return new Module(gauge, Measure.RELIABILITY);
  }

  private Gauge gauge(SystemModel system, double demand) {
    return new Gauge(system, LoadCurve.constant(demand), method, monitor);
  }

  private static boolean improves(Component unit) {
    return unit.transitions().stream()
        .anyMatch(
            each ->
                each.canHappen()
                    && unit.performance()[each.to()] > unit.performance()[each.from()]);
  }

  private static Component stopped(Component unit, double demand) {
    boolean[] up = unit.upStates(demand);
    return unit.withTransitions(
            unit.transitions().stream().filter(each -> up[each.from()]).toList())
        .delivering(
            unit.name(),
            IntStream.range(0, up.length).mapToDouble(state -> up[state] ? 1 : 0).toArray());
  }

  /** For the reliability, the unreliability or the mttf. */
  Function<When, Evaluator> evaluators(Measure measure) {
    Module first = modules.get(0);
    if (measure != Measure.MTTF) {
      return when -> product(when, measure == Measure.UNRELIABILITY);
    }
    if (copies.length == 1 && copies[0] == 1) {
      return first
          .gauge()
          .evaluators(
              first.reliability() == Measure.RELIABILITY
                  ? Measure.MTTF
                  : Measure.AVAILABILITY_INTEGRAL);
    }
    return when -> new TimeIntegrals(units(), some -> product(some, false)).total();
  }

  /** The units as they behave up to the first failure. */
  List<Behaviour> units() {
    return modules.stream().flatMap(module -> module.gauge().system().units().stream()).toList();
  }

  private Evaluator product(When when, boolean complement) {
    return new SurvivalProduct(
        modules.stream()
            .map(module -> module.gauge().evaluators(module.reliability()).apply(when))
            .toList(),
        copies,
        complement);
  }
}
