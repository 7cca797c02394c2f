package org.upstate.engine.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.ProvenBounds;
import org.upstate.engine.bounds.ProvenRange;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Scenario;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.When;

/**
 * Makes the responses of an {@link Analysis}: by one {@link Gauge} where the levels and the demand
 * are numbers, and else by a {@link FuzzyGauge}. The first use warns of a demand that is never met.
 */
final class Gauges {
  private final FuzzyGauge fuzzy;
  private final Parameters parameters;
  private final Monitor monitor;

  /** With each level at its best and each demand at its least. For numbers, the only one. */
  private @Nullable Gauge best;

  Gauges(FuzzyGauge fuzzy, Parameters parameters, Monitor monitor) {
    this.fuzzy = fuzzy;
    this.parameters = parameters;
    this.monitor = monitor;
  }

  Response response(Metric measure, When when) {
    Gauge gauge = best();
    return isFixed()
        ? gauge.response(measure, when)
        : fuzzy.response(measure, when, parameters.nominal());
  }

  List<List<ProvenRange>> proven(Measure measure, When when, double[] alphas, Monitor part) {
    return isFixed()
        ? ProvenBounds.of(best(), measure, when.times(), parameters, alphas, part)
        : ProvenBounds.of(fuzzy, measure, when.times(), parameters, alphas, part);
  }

  Optional<UpstateException> obstacle(Metric measure) {
    Gauge gauge = isFixed() ? best() : fuzzy.at(parameters.nominal());
    if (gauge.demand().demands().length > 1) {
      return Optional.empty();
    }
    try {
      gauge.response(measure, When.longRun());
      return Optional.empty();
    } catch (UpstateException refusal) {
      return Optional.of(refusal);
    }
  }

  boolean hasOnlyChains() {
    return fuzzy.system().units().stream().allMatch(unit -> unit.asMarkov().isPresent());
  }

  void warnOfNoProof(Metric measure) {
    monitor.warn(
        "The "
            + measure
            + " of "
            + Names.quote(fuzzy.system().name())
            + " has no proven outer bounds"
            + (measure instanceof Measure ? ", because they need constant rates." : "."));
  }

  Gauge fixed() {
    if (!isFixed()) {
      throw new UpstateException("A gauge needs performances and demands that are numbers.");
    }
    return best();
  }

  /** The gauge of all levels, after the warning of a demand that is never met. */
  FuzzyGauge checked() {
    best();
    return fuzzy;
  }

  Monitor monitor() {
    return monitor;
  }

  private boolean isFixed() {
    return fuzzy.system().hasFixedLevels() && fuzzy.demand().parameters().length == 0;
  }

  private synchronized Gauge best() {
    if (best == null) {
      double[] nominal = parameters.nominal();
      best =
          isFixed()
              ? fuzzy.at(nominal)
              : fuzzy.with(
                  Scenario.extreme(parameters.box(0), Side.HIGH), each -> each.value(nominal));
      if (!best.canMeetDemand()) {
        monitor.warn(
            Names.quote(fuzzy.system().name())
                + " never meets the demand, even at its best. Check the demand against the"
                + " performances.");
      }
    }
    return best;
  }
}
